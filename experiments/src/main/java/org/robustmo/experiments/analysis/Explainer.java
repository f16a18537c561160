package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.robustmo.decision.Explanation;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeColumns;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * Explains designs whose uncertain parameters are known.
 *
 * @param scenarios gives the parameters' values that go with a design's outcomes
 */
public record Explainer(
    List<Objective> objectives, Uncertainty uncertainty, Function<Outcomes, Scenarios> scenarios) {
  /** For designs that were simulated in these scenarios, unless nothing is uncertain. */
  public static Optional<Explainer> of(UncertainProblem<?> problem, Scenarios scenarios) {
    if (scenarios.parameterCount() == 0) {
      return Optional.empty();
    }
    Function<Outcomes, Scenarios> own =
        each -> each.skipped().isEmpty() ? scenarios : scenarios.subset(each.scenarios());
    return Optional.of(new Explainer(problem.objectives(), problem.uncertainty(), own));
  }

  /**
   * For the designs of these runs, unless an earlier release simulated any of them in scenarios
   * that are no longer known.
   */
  public static Optional<Explainer> of(
      ProblemSpec problem, ScenarioSet scenarios, List<StoredRun> runs) {
    return of(problem.problem(), scenarios.in(problem))
        .filter(each -> runs.stream().noneMatch(StoredRun::hasOwnScenarios));
  }

  /** For a table, whose columns of parameters have been read as outputs. There may be none. */
  public static Optional<Explainer> of(OutcomeColumns columns, Designs designs) {
    List<String> names = columns.parameters();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    List<Uncertainty> parts = new ArrayList<>();
    for (String name : names) {
      List<String> labels = designs.labels().get(name);
      Uncertainty none = Uncertainty.none();
      parts.add(labels == null ? none.with(name) : none.withCategorical(name, labels));
    }
    return Optional.of(
        new Explainer(
            columns.objectives(), Uncertainty.of(parts), each -> scenariosOf(each, names)));
  }

  private static Scenarios scenariosOf(Outcomes outcomes, List<String> parameters) {
    List<double[]> columns = parameters.stream().map(outcomes::output).toList();
    double[][] rows = new double[outcomes.size()][];
    Arrays.setAll(rows, n -> columns.stream().mapToDouble(column -> column[n]).toArray());
    return Scenarios.of(rows);
  }

  /** The explanation of a design that was simulated. */
  public Explanation explain(Outcomes outcomes) {
    return Explanation.of(objectives, outcomes, uncertainty, scenarios.apply(outcomes));
  }

  /** The names of a design's objectives and further outputs. */
  public List<String> results(Outcomes outcomes) {
    return Stream.concat(
            objectives.stream().map(Objective::name),
            outcomes.outputNames().stream().filter(name -> !uncertainty.names().contains(name)))
        .toList();
  }
}
