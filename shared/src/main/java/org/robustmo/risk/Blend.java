package org.robustmo.risk;

import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/** The risks that are a weighted sum of two concave ones. */
final class Blend {
  private Blend() {}

  record MeanCvar(ConditionalValueAtRisk cvar, double weight) implements Risk.Concave {
    MeanCvar {
      Check.that(
          weight >= 0 && weight <= 1,
          "the last argument of %s must be from 0 to 1",
          Term.print("mean-cvar", cvar.level(), weight));
    }

    @Override
    public double value(double[] values, Probabilities probabilities, double[] worstCase) {
      return of(SimpleRisks.MEAN, cvar, weight, values, probabilities, worstCase);
    }

    @Override
    public String toString() {
      return Term.print("mean-cvar", cvar.level(), weight);
    }
  }

  /** The radius is the level of the CVaR: that much probability moves to the worst scenario. */
  record TotalVariation(ConditionalValueAtRisk cvar) implements Risk.Concave {
    @Override
    public double value(double[] values, Probabilities probabilities, double[] worstCase) {
      return of(cvar, SimpleRisks.WORST, cvar.level(), values, probabilities, worstCase);
    }

    @Override
    public String toString() {
      return Term.print("tv", cvar.level());
    }
  }

  /** (1 − share) of the first risk plus share of the second. */
  private static double of(
      Risk.Concave first,
      Risk.Concave second,
      double share,
      double[] values,
      Probabilities probabilities,
      double[] worstCase) {
    double[] other = new double[values.length];
    double base = first.value(values, probabilities, worstCase);
    double blended = base + share * (second.value(values, probabilities, other) - base);
    for (int n = 0; n < values.length; n++) {
      worstCase[n] += share * (other[n] - worstCase[n]);
    }
    return blended;
  }
}
