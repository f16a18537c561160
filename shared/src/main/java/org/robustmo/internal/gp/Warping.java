package org.robustmo.internal.gp;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Which of two Gaussian processes is fitted to a table's output: that with a {@link Warp}, or
 * without.
 */
public enum Warping {
  /**
   * The plain process, unless the warped one predicts left-out rows clearly better. Where both fit,
   * a table thus gives the answers of the published method.
   */
  IF_BETTER,

  /** The plain process. */
  NEVER;

  /** "Clearly" is a mean absolute error that is lower by this share of the interquartile range. */
  private static final double CLEARLY = 0.05;

  GaussianProcess fit(double[][] points, double[] values) {
    GaussianProcess plain = GaussianProcess.fitUnwarped(points, values);
    if (this == NEVER) {
      return plain;
    }
    double needed = CLEARLY * (StatUtils.percentile(values, 75) - StatUtils.percentile(values, 25));
    double error = error(plain, values);
    if (error <= needed) {
      return plain;
    }
    GaussianProcess warped = GaussianProcess.fit(points, values);
    return error - error(warped, values) > needed ? warped : plain;
  }

  private static double error(GaussianProcess process, double[] values) {
    double[] predicted = process.leaveOneOut();
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Math.abs(predicted[i] - values[i]) / values.length)
        .sum();
  }
}
