package org.robustmo.risk;

import org.robustmo.internal.Check;
import org.robustmo.internal.math.Tail;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

record ConditionalValueAtRisk(double level) implements Risk.Concave, Tail {
  ConditionalValueAtRisk {
    Check.that(
        level >= 0 && level <= 1,
        "the level of cvar must be from 0 to 1, as in cvar(0.9), but is %s",
        Numbers.exact(level));
  }

  @Override
  public double value(double[] values, Probabilities probabilities, double[] worstCase) {
    double tail = averagedMass();
    if (tail == 0) {
      return SimpleRisks.WORST.value(values, probabilities, worstCase);
    }
    double boundary = Quantile.firstBeyond(tailMass(), values, probabilities);
    double shortfall = 0;
    double shareBelow = 0;
    double massOnBoundary = 0;
    for (int n = 0; n < values.length; n++) {
      worstCase[n] = 0;
      if (values[n] < boundary) {
        worstCase[n] = probabilities.get(n) / tail;
        shareBelow += worstCase[n];
        shortfall += worstCase[n] * (boundary - values[n]);
      } else if (values[n] == boundary) {
        massOnBoundary += probabilities.get(n);
      }
    }
    for (int n = 0; n < values.length; n++) {
      if (values[n] == boundary) {
        worstCase[n] = Math.max(0, 1 - shareBelow) * (probabilities.get(n) / massOnBoundary);
      }
    }
    return boundary - shortfall;
  }

  @Override
  public double tailMass() {
    return averagedMass() * (1 - Quantile.TOLERANCE);
  }

  @Override
  public double averagedMass() {
    return 1 - level;
  }

  @Override
  public String toString() {
    return Term.print("cvar", level);
  }
}
