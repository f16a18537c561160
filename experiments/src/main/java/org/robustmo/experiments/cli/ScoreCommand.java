package org.robustmo.experiments.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.summary.Assumptions;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.value.Preferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "score",
    description = "Work out the robust indicators of each set of designs in a table.")
final class ScoreCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private TableOptions table = new TableOptions();

  @Option(
      names = "--preferences",
      paramLabel = "FILE",
      description = "The preferences of r2, one a row, on gains.")
  private @Nullable Path preferences;

  @Option(
      names = "--directions",
      paramLabel = "COUNT",
      description =
          "The number of evenly spread preferences for r2. hv uses as many if that is more than its own.")
  private @Nullable Integer directions;

  @Option(
      names = "--format",
      paramLabel = "table|csv",
      description = "csv has full precision. Default: table.")
  private String format = "table";

  @Mixin private Threads threads = new Threads();

  ScoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    boolean csv = format.equalsIgnoreCase("csv");
    if (!csv && !format.equalsIgnoreCase("table")) {
      throw Choices.unknown("format", format, List.of("table", "csv"));
    }
    Check.that(
        preferences == null || directions == null,
        "give either --preferences or --directions, not both");
    Executor executor = threads.executor();
    TableOptions.Input input = table.read(terminal::warn, executor);
    List<String> sets = List.copyOf(input.sets().keySet());
    List<List<Score>> scores =
        scorer(input)
            .withExecutor(executor)
            .compare(input.indicators(), List.copyOf(input.sets().values()));

    var exact = new CsvWriter("set", "indicator", "value", "error");
    var readable = new AlignedTable("Set", "Indicator", "Value", "Standard error", "Better");
    Set<String> warnings = new LinkedHashSet<>();
    for (int s = 0; s < sets.size(); s++) {
      for (int i = 0; i < input.indicators().size(); i++) {
        Indicator indicator = input.indicators().get(i);
        Score score = scores.get(s).get(i);
        exact.row(sets.get(s), indicator, score.value(), score.error());
        String error = score.error() == 0 ? "0" : String.format(Locale.ROOT, "%.1e", score.error());
        readable.row(
            sets.get(s),
            indicator,
            score.value(),
            error,
            indicator.higherIsBetter() ? "higher" : "lower");
        String where = sets.size() > 1 ? "in the set '" + sets.get(s) + "', " : "";
        score.warnings().forEach(warning -> warnings.add(where + warning));
      }
    }
    String assumed =
        Assumptions.of(input.scale()) + "Robustness: " + input.robustness() + "\n" + input.origin();
    (csv ? terminal.err() : terminal.out()).append(assumed).flush();
    terminal.out().append(csv ? exact.toString() : "\n" + readable).flush();
    warnings.forEach(terminal::warn);
  }

  private Scorer scorer(TableOptions.Input input) {
    Scorer scorer = Scorer.of(input.scale(), input.robustness());
    if (preferences != null) {
      scorer =
          scorer.withPreferences(
              Preferences.of(
                  PointTable.read(preferences, input.scale().objectives(), terminal::warn)));
    }
    if (directions != null) {
      scorer =
          scorer
              .withPreferences(Preferences.evenlySpread(directions))
              .withDirections(Math.max(directions, scorer.directions()));
    }
    return input.targets().map(scorer::withTargets).orElse(scorer);
  }
}
