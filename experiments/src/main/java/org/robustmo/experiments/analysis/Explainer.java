package org.robustmo.experiments.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.decision.Explanation;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyProblem;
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
    return Optional.of(
            new Explainer(
                problem.objectives(),
                problem.uncertainty(),
                outcomes ->
                    outcomes.skipped().isEmpty()
                        ? scenarios
                        : scenarios.subset(outcomes.scenarios())))
        .filter(each -> scenarios.parameterCount() > 0);
  }

  /**
   * For the designs of these runs, unless an earlier release simulated any of them in scenarios
   * that are no longer known.
   */
  public static Optional<Explainer> of(
      StudyProblem problem, ScenarioSet scenarios, List<StoredRun> runs) {
    return of(problem.problem(), scenarios.in(problem))
        .filter(each -> runs.stream().noneMatch(StoredRun::hasOwnScenarios));
  }

  /** For a table, whose columns of parameters have been read as outputs. There may be none. */
  public static Optional<Explainer> of(OutcomeColumns columns, Designs designs) {
    List<String> names = columns.parameters();
    Uncertainty uncertainty =
        Uncertainty.of(
            names.stream()
                .map(
                    name ->
                        Optional.ofNullable(designs.labels().get(name))
                            .map(labels -> Uncertainty.none().withCategorical(name, labels))
                            .orElseGet(() -> Uncertainty.none().with(name)))
                .toList());
    return Optional.of(
            new Explainer(
                columns.objectives(),
                uncertainty,
                outcomes -> {
                  List<double[]> values = names.stream().map(outcomes::output).toList();
                  return Scenarios.of(
                      IntStream.range(0, outcomes.size())
                          .mapToObj(n -> values.stream().mapToDouble(column -> column[n]).toArray())
                          .toArray(double[][]::new));
                }))
        .filter(each -> !names.isEmpty());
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
