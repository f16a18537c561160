package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.DoubleFunction;
import org.robustmo.experiments.analysis.IndicatorScores;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.outcome.Outcomes;
import picocli.CommandLine.Command;

@Command(
    name = "score",
    description = "Work out the robust indicators of each set of designs in a table.")
final class ScoreCommand extends TableCommand {
  ScoreCommand(Terminal terminal) {
    super(terminal);
  }

  private record Row(String set, Indicator indicator, Score score) {}

  @Override
  Result result(TableOptions.Input input, Executor executor) {
    Map<String, List<Outcomes>> bySet = input.designs().bySet();
    List<String> sets = List.copyOf(bySet.keySet());
    IndicatorScores scores =
        IndicatorScores.of(scorer(input, executor), input.indicators(), List.copyOf(bySet.values()))
            .requireSome();
    List<Indicator> indicators =
        input.indicators().stream().filter(scores.scores()::containsKey).toList();
    Set<String> warnings = new LinkedHashSet<>(scores.warnings());
    warnings.addAll(input.scaleCheck().apply(indicators));
    List<Row> rows = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      String where = sets.size() > 1 ? "in the set '" + sets.get(s) + "', " : "";
      for (Indicator indicator : indicators) {
        Score score = scores.by(indicator).get(s);
        rows.add(new Row(sets.get(s), indicator, score));
        score.warnings().forEach(warning -> warnings.add(where + warning));
      }
    }
    return new Result(
        new Block.Table("Robustness: " + input.robustness(), isCsv() ? exact(rows) : shown(rows)),
        List.of(),
        List.copyOf(warnings),
        report -> report.addScores(indicators.get(0), scores.by(indicators.get(0))));
  }

  private static DataTable<Row> exact(List<Row> rows) {
    return DataTable.of(rows)
        .text("set", Row::set)
        .text("indicator", row -> row.indicator().toString())
        .number("value", row -> row.score().value())
        .number("error", row -> row.score().error());
  }

  private static DataTable<Row> shown(List<Row> rows) {
    DoubleFunction<String> error = x -> x == 0 ? "0" : String.format(Locale.ROOT, "%.1e", x);
    return DataTable.of(rows)
        .text("Set", Row::set)
        .text("Indicator", row -> row.indicator().toString())
        .number("Value", row -> row.score().value())
        .text("Standard error", row -> error.apply(row.score().error()))
        .text("Better", row -> row.indicator().higherIsBetter() ? "higher" : "lower");
  }
}
