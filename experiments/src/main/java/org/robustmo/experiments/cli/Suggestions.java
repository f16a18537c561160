package org.robustmo.experiments.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.robustmo.experiments.analysis.Assumptions;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Region;
import org.robustmo.problem.Variable;
import org.robustmo.search.internal.sequential.ExperimentColumns;
import org.robustmo.search.internal.sequential.ExperimentPlanner;
import org.robustmo.search.internal.sequential.Forecast;
import org.robustmo.value.Robustness;

/** What {@code suggest} prints: the next experiments, and the best of those so far. */
final class Suggestions {
  private static final int BEST_SHOWN = 5;
  private static final int DIRECTIONS = 1024;

  private final StudyProblem problem;
  private final Robustness robustness;
  private final List<double[]> rows;
  private final ExperimentPlanner.Advice advice;
  private final Notes notes;
  private final ExperimentColumns columns;
  private final boolean constrained;

  Suggestions(
      StudyProblem problem,
      Robustness robustness,
      List<double[]> rows,
      ExperimentPlanner.Advice advice,
      Notes notes) {
    this.problem = problem;
    this.robustness = robustness;
    this.rows = rows;
    this.advice = advice;
    this.notes = notes;
    this.columns = ExperimentColumns.of(problem.problem());
    this.constrained = !problem.problem().constraints().isEmpty();
  }

  static boolean isWithinBounds(Region region, double[] row) {
    List<Variable> variables = region.variables();
    return IntStream.range(0, variables.size())
        .allMatch(i -> row[i] >= variables.get(i).min() && row[i] <= variables.get(i).max());
  }

  /** The next experiments alone, in full precision. */
  String csv() {
    var table = new CsvWriter(problem.problem().space().names(), ifConstrained("chance_feasible"));
    for (double[] design : advice.next()) {
      table.row(
          shown(design),
          ifConstrained(
              advice
                  .forecast()
                  .<Object>map(forecast -> forecast.chance().applyAsDouble(design))
                  .orElse("")));
    }
    return table.toString();
  }

  /** All of it, for people, given how many results a model needs. */
  String text(int needed, Executor executor) {
    if (advice.forecast().isPresent()) {
      return modelled(advice.forecast().get(), executor);
    }
    var table = new AlignedTable(problem.problem().space().names());
    advice.next().forEach(design -> table.row(shown(design)));
    return "Experiments so far: "
        + rows.size()
        + ". A model needs "
        + needed
        + " with results, so this is a space-filling start.\n\nTry next:\n"
        + table;
  }

  private String modelled(Forecast forecast, Executor executor) {
    var next = new AlignedTable(header());
    advice.next().forEach(design -> next.row(cells(design, forecast)));
    String best = best(forecast, executor);
    notes.assume(
        problem.statedReference().isPresent()
            ? "the ideal is the best value observed"
            : "the ideal is the best value observed, and the reference lies 10% beyond the worst. The study can state a 'reference'");
    return Assumptions.of(forecast.scale())
        + "Robustness: "
        + robustness
        + "\nExperiments so far: "
        + rows.size()
        + "\n\nTry next:\n"
        + next
        + best
        + "\nThe objectives are predicted risk values, over the scenarios and the model's own doubt.\n"
        + (constrained
            ? "'feasible' is the model's chance that the design meets all the constraints, each by its rule for 'holds'.\n"
            : "");
  }

  private String best(Forecast forecast, Executor executor) {
    List<Integer> eligible = eligibleRows();
    if (eligible.isEmpty()) {
      return "\nNo experiment so far meets the bounds and the linear constraints.\n";
    }
    List<Integer> places =
        eligible.stream()
            .filter(i -> forecast.isLikelyFeasible(columns.design(rows.get(i))))
            .toList();
    if (places.isEmpty()) {
      return "\nNo experiment so far is likely to be feasible, so these are the designs with the best chance, or those that come nearest.\n";
    }
    List<double[]> designs = places.stream().map(i -> columns.design(rows.get(i))).toList();
    List<Outcomes> outcomes =
        Stage.map(
            "experiments predicted",
            designs.size(),
            executor,
            i -> forecast.outcomes().apply(designs.get(i)));
    Scorer scorer =
        Scorer.of(forecast.scale(), robustness).withDirections(DIRECTIONS).withExecutor(executor);
    var best = new AlignedTable("row", header());
    scorer
        .shortlist(Indicator.hypervolume(), outcomes, BEST_SHOWN)
        .forEach(
            pick ->
                best.row(
                    places.get(pick.design()) + 1, cells(designs.get(pick.design()), forecast)));
    scorer.referenceWarnings(outcomes).forEach(notes::warn);
    return "\nBest so far, each adding most hypervolume to those above it:\n" + best;
  }

  /**
   * The first row with a result of each design that meets the bounds and the linear constraints.
   */
  private List<Integer> eligibleRows() {
    Map<List<Object>, Integer> firstRows = new LinkedHashMap<>();
    Region region = problem.problem().region();
    for (int i = 0; i < rows.size(); i++) {
      double[] design = columns.design(rows.get(i));
      if (isWithinBounds(region, design)
          && region.violation(design) == 0
          && !columns.hasNoResult(rows.get(i))) {
        firstRows.putIfAbsent(shown(design), i);
      }
    }
    return List.copyOf(firstRows.values());
  }

  private List<Object> header() {
    return List.of(
        problem.problem().space().names(),
        problem.objectives().stream().map(Objective::name).toList(),
        ifConstrained("feasible"));
  }

  private List<Object> cells(double[] design, Forecast forecast) {
    Scale scale = forecast.scale();
    return List.of(
        shown(design),
        Arrays.stream(
                scale.point(robustness.riskValues(scale.gains(forecast.outcomes().apply(design)))))
            .boxed()
            .toList(),
        ifConstrained(Math.round(100 * forecast.chance().applyAsDouble(design)) + "%"));
  }

  private List<Object> ifConstrained(Object cell) {
    return constrained ? List.of(cell) : List.of();
  }

  private List<Object> shown(double[] design) {
    List<Variable> variables = columns.variables();
    return IntStream.range(0, design.length)
        .<Object>mapToObj(
            i ->
                variables.get(i).isCategorical()
                    ? variables.get(i).format(design[i])
                    : (Object) design[i])
        .toList();
  }
}
