package org.robustmo.experiments.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.analysis.Assumptions;
import org.robustmo.experiments.report.TableReport;
import org.robustmo.experiments.store.AtomicFiles;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.value.Preferences;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What {@code score}, {@code rank}, {@code front} and {@code explain} share: their input,
 * preferences and two formats.
 */
abstract class TableCommand implements Callable<Integer> {
  /** A rehearsal's result is thrown away, so it need not be accurate. */
  private static final int REHEARSAL_DIRECTIONS = 64;

  final Terminal terminal;

  @Mixin TableOptions table = new TableOptions();

  @Option(
      names = "--preferences",
      paramLabel = "FILE",
      description = "Preferences or directions, one a row, on gains.")
  private @Nullable Path preferences;

  @Option(
      names = "--directions",
      paramLabel = "COUNT",
      description =
          "That many evenly spread preferences. hv uses as many if that is more than its own.")
  private @Nullable Integer directions;

  @Option(
      names = "--format",
      paramLabel = "table|csv",
      description = "csv has full precision. Default: table.")
  private String format = "table";

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write an HTML report, with charts.")
  private @Nullable Path report;

  @Mixin private Threads threads = new Threads();

  @Spec private @Nullable CommandSpec spec;

  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Tells the terminal, and keeps what it said for the report. */
  private final Notes notes;

  private @Nullable Preferences givenPreferences;
  private boolean rehearsing = true;

  TableCommand(Terminal terminal) {
    this.terminal = terminal;
    this.notes = terminal.and(Notes.of(assumptions::add, warnings::add));
  }

  /**
   * A command's result.
   *
   * @param judgedBy the line that says how the designs were judged
   * @param rows the header, then the rows
   * @param charts adds the command's own parts to a report
   * @param sentences follow the table, or go to standard error beside CSV
   */
  record Answer(
      String judgedBy,
      List<List<Object>> rows,
      List<String> warnings,
      Consumer<TableReport> charts,
      List<String> sentences) {
    Answer(
        String judgedBy,
        List<List<Object>> rows,
        List<String> warnings,
        Consumer<TableReport> charts) {
      this(judgedBy, rows, warnings, charts, List.of());
    }
  }

  /** Does the command's own work. */
  abstract Answer answer(TableOptions.Input input, Executor executor);

  /**
   * Tries the command's options on a made-up design, so that a slip is refused before anything is
   * simulated.
   */
  void rehearse(TableOptions.Input input, Executor executor) {
    var unused = answer(input, executor);
  }

  InputRequest request() {
    return InputRequest.NOTHING;
  }

  @Override
  public final Integer call() throws IOException {
    var unused = isCsv();
    Check.that(
        preferences == null || directions == null,
        "give either --preferences or --directions, not both");
    Executor executor = threads.executor(terminal);
    if (report != null) {
      requireReplaceable(report);
    }
    TableOptions.Input input =
        table.read(request(), trial -> rehearse(trial, executor), notes, executor);
    rehearsing = false;
    if (input.robustness().valuesSets() && !request().explains()) {
      input.designs().requireSharedScenarios(input.robustness());
    }
    Answer answer = answer(input, executor);
    print(input, answer);
    answer.warnings().forEach(notes::warn);
    if (report != null) {
      var page = new TableReport(input.designs(), input.scale(), input.robustness(), executor);
      answer.charts().accept(page);
      page.addSentences(answer.sentences());
      List<String> command =
          Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs();
      AtomicFiles.write(
          report, page.html(answer.judgedBy(), answer.rows(), assumptions, warnings, command));
    }
    return 0;
  }

  /** A slip such as "--report outcomes.csv" must not cost the user a file. */
  private static void requireReplaceable(Path file) {
    Check.that(!Files.isDirectory(file), "--report needs a file, but %s is a folder", file);
    Check.that(
        !Files.exists(file) || file.toString().matches("(?is).*\\.html?"),
        "--report would replace %s, which is not an HTML file",
        file);
    AtomicFiles.requireWritable(file);
  }

  final boolean isCsv() {
    return isCsv(format);
  }

  /** Reads the value of {@code --format}. */
  static boolean isCsv(String format) {
    if (!format.matches("(?i)table|csv")) {
      throw Choices.unknown("format", format, List.of("table", "csv"));
    }
    return format.equalsIgnoreCase("csv");
  }

  final Optional<Preferences> preferences(TableOptions.Input input) {
    if (preferences != null && givenPreferences == null) {
      givenPreferences =
          Preferences.of(table.points(preferences, input.scale().objectives(), notes));
    }
    return Optional.ofNullable(givenPreferences)
        .or(() -> Optional.ofNullable(directions).map(Preferences::evenlySpread));
  }

  final Scorer scorer(TableOptions.Input input, Executor executor) {
    Scorer scorer = Scorer.of(input.scale(), input.robustness()).withExecutor(executor);
    if (directions != null) {
      scorer = scorer.withDirections(Math.max(directions, scorer.directions()));
    }
    if (rehearsing) {
      scorer = scorer.withDirections(REHEARSAL_DIRECTIONS);
    }
    scorer = preferences(input).map(scorer::withPreferences).orElse(scorer);
    return input.targets().map(scorer::withTargets).orElse(scorer);
  }

  /**
   * Prints what was assumed, then the rows and the sentences. People are not shown a table that has
   * only its header.
   */
  private void print(TableOptions.Input input, Answer answer) {
    PrintWriter words = isCsv() ? terminal.err() : terminal.out();
    words
        .append(request().explains() ? "" : Assumptions.of(input.scale()))
        .append(AlignedTable.printable(answer.judgedBy()))
        .append('\n')
        .append(input.origin())
        .flush();
    List<List<Object>> rows = answer.rows();
    if (isCsv()) {
      var exact = new CsvWriter(rows.get(0));
      rows.stream().skip(1).forEach(exact::row);
      terminal.out().append(exact.toString()).flush();
    } else if (rows.size() > 1) {
      terminal.out().append("\n" + AlignedTable.of(rows));
    }
    words.append(answer.sentences().isEmpty() ? "" : "\n");
    answer
        .sentences()
        .forEach(sentence -> words.append(AlignedTable.printable(sentence)).append('\n'));
    words.flush();
  }
}
