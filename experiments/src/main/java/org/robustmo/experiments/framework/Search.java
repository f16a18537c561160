package org.robustmo.experiments.framework;

import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.Budget;

/** One run, with the size of its population and the number of designs that it may evaluate. */
public record Search(RunId id, int population, int evaluations) {
  /** The search that the budget pays for. */
  public static Search of(RunId id, Budget budget) {
    int simulationsEach =
        id.algorithm().usesOneScenario() ? 1 : id.problem().problem().scenarios().size();
    return new Search(id, budget.population(), budget.evaluations(simulationsEach));
  }

  /** The number of whole generations, the first population included. */
  public int generations() {
    return evaluations / population;
  }
}
