package org.robustmo.scenario;

/** The distribution of one uncertain parameter. Implementations must be thread-safe. */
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
}
