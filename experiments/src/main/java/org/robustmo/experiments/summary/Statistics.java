package org.robustmo.experiments.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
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

  /** The result of Friedman's test. Rank 1 is the largest value, and ties share their ranks. */
  public record Friedman(List<Double> meanRanks, double statistic, double p) {}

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

  /**
   * Every pair of samples, the earlier one first. A test is exact for small samples without ties.
   */
  static List<Comparison> compare(List<double[]> samples) {
    List<Comparison> pairs = new ArrayList<>();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a + 1; b < samples.size(); b++) {
        MannWhitneyUTest.Result test =
            MannWhitneyUTest.withDefaults().test(samples.get(a), samples.get(b));
        double p = Double.isNaN(test.getPValue()) ? 1 : Math.min(1, test.getPValue());
        pairs.add(
            new Comparison(
                a, b, p, p, test.getStatistic() / samples.get(a).length / samples.get(b).length));
      }
    }
    int[] order = Order.ascending(pairs.size(), i -> pairs.get(i).p());
    double adjusted = 0;
    for (int i = 0; i < order.length; i++) {
      Comparison pair = pairs.get(order[i]);
      adjusted = Math.max(adjusted, Math.min(1, pair.p() * (order.length - i)));
      pairs.set(
          order[i], new Comparison(pair.first(), pair.second(), pair.p(), adjusted, pair.effect()));
    }
    return List.copyOf(pairs);
  }

  /**
   * Friedman's test by the chi-squared approximation, corrected for ties. Each row has one value
   * for each of two or more treatments.
   */
  public static Friedman friedman(List<double[]> rows) {
    int treatments = rows.get(0).length;
    double middle = (treatments + 1) / 2.0;
    double[] sums = new double[treatments];
    double spread = 0;
    for (double[] row : rows) {
      for (int j = 0; j < treatments; j++) {
        double offset = 0;
        for (double other : row) {
          offset += other > row[j] ? 0.5 : other < row[j] ? -0.5 : 0;
        }
        sums[j] += offset;
        spread += offset * offset;
      }
    }
    double statistic =
        spread == 0
            ? 0
            : (treatments - 1) * Arrays.stream(sums).map(sum -> sum * sum).sum() / spread;
    return new Friedman(
        Arrays.stream(sums).mapToObj(sum -> middle + sum / rows.size()).toList(),
        statistic,
        Gamma.regularizedGammaQ((treatments - 1) / 2.0, statistic / 2));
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
