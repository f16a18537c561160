package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.descriptive.Quantile;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Rounding;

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

  private static final Quantile LINEAR =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

  private Statistics() {}

  /** The quantile by linear interpolation, as R and NumPy give it by default. */
  public static double quantile(double[] values, double p) {
    double quantile = LINEAR.evaluate(values, p);
    // A run without a feasible design can score minus infinity, which cannot be interpolated.
    return Double.isNaN(quantile) ? Arrays.stream(values).min().orElseThrow() : quantile;
  }

  /**
   * Makes values that differ only by rounding equal.
   *
   * @param unit the size of the numbers that they were worked out from, if that may be above theirs
   */
  static double[] tied(double[] values, double unit) {
    int[] order = Order.ascending(values.length, i -> values[i]);
    double[] tied = values.clone();
    for (int i = 1; i < order.length; i++) {
      if (Rounding.explains(values[order[i - 1]], values[order[i]], unit)) {
        tied[order[i]] = tied[order[i - 1]];
      }
    }
    return tied;
  }

  /**
   * Every pair of samples, the earlier one first.
   *
   * @param unit as for {@link #tied}
   */
  static List<Comparison> compare(List<double[]> samples, double unit) {
    List<Comparison> pairs = new ArrayList<>();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a + 1; b < samples.size(); b++) {
        double[] both = tied(MathArrays.concatenate(samples.get(a), samples.get(b)), unit);
        int size = samples.get(a).length;
        RankSum test =
            RankSum.of(Arrays.copyOf(both, size), Arrays.copyOfRange(both, size, both.length));
        pairs.add(new Comparison(a, b, test.p(), test.p(), test.effect()));
      }
    }
    double[] adjusted = holm(pairs.stream().mapToDouble(Comparison::p).toArray());
    for (int i = 0; i < adjusted.length; i++) {
      Comparison pair = pairs.get(i);
      pairs.set(
          i, new Comparison(pair.first(), pair.second(), pair.p(), adjusted[i], pair.effect()));
    }
    return pairs;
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
  public static int seedsNeeded(int algorithms) {
    int pairs = algorithms * (algorithms - 1) / 2;
    int seeds = 1;
    while (2.0 * pairs / CombinatoricsUtils.binomialCoefficientDouble(2 * seeds, seeds) > LEVEL) {
      seeds++;
    }
    return seeds;
  }
}
