package org.robustmo.experiments.store;

import java.util.List;
import java.util.Locale;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.scenario.Scenarios;

/** The two sets of scenarios in which a run's designs are scored. */
public enum ScenarioSet {
  SEARCH,
  HOLDOUT;

  /** Those that the problem has. The last one names the winner. */
  public static List<ScenarioSet> of(ProblemSpec problem) {
    return problem.holdout().isPresent() ? List.of(SEARCH, HOLDOUT) : List.of(SEARCH);
  }

  /** The problem's scenarios of this kind. */
  public Scenarios in(ProblemSpec problem) {
    return this == SEARCH ? problem.model().scenarios() : problem.holdout().orElseThrow();
  }

  /**
   * The name of the file that holds convergence curves in them, in a run's folder and the study's.
   */
  public String curvesFile() {
    return this == SEARCH ? "curves.csv" : "holdout-curves.csv";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
