package org.robustmo.experiments.analysis;

import java.util.Collections;
import java.util.List;
import org.robustmo.decision.Candidates;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.experiments.table.Designs;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * The scored sets of one problem's runs, with each design's risk values in the search scenarios.
 */
final class DesignsFile {

  private final Scale scale;
  private final Robustness robustness;
  private final CsvWriter csv;

  DesignsFile(StudyProblem problem, Robustness robustness) {

    this.scale = problem.problem().scale().withScaling(true);
    this.robustness = robustness;
    List<String> objectives = problem.objectives().stream().map(Objective::name).toList();
    this.csv =
        new CsvWriter(
            "set",
            "algorithm",
            "seed",
            "design",
            "feasible",
            problem.problem().space().names(),
            objectives);
  }

  /**
   * Adds a run's designs, and returns the share of them that is feasible in search and holdout
   * alike.
   */
  double add(StoredRun run) {
    String label = run.id().algorithm().label();
    List<List<String>> designs = run.designs();
    List<Outcomes> outcomes = run.confirmedOutcomes(ScenarioSet.SEARCH);
    Check.that(
        designs.size() == outcomes.size(),
        "%s is damaged. Remove it to have it run again",
        run.folder());
    Candidates candidates = Candidates.of(scale, outcomes);

    int feasibleCount = 0;
    for (int i = 0; i < designs.size(); i++) {
      boolean feasible = outcomes.get(i).isFeasible();
      feasibleCount += feasible ? 1 : 0;
      csv.row(
          label + " seed " + run.id().seed(),
          label,
          run.id().seed(),
          Designs.name(i),
          feasible,
          designs.get(i),
          outcomes.get(i).isMissing()
              ? Collections.nCopies(scale.objectives().size(), "")
              : candidates.riskValues(i, robustness));
    }
    return feasibleCount / (double) outcomes.size();
  }

  @Override
  public String toString() {
    return csv.toString();
  }
}
