package org.robustmo.value;

import java.util.List;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/** Scalarise, then robustify. */
record Str(Risk risk) implements Robustness {
  @Override
  public RobustValue valueOf(Gains gains, Scalarisation scalarisation) {
    return new RobustValue(gains, scalarisation, risk);
  }

  @Override
  public double[] riskValues(Gains gains) {
    return new Rts(List.of(risk)).riskValues(gains);
  }

  @Override
  public List<String> weightNames() {
    return risk.weightNames();
  }

  @Override
  public String toString() {
    return Term.print("str", risk);
  }
}
