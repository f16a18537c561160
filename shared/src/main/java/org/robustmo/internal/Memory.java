package org.robustmo.internal;

import java.util.Locale;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;

/** Refuses work that cannot fit in the heap, before the time is spent on it. */
public final class Memory {
  private static final double GB = 1 << 30;

  private Memory() {}

  /**
   * Requires room for so many doubles.
   *
   * @param work says what needs them, as the subject of a sentence
   * @param wayOut a clause, such as "use fewer scenarios"
   */
  public static void requireValues(double count, Supplier<String> work, String wayOut) {
    double needed = count * Double.BYTES / GB;
    double heap = Runtime.getRuntime().maxMemory() / GB;
    if (needed > heap) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s would take %,.2f GB, but Java has %,.2f GB. Either %s, or give Java more, as in JAVA_OPTS=-Xmx%dg",
              work.get(),
              needed,
              heap,
              wayOut,
              (long) Math.ceil(1.5 * needed)));
    }
  }
}
