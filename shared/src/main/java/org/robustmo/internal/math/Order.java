package org.robustmo.internal.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts positions, not the things at them. Equal keys keep their order. */
public final class Order {
  private static final int SHORT = 12;

  private Order() {}

  /** The positions 0 to {@code size - 1}, by rising key. */
  public static int[] ascending(int size, IntToDoubleFunction key) {
    double[] keys = new double[size];
    int[] positions = new int[size];
    Arrays.setAll(keys, key);
    Arrays.setAll(positions, position -> position);
    sort(positions, keys);
    return positions;
  }

  /**
   * At most so many of the positions 0 to {@code size - 1}, in order. They look random, but are
   * always the same.
   */
  public static int[] sample(int size, int most) {
    return Arrays.stream(shuffled(size, 0)).limit(most).sorted().toArray();
  }

  /** Orders these positions by the keys at them. */
  public static void sort(int[] positions, double[] keys) {
    mergeSort(positions.clone(), positions, 0, positions.length, keys);
  }

  /** Both arrays hold the same range at first. It ends up sorted in the target. */
  private static void mergeSort(int[] source, int[] target, int from, int to, double[] keys) {
    if (to - from <= SHORT) {
      for (int i = from + 1; i < to; i++) {
        int position = target[i];
        int place = i;
        for (; place > from && keys[target[place - 1]] > keys[position]; place--) {
          target[place] = target[place - 1];
        }
        target[place] = position;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(target, source, from, middle, keys);
    mergeSort(target, source, middle, to, keys);
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean fromLeft =
          right == to || (left < middle && keys[source[left]] <= keys[source[right]]);
      target[i] = source[fromLeft ? left++ : right++];
    }
  }

  /** The positions in a random order that the seed decides. */
  public static int[] shuffled(int size, long seed) {
    return ascending(size, i -> (double) Seeds.derive(seed, i));
  }
}
