package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/** Quantiles and significance tests for the scores of several algorithms over their seeds. */
final class Statistics {
  static final double LEVEL = 0.05;

  private Statistics() {}

  /** The quantile by linear interpolation, as R and NumPy give it by default. */
  static double quantile(double[] values, double p) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double position = p * (sorted.length - 1);
    double low = sorted[(int) Math.floor(position)];
    double high = sorted[(int) Math.ceil(position)];
    double share = position - Math.floor(position);
    return low == high ? low : (1 - share) * low + share * high;
  }

  /**
   * For each pair of samples, whether the first tends to be the larger: a two-sided rank-sum test
   * at {@link #LEVEL}, with Holm's correction over all pairs.
   */
  static boolean[][] significantlyLarger(List<double[]> samples) {
    record Pair(int larger, int smaller, double p) {}
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a + 1; b < samples.size(); b++) {
        MannWhitneyUTest.Result test =
            MannWhitneyUTest.withDefaults().test(samples.get(a), samples.get(b));
        double p = Double.isNaN(test.getPValue()) ? 1 : test.getPValue();
        boolean firstIsLarger =
            2 * test.getStatistic() > (double) samples.get(a).length * samples.get(b).length;
        pairs.add(firstIsLarger ? new Pair(a, b, p) : new Pair(b, a, p));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::p));
    boolean[][] larger = new boolean[samples.size()][samples.size()];
    for (int i = 0; i < pairs.size() && pairs.get(i).p() * (pairs.size() - i) <= LEVEL; i++) {
      larger[pairs.get(i).larger()][pairs.get(i).smaller()] = true;
    }
    return larger;
  }

  /** The fewest seeds with which a clean sweep is significant among this many algorithms. */
  static int seedsNeeded(int algorithms) {
    int pairs = algorithms * (algorithms - 1) / 2;
    int seeds = 1;
    while (2.0 * pairs / CombinatoricsUtils.binomialCoefficientDouble(2 * seeds, seeds) > LEVEL) {
      seeds++;
    }
    return seeds;
  }
}
