package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.internal.math.Vectors;

/**
 * The negative log posterior density of a kernel's parameters, up to a constant. The mean is
 * constant, and takes its best value. The priors are Gamma(shape, rate): (3, 6) for each length
 * scale, (2, 0.15) for the signal variance and (1.1, 0.05) for the noise variance. They suit inputs
 * in the unit cube and standardised outputs.
 */
final class NegativeLogPosterior implements Bfgs.Surface {
  private record Gamma(double shape, double rate) {
    double cost(double value) {
      return rate * value - (shape - 1) * StrictMath.log(value);
    }

    double slope(double value) {
      return rate - (shape - 1) / value;
    }
  }

  private static final Gamma LENGTH = new Gamma(3, 6);
  private static final Gamma SIGNAL = new Gamma(2, 0.15);
  private static final Gamma NOISE = new Gamma(1.1, 0.05);

  private final double[][] points;
  private final double[] values;
  private final int inputs;

  NegativeLogPosterior(double[][] points, double[] values) {
    this.points = points;
    this.values = values;
    this.inputs = points[0].length;
  }

  /**
   * The most probable kernel. Data can pass for signal or for noise, so both readings are tried.
   */
  Matern mostProbable() {
    return Matern.ofLogarithms(
        Stream.of(start(0.7, 2, 0.001), start(0.35, 1, 0.3))
            .map(start -> Bfgs.minimise(this, start))
            .min(Comparator.comparingDouble(end -> height(end, new double[end.length])))
            .orElseThrow());
  }

  private double[] start(double length, double signal, double noise) {
    return Vectors.of(
        inputs + 2, i -> StrictMath.log(i < inputs ? length : i == inputs ? signal : noise));
  }

  /** The generalised least-squares estimate of the constant mean. */
  static double bestMean(Cholesky factor, double[] values) {
    double[] weights = factor.solve(Vectors.of(values.length, unused -> 1));
    return Vectors.dot(weights, values, values.length) / Arrays.stream(weights).sum();
  }

  @Override
  public double height(double[] logarithms, double[] gradient) {
    Matern kernel = Matern.ofLogarithms(logarithms);
    Optional<Cholesky> factor = Cholesky.of(kernel.covariances(points));
    if (factor.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double mean = bestMean(factor.get(), values);
    double[] residuals = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] weights = factor.get().solve(residuals);
    likelihoodGradient(kernel, factor.get().inverse(), weights, gradient);
    double height =
        (Vectors.dot(residuals, weights, weights.length) + factor.get().logDeterminant()) / 2;
    for (int d = 0; d < inputs; d++) {
      height += LENGTH.cost(kernel.lengths()[d]);
      gradient[d] += LENGTH.slope(kernel.lengths()[d]) * kernel.lengths()[d];
    }
    gradient[inputs] += SIGNAL.slope(kernel.signal()) * kernel.signal();
    gradient[inputs + 1] =
        (gradient[inputs + 1] + NOISE.slope(kernel.noise()))
            * (kernel.noise() - Matern.LEAST_NOISE);
    return height + SIGNAL.cost(kernel.signal()) + NOISE.cost(kernel.noise());
  }

  /**
   * Half the trace of (K⁻¹ − w wᵀ) ∂K. The last place is by the noise itself, not its logarithm.
   */
  private void likelihoodGradient(
      Matern kernel, double[][] inverse, double[] weights, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (int i = 0; i < points.length; i++) {
      double diagonal = (inverse[i][i] - weights[i] * weights[i]) / 2;
      gradient[inputs] += diagonal * kernel.signal();
      gradient[inputs + 1] += diagonal;
      for (int j = 0; j < i; j++) {
        double spread = kernel.spread(points[i], 0, points[j]);
        double t = Math.sqrt(spread);
        double bySignal = (inverse[i][j] - weights[i] * weights[j]) * kernel.at(spread);
        double byLength = bySignal * 5 * (1 + t) / (3 + 3 * t + spread);
        gradient[inputs] += bySignal;
        for (int d = 0; d < inputs; d++) {
          double gap = (points[i][d] - points[j][d]) / kernel.lengths()[d];
          gradient[d] += byLength * gap * gap;
        }
      }
    }
  }
}
