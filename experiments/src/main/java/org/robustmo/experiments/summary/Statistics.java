package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.robustmo.internal.math.Order;

/** Quantiles and significance tests for the scores of several algorithms over their seeds. */
public final class Statistics {
  /** The p-value at or below which a difference is called significant. */
  public static final double LEVEL = 0.05;

  /**
   * Two samples, by their positions.
   *
   * @param p that of a two-sided rank-sum test
   * @param adjusted the p-value after Holm's correction over all pairs
   * @param effect Vargha and Delaney's A: the share of pairs of values in which the first sample's
   *     is the larger, a tie counting half
   */
  public record Comparison(int first, int second, double p, double adjusted, double effect) {
    /** Whether the two differ, after the correction. */
    public boolean isSignificant() {
      return adjusted <= LEVEL;
    }
  }

  private Statistics() {}

  /** The quantile by linear interpolation, as R and NumPy give it by default. */
  public static double quantile(double[] values, double p) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double position = p * (sorted.length - 1);
    double low = sorted[(int) Math.floor(position)];
    double high = sorted[(int) Math.ceil(position)];
    double share = position - Math.floor(position);
    return low == high ? low : (1 - share) * low + share * high;
  }

  /** The sample standard deviation, which is NaN for one value. */
  static double standardDeviation(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1));
  }

  /**
   * Every pair of samples, the earlier one first. A test is exact for small samples without ties.
   */
  static List<Comparison> compare(List<double[]> samples) {
    List<Comparison> pairs = new ArrayList<>();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a + 1; b < samples.size(); b++) {
        pairs.add(compare(samples, a, b));
      }
    }
    double[] adjusted = holm(pairs.stream().mapToDouble(Comparison::p).toArray());
    return IntStream.range(0, pairs.size())
        .mapToObj(
            i -> {
              Comparison pair = pairs.get(i);
              return new Comparison(
                  pair.first(), pair.second(), pair.p(), adjusted[i], pair.effect());
            })
        .toList();
  }

  /** One pair on its own, and so without a correction. */
  private static Comparison compare(List<double[]> samples, int first, int second) {
    double[] a = samples.get(first);
    double[] b = samples.get(second);
    MannWhitneyUTest.Result test = MannWhitneyUTest.withDefaults().test(a, b);
    double p = Double.isNaN(test.getPValue()) ? 1 : Math.min(1, test.getPValue());
    return new Comparison(first, second, p, p, test.getStatistic() / a.length / b.length);
  }

  /** The p-values of a family of tests, after Holm's step-down correction. */
  static double[] holm(double[] p) {
    int[] order = Order.ascending(p.length, i -> p[i]);
    double[] adjusted = new double[p.length];
    double highest = 0;
    for (int i = 0; i < order.length; i++) {
      highest = Math.max(highest, Math.min(1, p[order[i]] * (order.length - i)));
      adjusted[order[i]] = highest;
    }
    return adjusted;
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
