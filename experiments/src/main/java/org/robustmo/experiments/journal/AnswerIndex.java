package org.robustmo.experiments.journal;

/**
 * Where each answer is on the disk, by 64 bits of its key. It takes 21 to 43 bytes an answer,
 * however many outputs there are. It is many small hash tables with linear probing, so that growing
 * one needs little spare memory. Not thread-safe.
 */
final class AnswerIndex {
  /** What {@link #get} gives for a key that is not there. No place may have this value. */
  static final long ABSENT = 0;

  private static final int TABLES = 256;
  private static final int FIRST_SLOTS = 4;

  /** Each slot is a key, followed by its place. */
  private final long[][] tables = new long[TABLES][2 * FIRST_SLOTS];

  private final int[] sizes = new int[TABLES];

  long get(long key) {
    long[] table = tables[tableOf(key)];
    return table[slotOf(key, table) + 1];
  }

  void put(long key, long place) {
    int t = tableOf(key);
    if (insert(tables[t], key, place) && 8L * ++sizes[t] > 3L * tables[t].length) {
      long[] old = tables[t];
      tables[t] = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot + 1] != ABSENT) {
          var unused = insert(tables[t], old[slot], old[slot + 1]);
        }
      }
    }
  }

  /** Says whether the key is new. */
  private static boolean insert(long[] table, long key, long place) {
    int slot = slotOf(key, table);
    boolean isNew = table[slot + 1] == ABSENT;
    table[slot] = key;
    table[slot + 1] = place;
    return isNew;
  }

  /** The keys are digests, so any of their bits are evenly spread. */
  private static int tableOf(long key) {
    return (int) (key >>> 56);
  }

  private static int slotOf(long key, long[] table) {
    int mask = table.length - 2;
    int slot = (int) key & mask;
    while (table[slot + 1] != ABSENT && table[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
