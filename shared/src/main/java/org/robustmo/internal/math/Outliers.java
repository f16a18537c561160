package org.robustmo.internal.math;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** Finds values such as 1e40 or −9999 that stand for a failure, rather than for a measurement. */
public final class Outliers {
  private static final int FEWEST_ORDINARY = 3;

  private Outliers() {}

  /**
   * Tests whether a value is one of a minority that is cut off from all the others. NaN is ignored.
   *
   * @param factor how many times as far from the median as any ordinary value an outlier must be
   */
  public static DoublePredicate among(double[] values, double factor) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length <= FEWEST_ORDINARY) {
      return value -> false;
    }
    double median = sorted[sorted.length / 2];
    double[] distances =
        Arrays.stream(sorted).map(value -> Math.abs(value - median)).sorted().toArray();
    for (int i = Math.max(FEWEST_ORDINARY, distances.length / 2 + 1); i < distances.length; i++) {
      double reach = distances[i - 1];
      if (reach > 0 && distances[i] > factor * reach) {
        return value -> Math.abs(value - median) > reach;
      }
    }
    return value -> false;
  }
}
