package org.robustmo.risk;

import java.util.function.DoubleUnaryOperator;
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
   * The worst case's factor on a scenario's probability, up to a constant, for values from 0 to 1.
   */
  DoubleUnaryOperator tilt(double[] values, Probabilities probabilities);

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
    double lowest = SimpleRisks.WORST.value(values, probabilities, worstCase);
    double range = SimpleRisks.BEST.value(values, probabilities) - lowest;
    if (range == 0 || radius() == 0) {
      return SimpleRisks.MEAN.value(values, probabilities, worstCase);
    }
    double[] unit = new double[values.length];
    double massOnLowest = 0;
    for (int n = 0; n < unit.length; n++) {
      unit[n] = (values[n] - lowest) / range;
      massOnLowest += unit[n] == 0 ? probabilities.get(n) : 0;
    }
    DoubleUnaryOperator tilt =
        reaches(massOnLowest) ? x -> x == 0 ? 1 : 0 : tilt(unit, probabilities);
    double total = 0;
    for (int n = 0; n < unit.length; n++) {
      worstCase[n] = probabilities.get(n) * tilt.applyAsDouble(unit[n]);
      total += worstCase[n];
    }
    double mean = 0;
    for (int n = 0; n < unit.length; n++) {
      worstCase[n] /= total;
      mean += worstCase[n] * unit[n];
    }
    return lowest + range * mean;
  }
}
