package org.robustmo.value;

import java.util.Arrays;
import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/** Robustify each objective, then scalarise. */
record Rts(List<Risk> risks) implements Robustness {
  Rts {
    Check.that(!risks.isEmpty(), "rts needs a risk, as in rts(mean)");
  }

  @Override
  public RobustValue valueOf(Gains gains, Scalarisation scalarisation) {
    return new RobustValue(gains.withPoints(riskValues(gains)), scalarisation, Risk.best());
  }

  @Override
  public double[] riskValues(Gains gains) {
    double[] values = new double[gains.objectiveCount()];
    Check.that(
        risks.size() == 1 || risks.size() == values.length,
        "%s has %d risks, but there are %d objectives. Give one risk for all, or one for each",
        this,
        risks.size(),
        values.length);
    Arrays.setAll(
        values, m -> risks.get(m % risks.size()).value(gains.column(m), gains.probabilities()));
    return values;
  }

  @Override
  public List<String> weightNames() {
    return risks.stream().flatMap(risk -> risk.weightNames().stream()).distinct().toList();
  }

  @Override
  public String toString() {
    return Term.print("rts", risks.toArray());
  }
}
