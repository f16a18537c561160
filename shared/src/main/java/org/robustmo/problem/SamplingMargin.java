package org.robustmo.problem;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How far a search stays inside a constraint's limits, so that a design that meets them in a sample
 * of scenarios also meets them in fresh ones. The margin is in the output's units, and is estimated
 * for each design from its own slacks.
 */
final class SamplingMargin {
  /** That of a rule which states none. */
  static final double CONFIDENCE = 0.95;

  /**
   * No sample can show that a limit holds always, so {@code worst} aims for this chance of failing.
   */
  private static final double RARELY = 1e-4;

  private SamplingMargin() {}

  /**
   * The distance from the mean of these values to its one-sided confidence bound, by Student's t.
   */
  static double ofMean(double[] values, double effectiveSize) {
    if (effectiveSize < 2) {
      return 0;
    }
    return new TDistribution(null, effectiveSize - 1).inverseCumulativeProbability(CONFIDENCE)
        * Math.sqrt(StatUtils.variance(values) / effectiveSize);
  }

  /**
   * How far beyond the least of these slacks the chance is reached, where the sample is too small
   * to show that chance by counting. It fits a generalised Pareto tail to the lowest √N slacks.
   * That is exponential (Breiman, Stone and Kooperberg 1990), which is cautious for a normal
   * output, unless the slacks plainly show a shorter tail.
   *
   * @return 0 if the least slack comes twice, since the output then has a bound that the sample
   *     reaches
   */
  static double ofTail(double[] slacks, double effectiveSize, double chance, double confidence) {
    double shown = -StrictMath.expm1(StrictMath.log1p(-confidence) / effectiveSize);
    double wanted = chance < 1 ? 1 - chance : Math.min(RARELY, shown / 100);
    if (slacks.length < 2 || shown <= wanted) {
      return 0;
    }
    double[] sorted = slacks.clone();
    Arrays.sort(sorted);
    int tail = Math.min(sorted.length - 1, (int) Math.ceil(Math.sqrt(sorted.length)));
    if (sorted[0] == sorted[1]) {
      return 0;
    }
    double excess = Math.max(0, sorted[tail] - StatUtils.mean(sorted, 0, tail));
    double shape = shape(sorted, Math.max(tail, Math.min(sorted.length / 2, 8 * tail)));
    if (!(shape < 0)) {
      return excess * StrictMath.log(shown / wanted);
    }
    double scale = excess * (1 - shape) * StrictMath.pow(tail / (effectiveSize * shown), shape);
    return scale * StrictMath.expm1(shape * StrictMath.log(shown / wanted)) / shape;
  }

  /**
   * An upper bound on the tail's shape, which is −1 for a uniform output and 0 for an exponential
   * one. It is the moment estimate from so many slacks (Hosking and Wallis 1987), plus about four
   * standard errors.
   */
  private static double shape(double[] sorted, int count) {
    double excess = sorted[count] - StatUtils.mean(sorted, 0, count);
    double estimate = (1 - excess * excess / StatUtils.variance(sorted, 0, count)) / 2;
    return Math.max(-1, estimate) + 5 / Math.sqrt(count);
  }
}
