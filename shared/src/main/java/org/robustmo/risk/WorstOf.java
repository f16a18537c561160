package org.robustmo.risk;

import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/** The lowest mean under several named sets of weights. */
record WorstOf(List<String> weightNames) implements Risk.FiniteFamily {
  WorstOf {
    Check.that(!weightNames.isEmpty(), "worst-of needs the name of at least one set of weights");
    weightNames = Check.distinctNames("set of weights", weightNames);
  }

  @Override
  public List<double[]> family(Probabilities probabilities) {
    return weightNames.stream().map(probabilities::alternative).toList();
  }

  @Override
  public String toString() {
    return Term.print("worst-of", weightNames.toArray());
  }
}
