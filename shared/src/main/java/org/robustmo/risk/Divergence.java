package org.robustmo.risk;

import java.util.Arrays;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;
import org.robustmo.scenario.Probabilities;

/**
 * The lowest mean over the distributions within some divergence of the given one. The worst of them
 * reweights each scenario by a falling function of its value.
 */
sealed interface Divergence extends Risk.Concave permits ChiSquare, KullbackLeibler {
  double radius();

  /**
   * Whether the ball reaches the distribution that keeps only scenarios of this total probability.
   */
  boolean reaches(double mass);

  /**
   * Writes the worst case's probabilities, up to a factor, if the ball does not reach the lowest
   * values alone.
   *
   * @param values from 0 to 1, both of which occur
   */
  void tilt(double[] values, double[] probabilities, double[] weights);

  static double checkedRadius(String name, double radius) {
    Check.that(
        radius >= 0 && Double.isFinite(radius),
        "the radius of %s must be 0 or more, but is %s",
        name,
        Numbers.exact(radius));
    return radius;
  }

  /** Works on values moved into [0, 1], so that no unit can cause overflow. */
  @Override
  default double value(double[] values, Probabilities probabilities, double[] worstCase) {
    SimpleRisks.requireOneEach(values, probabilities);
    double[] given = probabilities.toArray();
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double massOnLowest = 0;
    for (int n = 0; n < values.length; n++) {
      double value = values[n];
      if (value <= lowest) {
        massOnLowest = given[n] + (value == lowest ? massOnLowest : 0);
        lowest = value;
      }
      if (value > highest) {
        highest = value;
      }
    }
    double range = highest - lowest;
    if (range == 0 || radius() == 0) {
      return SimpleRisks.MEAN.value(values, probabilities, worstCase);
    }
    double[] unit = new double[values.length];
    for (int n = 0; n < unit.length; n++) {
      unit[n] = (values[n] - lowest) / range;
    }
    double[] weights = worstCase.length == unit.length ? worstCase : new double[unit.length];
    if (reaches(massOnLowest)) {
      Arrays.setAll(weights, n -> unit[n] == 0 ? given[n] : 0);
    } else {
      tilt(unit, given, weights);
    }
    double total = 0;
    double sum = 0;
    for (int n = 0; n < unit.length; n++) {
      total += weights[n];
      sum += weights[n] * unit[n];
    }
    for (int n = 0; n < unit.length; n++) {
      worstCase[n] = weights[n] * (1 / total);
    }
    return lowest + range * (sum / total);
  }
}
