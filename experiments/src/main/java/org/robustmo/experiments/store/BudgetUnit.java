package org.robustmo.experiments.store;

import java.util.Locale;
import java.util.Optional;
import org.robustmo.experiments.spec.ImportedRuns;
import org.robustmo.experiments.spec.StudyBudget;

/** The two counts of what a search has spent. */
public enum BudgetUnit {
  /** Designs. */
  EVALUATIONS,
  /** Calls of the model. */
  SIMULATIONS;

  /** The count in which a budget is stated. */
  public static BudgetUnit of(StudyBudget budget) {
    return budget.inSimulations() ? SIMULATIONS : EVALUATIONS;
  }

  /** That of a run. For one that was made elsewhere, it is known only if the study states it. */
  public Optional<Long> of(RunId id, RunCounts cost) {
    return this == EVALUATIONS
        ? id.algorithm().map(search -> Optional.of(cost.evaluations()), ImportedRuns::evaluations)
        : id.algorithm().map(search -> Optional.of(cost.simulations()), ImportedRuns::simulations);
  }

  /** That of a run until the snapshot. */
  public long of(Snapshot snapshot) {
    return this == EVALUATIONS ? snapshot.evaluations() : snapshot.simulations();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
