package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.problem.Region;
import org.robustmo.search.internal.sequential.ExperimentColumns;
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
  private final Terminal terminal;

  @Parameters(paramLabel = "STUDY", description = "The study file. Its problem needs no model.")
  private Path studyFile = Path.of("");

  @Option(
      names = "--observations",
      paramLabel = "FILE",
      description =
          "The experiments so far: variables, uncertain parameters and results. Default: the study's, or none.")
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
    StudySpec study = Studies.describe(ResultsLayout.studyIn(studyFile), terminal);
    ProblemSpec problem = which.in(study);
    Robustness robustness = study.robustness().get(0);
    SequentialSettings method = problem.setUp(SequentialSettings.of(Kind.STR_HVI_UCB, 2));
    var planner =
        new ExperimentPlanner(
            problem.statedReference().map(method::withReference).orElse(method),
            problem.scale().applyTo(problem.model()),
            robustness,
            threads.executor(terminal));
    ExperimentColumns columns = ExperimentColumns.of(problem.model());
    List<double[]> rows = rows(problem, columns);
    warnOfBounds(problem.model().region(), rows);
    ExperimentPlanner.Advice advice = planner.advise(rows, count, 0);
    List<double[]> next = advice.next();
    IntPredicate isNew =
        i -> planner.isNew(next.get(i), rows) && planner.isNew(next.get(i), next.subList(0, i));
    if (!IntStream.range(0, count).allMatch(isNew)) {
      terminal.warn("the untried designs have run out, so some suggestions are repeats");
    }
    var suggestions = new Suggestions(problem, robustness, columns, rows, advice, terminal);
    (csv ? terminal.err() : terminal.out())
        .append(suggestions.text(planner.start(), threads.executor(terminal)))
        .flush();
    if (csv) {
      terminal.out().append(suggestions.csv()).flush();
    }
  }

  private List<double[]> rows(ProblemSpec problem, ExperimentColumns columns) {
    return Optional.ofNullable(observations)
        .map(numbers::table)
        .or(problem.source()::observations)
        .map(file -> file.read(terminal, columns::read))
        .orElse(List.of());
  }

  private void warnOfBounds(Region region, List<double[]> rows) {
    List<String> outside =
        IntStream.range(0, rows.size())
            .filter(i -> !Suggestions.isWithinBounds(region, rows.get(i)))
            .mapToObj(i -> Integer.toString(i + 1))
            .toList();
    if (!outside.isEmpty()) {
      terminal.warn(
          "these rows are outside the variables' bounds. They inform the model, but are never recommended: "
              + Excerpt.of(outside));
    }
  }
}
