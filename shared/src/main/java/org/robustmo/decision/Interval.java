package org.robustmo.decision;

/**
 * An estimate with its 95% confidence interval, over the sampling of scenarios. It treats the
 * scenarios as independent draws. So it is cautious for Sobol and Latin hypercube points, and
 * optimistic in the scenarios that a design was chosen in. Immutable and thread-safe.
 *
 * @param value the estimate
 * @param low the lower end, or NaN if no interval can be given
 * @param high the upper end, or NaN likewise
 */
public record Interval(double value, double low, double high) {
  /**
   * Says whether it has ends. The worst or the best of some scenarios has none, and nor has a
   * single scenario.
   *
   * @return whether both ends are numbers
   */
  public boolean hasEnds() {
    return !Double.isNaN(low) && !Double.isNaN(high);
  }

  static Interval withoutEnds(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }

  /** The interval of {@code offset + factor × this}. */
  Interval mapped(double offset, double factor) {
    return new Interval(
        offset + factor * value,
        offset + factor * (factor < 0 ? high : low),
        offset + factor * (factor < 0 ? low : high));
  }
}
