package org.robustmo.value.internal;

import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * What the best value under one preference adds to an indicator, which is a function of the mean of
 * these.
 *
 * @param floor no value counts for less, and the empty set has this one
 * @param power the number of objectives for the hypervolume, and otherwise 1
 */
public record Contribution(double floor, int power) {
  /**
   * The floor is 0 for a volume, and for a length under a coherent risk. Otherwise there is none.
   */
  public static Contribution of(
      boolean isVolume, Scalarisation scalarisation, Robustness robustness, Scale scale) {
    if (isVolume) {
      return new Contribution(0, scale.objectives().size());
    }
    // Objective-wise RTS takes its risks before it scalarises, so they cannot change the sign.
    boolean neverNegative =
        scalarisation.equals(Scalarisation.length())
            && (robustness.isObjectiveWise() || robustness.risks().get(0) instanceof Risk.Coherent);
    return new Contribution(neverNegative ? 0 : Double.NEGATIVE_INFINITY, 1);
  }

  /** The contribution of this best value. */
  public double at(double value) {
    double base = Math.max(value, floor);
    double result = base;
    for (int i = 1; i < power; i++) {
      result *= base;
    }
    return result;
  }
}
