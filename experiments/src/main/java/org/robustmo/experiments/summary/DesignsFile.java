package org.robustmo.experiments.summary;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * The scored sets of one problem's runs, with each design's risk values in the search scenarios.
 */
final class DesignsFile {
  /** A scale this many times the front's size leaves the indicators blind to its shape. */
  private static final double DWARFING = 50;

  private final StudyProblem problem;
  private final Scale scale;
  private final Robustness robustness;
  private final CsvWriter csv;

  /** The least share of the scale by which a run's designs fall short of the best among them. */
  private double tightestRun = Double.POSITIVE_INFINITY;

  DesignsFile(StudyProblem problem, Robustness robustness) {
    this.problem = problem;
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
    List<Outcomes> outcomes = run.outcomes(ScenarioSet.SEARCH);
    Check.that(
        designs.size() == outcomes.size(),
        "%s is damaged. Remove it to have it run again",
        run.folder());
    List<double[]> risks =
        outcomes.stream().map(design -> robustness.riskValues(scale.gains(design))).toList();
    List<Outcomes> rechecked =
        problem.holdout().isPresent() && problem.problem().violationCount() > 0
            ? run.outcomes(ScenarioSet.HOLDOUT)
            : outcomes;
    int feasibleCount = 0;
    for (int i = 0; i < designs.size(); i++) {
      boolean feasible = outcomes.get(i).isFeasible() && rechecked.get(i).isFeasible();
      feasibleCount += feasible ? 1 : 0;
      csv.row(
          label + " seed " + run.id().seed(),
          label,
          run.id().seed(),
          StoredRun.designName(i),
          feasible,
          designs.get(i),
          outcomes.get(i).isMissing()
              ? Collections.nCopies(risks.get(i).length, "")
              : scale.point(risks.get(i)));
    }
    List<double[]> known =
        IntStream.range(0, risks.size())
            .filter(i -> !outcomes.get(i).isMissing())
            .mapToObj(risks::get)
            .toList();
    if (known.size() > 1 && problem.objectives().size() > 1) {
      tightestRun = Math.min(tightestRun, widestSpread(known));
    }
    return feasibleCount / (double) outcomes.size();
  }

  /**
   * The largest distance, over objectives, from the median gain to the best. Outliers are ignored.
   */
  private double widestSpread(List<double[]> gains) {
    double widest = 0;
    for (int m = 0; m < problem.objectives().size(); m++) {
      int objective = m;
      double[] sorted = gains.stream().mapToDouble(gain -> gain[objective]).sorted().toArray();
      widest = Math.max(widest, sorted[sorted.length - 1] - sorted[(sorted.length - 1) / 2]);
    }
    return widest;
  }

  /**
   * A warning if the reference came from the pilot sample and dwarfs the fronts that were found.
   */
  Optional<String> scaleWarning() {
    return problem.referenceIsFromPilot() && tightestRun * DWARFING < 1
        ? Optional.of(
            "the reference of '"
                + problem.name()
                + "', "
                + Numbers.rounded(scale.reference())
                + ", comes from a pilot sample and dwarfs the fronts found, so the scores hardly differ. State a nearer 'reference'")
        : Optional.empty();
  }

  @Override
  public String toString() {
    return csv.toString();
  }
}
