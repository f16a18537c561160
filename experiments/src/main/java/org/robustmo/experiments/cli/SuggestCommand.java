package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.experiments.store.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.summary.Assumptions;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.ObservationRows;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Region;
import org.robustmo.problem.Variable;
import org.robustmo.search.internal.sequential.ExperimentPlanner;
import org.robustmo.search.internal.sequential.Kind;
import org.robustmo.search.internal.sequential.SequentialSettings;
import org.robustmo.value.Robustness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "suggest",
    description = "Print the next experiments to try, and the best designs so far.")
final class SuggestCommand implements Runnable {
  private static final int BEST_SHOWN = 5;
  private static final int DIRECTIONS = 1024;

  private final Terminal terminal;

  @Parameters(paramLabel = "STUDY", description = "The study file. Its problem needs no model.")
  private Path studyFile = Path.of("");

  @Option(
      names = "--observations",
      paramLabel = "FILE",
      description =
          "The experiments so far: variables, uncertain parameters and objectives. Default: the study's, or none.")
  private @Nullable Path observations;

  @Option(names = "--count", paramLabel = "K", description = "How many to suggest. Default: 1.")
  private int count = 1;

  @Mixin private ProblemOption which = new ProblemOption();

  @Option(
      names = "--format",
      paramLabel = "table|csv",
      description = "csv prints only the suggestions, in full precision. Default: table.")
  private String format = "table";

  @Mixin private DecimalMarkOption numbers = new DecimalMarkOption();

  @Mixin private Threads threads = new Threads();

  SuggestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Check.between("--count", count, 1, ExperimentPlanner.MOST_SUGGESTIONS);
    boolean csv = TableCommand.isCsv(format);
    try (Study study = Frameworks.describeStudy(ResultsLayout.studyIn(studyFile), terminal)) {
      StudyProblem problem = which.in(study);
      Robustness robustness = study.robustness().get(0);
      SequentialSettings method = problem.setUp(SequentialSettings.of(Kind.STR_HVI_UCB, 2));
      var planner =
          new ExperimentPlanner(
              problem.statedReference().map(method::withReference).orElse(method),
              problem.problem(),
              robustness,
              threads.executor());
      List<double[]> rows = rows(problem);
      warnOfBounds(problem.problem().region(), rows);
      ExperimentPlanner.Advice advice = planner.advise(rows, count, 0);
      List<double[]> next = advice.next();
      if (IntStream.range(0, count)
          .anyMatch(
              i ->
                  !planner.isNew(next.get(i), rows)
                      || !planner.isNew(next.get(i), next.subList(0, i)))) {
        terminal.warn("the untried designs have run out, so some suggestions are repeats");
      }
      (csv ? terminal.err() : terminal.out())
          .append(
              advice
                  .forecast()
                  .map(forecast -> modelled(problem, robustness, forecast, rows, next))
                  .orElseGet(() -> start(problem, planner.start(), rows, next)))
          .flush();
      if (csv) {
        var table = new CsvWriter(problem.problem().space().names());
        next.forEach(table::row);
        terminal.out().append(table.toString()).flush();
      }
    }
  }

  private List<double[]> rows(StudyProblem problem) {
    return Optional.ofNullable(observations)
        .map(numbers::table)
        .or(problem::observations)
        .map(
            file ->
                file.read(
                    terminal,
                    (text, notes) ->
                        ObservationRows.read(
                            text,
                            problem.problem().space().names(),
                            problem.problem().uncertainty().names(),
                            objectives(problem),
                            notes)))
        .orElse(List.of());
  }

  private void warnOfBounds(Region region, List<double[]> rows) {
    List<String> outside =
        IntStream.range(0, rows.size())
            .filter(i -> !isWithinBounds(region, rows.get(i)))
            .mapToObj(i -> Integer.toString(i + 1))
            .toList();
    if (!outside.isEmpty()) {
      terminal.warn(
          "these rows are outside the variables' bounds. They inform the model, but are never recommended: "
              + Excerpt.of(outside));
    }
  }

  private static boolean isWithinBounds(Region region, double[] row) {
    List<Variable> variables = region.variables();
    return IntStream.range(0, variables.size())
        .allMatch(i -> row[i] >= variables.get(i).min() && row[i] <= variables.get(i).max());
  }

  private static List<String> objectives(StudyProblem problem) {
    return problem.objectives().stream().map(Objective::name).toList();
  }

  private static String start(
      StudyProblem problem, int needed, List<double[]> rows, List<double[]> next) {
    var table = new AlignedTable(problem.problem().space().names());
    next.forEach(design -> table.row(boxed(design)));
    return "Experiments so far: "
        + rows.size()
        + ". A model needs "
        + needed
        + " with results, so this is a space-filling start.\n\nTry next:\n"
        + table;
  }

  private String modelled(
      StudyProblem problem,
      Robustness robustness,
      ExperimentPlanner.Forecast forecast,
      List<double[]> rows,
      List<double[]> next) {
    Scale scale = forecast.scale();
    List<String> variables = problem.problem().space().names();
    Function<double[], List<Object>> cells =
        design ->
            List.of(
                boxed(design),
                boxed(
                    scale.point(
                        robustness.riskValues(scale.gains(forecast.outcomes().apply(design))))));
    var suggestions = new AlignedTable(variables, objectives(problem));
    next.forEach(design -> suggestions.row(cells.apply(design)));

    Map<List<Double>, Integer> firstRows = new LinkedHashMap<>();
    Region region = problem.problem().region();
    for (int i = 0; i < rows.size(); i++) {
      double[] design = Arrays.copyOf(rows.get(i), variables.size());
      if (isWithinBounds(region, design)
          && region.violation(design) == 0
          && !Arrays.stream(rows.get(i))
              .skip(rows.get(i).length - scale.objectives().size())
              .allMatch(Double::isNaN)) {
        firstRows.putIfAbsent(boxed(design), i);
      }
    }
    List<Integer> places = List.copyOf(firstRows.values());
    List<double[]> designs =
        places.stream().map(i -> Arrays.copyOf(rows.get(i), variables.size())).toList();
    List<Outcomes> outcomes = designs.stream().map(forecast.outcomes()).toList();
    Scorer scorer =
        Scorer.of(scale, robustness).withDirections(DIRECTIONS).withExecutor(threads.executor());
    var best = new AlignedTable("row", variables, objectives(problem));
    scorer
        .shortlist(Indicator.hypervolume(), outcomes, BEST_SHOWN)
        .forEach(
            pick ->
                best.row(places.get(pick.design()) + 1, cells.apply(designs.get(pick.design()))));
    scorer.referenceWarnings(outcomes).forEach(terminal::warn);

    terminal.assume(
        problem.statedReference().isPresent()
            ? "the ideal is the best value observed"
            : "the ideal is the best value observed, and the reference lies 10% beyond the worst. The study can state a 'reference'");
    return Assumptions.of(scale)
        + "Robustness: "
        + robustness
        + "\nExperiments so far: "
        + rows.size()
        + "\n\nTry next:\n"
        + suggestions
        + (designs.isEmpty()
            ? "\nNo experiment so far meets the bounds and the linear constraints.\n"
            : "\nBest so far, each adding most hypervolume to those above it:\n" + best)
        + "\nThe objectives are predicted risk values, over the scenarios and the model's own doubt.\n";
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
