package org.robustmo.risk;

import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.internal.Term;
import org.robustmo.scenario.Probabilities;

record ValueAtRisk(double level) implements Risk.Coherent {
  ValueAtRisk {
    Check.that(
        level > 0 && level <= 1,
        "the level of var must be above 0 and at most 1, as in var(0.9), but is %s",
        Numbers.exact(level));
  }

  @Override
  public double value(double[] values, Probabilities probabilities) {
    // At level 1 there is no tolerance: even the least likely scenario counts.
    double mayFallShort = level == 1 ? 0 : 1 - level + Quantile.TOLERANCE;
    return Quantile.firstBeyond(mayFallShort, values, probabilities);
  }

  @Override
  public String toString() {
    return Term.print("var", level);
  }
}
