package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;

/**
 * A rising transform of an output, under which it is closer to a Gaussian process (Snelson,
 * Rasmussen and Ghahramani 2003). It is asinh((y − centre) / width), standardised: Johnson's SU
 * family. That is linear if the width is large, a logarithm if the centre is at one end of the
 * values, and it draws in both tails if the centre is among them. Beyond the values it is linear,
 * so that no prediction explodes.
 *
 * @param lowest the asinh of the least value
 * @param highest the asinh of the greatest value
 * @param mean that of the asinh of the values
 * @param unit their standard deviation, which is 0 for a constant output
 */
record Warp(double centre, double width, double lowest, double highest, double mean, double unit) {
  /** The transform that gives these values a mean of 0 and a variance of 1. */
  static Warp of(double[] values, double centre, double width) {
    double[] bent = Vectors.of(values.length, i -> asinh((values[i] - centre) / width));
    DoubleSummaryStatistics range = Arrays.stream(bent).summaryStatistics();
    return new Warp(centre, width, range.getMin(), range.getMax(), mean(bent), deviation(bent));
  }

  /** The same transform, which is linear only beyond these values too. */
  Warp covering(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return new Warp(
        centre,
        width,
        Math.min(lowest, asinh((range.getMin() - centre) / width)),
        Math.max(highest, asinh((range.getMax() - centre) / width)),
        mean,
        unit);
  }

  /** The transforms of these outputs. */
  double[] apply(double[] values) {
    return Vectors.of(values.length, i -> unit > 0 ? (bend(values[i]) - mean) / unit : 0);
  }

  private double bend(double value) {
    double gap = (value - centre) / width;
    double bent = asinh(gap);
    double within = Math.max(lowest, Math.min(highest, bent));
    return bent == within
        ? bent
        : within + (gap - StrictMath.sinh(within)) / StrictMath.cosh(within);
  }

  /** The output whose transform this is. */
  double invert(double warped) {
    double bent = mean + unit * warped;
    double within = Math.max(lowest, Math.min(highest, bent));
    double rising = FastMath.exp(within);
    double falling = 1 / rising;
    return centre + width * (rising - falling + (rising + falling) * (bent - within)) / 2;
  }

  /**
   * The logarithm of the product of its slopes at these values. Each slope is over one step either
   * way, so that rounded values, such as ratings, gain nothing from a narrow bend.
   */
  double logJacobian(double[] values, double step) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double[] from = Vectors.of(values.length, i -> Math.max(range.getMin(), values[i] - step));
    double[] to = Vectors.of(values.length, i -> Math.min(range.getMax(), values[i] + step));
    double[] rises = MathArrays.ebeSubtract(apply(to), apply(from));
    return IntStream.range(0, values.length)
        .mapToDouble(i -> FastMath.log(rises[i] / (to[i] - from[i])))
        .sum();
  }

  /** The step that suits these values: their least difference, unless that is tiny. */
  static double resolution(double[] values) {
    double[] distinct = Arrays.stream(values).sorted().distinct().toArray();
    return Math.max(
        1e-3 * deviation(values),
        IntStream.range(1, distinct.length)
            .mapToDouble(i -> distinct[i] - distinct[i - 1])
            .min()
            .orElse(0));
  }

  private static double asinh(double x) {
    return Math.copySign(FastMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
  }

  /** Exact for equal values, and safe from overflow. */
  static double mean(double[] values) {
    return values[0] + Arrays.stream(values).map(each -> (each - values[0]) / values.length).sum();
  }

  /** The sample's standard deviation, which is safe from overflow. */
  static double deviation(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> value - mean).reduce(0, StrictMath::hypot)
        / Math.sqrt(Math.max(1, values.length - 1));
  }
}
