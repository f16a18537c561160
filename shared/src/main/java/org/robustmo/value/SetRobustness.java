package org.robustmo.value;

import java.util.List;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/**
 * Values a set from which a design is chosen once the scenario is known.
 *
 * @param perScenario whether the risk is taken of the indicator, and not under each preference
 */
record SetRobustness(Risk risk, boolean perScenario) implements Robustness {
  @Override
  public RobustValue valueOf(Gains gains, Scalarisation scalarisation) {
    return new Str(risk).valueOf(gains, scalarisation);
  }

  @Override
  public double[] riskValues(Gains gains) {
    return new Str(risk).riskValues(gains);
  }

  @Override
  public List<Risk> risks() {
    return List.of(risk);
  }

  @Override
  public List<String> weightNames() {
    return risk.weightNames();
  }

  @Override
  public String toString() {
    return Term.print(perScenario ? "per-scenario" : "front-statistic", risk);
  }
}
