package org.robustmo.value;

import java.util.List;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Gains;

/** Robustify the vector into a set of points, then scalarise them and take the best. */
record SetRts(SetRisk set) implements Robustness {
  @Override
  public RobustValue valueOf(Gains gains, Scalarisation scalarisation) {
    return set.valueOf(gains, scalarisation);
  }

  @Override
  public double[] riskValues(Gains gains) {
    return new Str(set.risk()).riskValues(gains);
  }

  @Override
  public List<String> weightNames() {
    return set.risk().weightNames();
  }

  @Override
  public String toString() {
    return Term.print("rts", set);
  }
}
