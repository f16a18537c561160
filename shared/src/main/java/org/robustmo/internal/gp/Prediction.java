package org.robustmo.internal.gp;

/**
 * The posterior of one output in each of some scenarios. It is normal after the output's transform,
 * so it is read by its quantiles, which are in the output's units.
 */
public final class Prediction {
  private final double[] means;
  private final double[] deviations;
  private final double noise;
  private final Warp warp;

  Prediction(double[] means, double[] deviations, double noise, Warp warp) {
    this.means = means;
    this.deviations = deviations;
    this.noise = noise;
    this.warp = warp;
  }

  /** The same, with this multiple of the noise. */
  Prediction withNoiseTimes(double factor) {
    return new Prediction(means, deviations, factor * noise, warp);
  }

  /** The output without its noise, so many standard deviations above its median. */
  public double at(int scenario, double doubt) {
    return at(scenario, doubt, 0);
  }

  /** The same, with an error of observation of so many of its own standard deviations. */
  public double at(int scenario, double doubt, double error) {
    return warp.invert(means[scenario] + doubt * deviations[scenario] + error * noise);
  }

  /** The value that the output is as likely to be above as below. */
  public double median(int scenario) {
    return at(scenario, 0);
  }

  /** The mean, by Gauss–Hermite quadrature at three points. */
  public double mean(int scenario) {
    double median = median(scenario);
    return median + (at(scenario, Math.sqrt(3)) + at(scenario, -Math.sqrt(3)) - 2 * median) / 6;
  }

  /** The standard deviation of the normal distribution that has as wide a middle. */
  public double deviation(int scenario) {
    return (at(scenario, 1) - at(scenario, -1)) / 2;
  }

  /** The mean after the transform. */
  public double warpedMean(int scenario) {
    return means[scenario];
  }

  /** The standard deviation after the transform. */
  public double warpedDeviation(int scenario) {
    return deviations[scenario];
  }
}
