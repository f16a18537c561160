package org.robustmo.risk;

import org.robustmo.internal.Check;
import org.robustmo.internal.math.Tail;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

record ValueAtRisk(double level) implements Risk.Coherent, Tail {
  ValueAtRisk {
    Check.that(
        level > 0 && level <= 1,
        "the level of var must be above 0 and at most 1, as in var(0.9), but is %s",
        Numbers.exact(level));
  }

  @Override
  public double value(double[] values, Probabilities probabilities) {
    return Quantile.firstBeyond(tailMass(), values, probabilities);
  }

  /** At level 1 there is no tolerance: even the least likely scenario counts. */
  @Override
  public double tailMass() {
    return level == 1 ? 0 : 1 - level + Quantile.TOLERANCE;
  }

  @Override
  public double averagedMass() {
    return 0;
  }

  @Override
  public String toString() {
    return Term.print("var", level);
  }
}
