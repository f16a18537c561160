package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The values that an output takes more than once, such as a shortage of exactly 0. A regression
 * would scatter its estimates around them, and so break a constraint whose limit lies there.
 */
final class PointMasses {
  static final PointMasses NONE = new PointMasses(0, i -> 0);

  private final double[] sorted;

  /** Those among so many values. */
  PointMasses(int count, IntToDoubleFunction values) {
    double[] all = new double[count];
    // Adding 0 turns −0 into 0, which a search by order would tell apart.
    Arrays.setAll(all, i -> values.applyAsDouble(i) + 0.0);
    Arrays.sort(all);
    sorted =
        IntStream.range(1, count)
            .filter(i -> all[i] == all[i - 1])
            .mapToDouble(i -> all[i])
            .toArray();
  }

  boolean contains(double value) {
    return sorted.length > 0 && Arrays.binarySearch(sorted, value + 0.0) >= 0;
  }
}
