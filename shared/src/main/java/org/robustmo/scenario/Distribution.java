package org.robustmo.scenario;

import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.robustmo.internal.text.Term;

/**
 * The distribution of one uncertain parameter. Implementations must be thread-safe. The built-in
 * ones print as terms that {@link #parse} reads.
 */
public interface Distribution {
  /** The value below which the parameter falls with probability {@code p}, for 0 &lt; p &lt; 1. */
  double quantile(double p);

  /** The mean, which is the parameter's nominal value unless another is given. */
  double mean();

  /** Every value from {@code min} to {@code max} is equally likely. */
  static Distribution uniform(double min, double max) {
    return new Uniform(min, max);
  }

  /** The normal distribution. A standard deviation of 0 gives a constant. */
  static Distribution normal(double mean, double standardDeviation) {
    return new Normal(mean, standardDeviation);
  }

  /** The part from {@code min} to {@code max} of the normal distribution with these parameters. */
  static Distribution truncatedNormal(
      double mean, double standardDeviation, double min, double max) {
    return Distributions.truncatedNormal(mean, standardDeviation, min, max);
  }

  /** The distribution whose <b>logarithm</b> is normal with this mean and standard deviation. */
  static Distribution logNormal(double logMean, double logStandardDeviation) {
    return Distributions.logNormal(logMean, logStandardDeviation);
  }

  /**
   * A density that rises in a straight line from {@code min} to {@code mode}, then falls to {@code
   * max}.
   */
  static Distribution triangular(double min, double mode, double max) {
    return Distributions.triangular(min, mode, max);
  }

  /** The beta distribution with these two shapes, stretched from [0, 1] to [min, max]. */
  static Distribution beta(double alpha, double beta, double min, double max) {
    return Distributions.beta(alpha, beta, min, max);
  }

  /** One of these values, with probabilities in proportion to the weights. */
  static Distribution discrete(double[] values, double[] weights) {
    return Distributions.discrete(values, weights);
  }

  /** Any continuous distribution of Commons Math. Its own random generator is never used. */
  static Distribution of(RealDistribution distribution) {
    return new Distributions.Described(
        distribution.getClass().getSimpleName(),
        distribution::inverseCumulativeProbability,
        distribution.getNumericalMean());
  }

  /** Any integer distribution of Commons Math. Its own random generator is never used. */
  static Distribution of(IntegerDistribution distribution) {
    return new Distributions.Described(
        distribution.getClass().getSimpleName(),
        distribution::inverseCumulativeProbability,
        distribution.getNumericalMean());
  }

  /**
   * Reads a term such as {@code normal(0, 0.05)}, {@code beta(2, 5)} or {@code discrete(1(0.3),
   * 2(0.7))}.
   */
  static Distribution parse(String text) {
    return Distributions.parse(Term.parse(text));
  }
}
