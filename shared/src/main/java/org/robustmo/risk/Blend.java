package org.robustmo.risk;

import org.robustmo.internal.Check;
import org.robustmo.scenario.Probabilities;

/** (1 − share) of one concave risk plus share of another, printed as its own term. */
record Blend(String term, Risk.Concave first, Risk.Concave second, double share)
    implements Risk.Concave {
  Blend {
    Check.that(share >= 0 && share <= 1, "the last argument of %s must be from 0 to 1", term);
  }

  @Override
  public double value(double[] values, Probabilities probabilities, double[] worstCase) {
    double[] other = new double[values.length];
    double base = first.value(values, probabilities, worstCase);
    double blended = base + share * (second.value(values, probabilities, other) - base);
    for (int n = 0; n < values.length; n++) {
      worstCase[n] += share * (other[n] - worstCase[n]);
    }
    return blended;
  }

  @Override
  public String toString() {
    return term;
  }
}
