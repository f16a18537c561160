package org.robustmo.value.internal;

import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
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
  /** No volume is negative. Nor is a length, unless a risk that is not coherent makes it so. */
  public static Contribution of(
      boolean isVolume, Scalarisation scalarisation, Robustness robustness, Scale scale) {
    if (isVolume) {
      return new Contribution(0, scale.objectives().size());
    }
    boolean neverNegative =
        scalarisation.equals(Scalarisation.length()) && isCoherent(robustness, scale);
    return new Contribution(neverNegative ? 0 : Double.NEGATIVE_INFINITY, 1);
  }

  /** Whether the risk that is taken of the scalarised values is coherent. */
  public static boolean isCoherent(Robustness robustness, Scale scale) {
    Probabilities certain = Probabilities.equal(1);
    for (String name : robustness.weightNames()) {
      certain = certain.withAlternative(name, 1);
    }
    Gains point =
        scale.gains(Outcomes.ofColumns(new double[scale.objectives().size()][1], certain));
    return robustness.valueOf(point, Scalarisation.length()).risk() instanceof Risk.Coherent;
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
