package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.robustmo.experiments.analysis.IndicatorScores;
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

  @Override
  Answer answer(TableOptions.Input input, Executor executor) {
    Map<String, List<Outcomes>> bySet = input.designs().bySet();
    List<String> sets = List.copyOf(bySet.keySet());
    IndicatorScores scores =
        IndicatorScores.of(scorer(input, executor), input.indicators(), List.copyOf(bySet.values()))
            .requireSome();
    List<Indicator> indicators =
        input.indicators().stream().filter(scores.scores()::containsKey).toList();

    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        isCsv()
            ? List.of("set", "indicator", "value", "error")
            : List.of("Set", "Indicator", "Value", "Standard error", "Better"));
    Set<String> warnings = new LinkedHashSet<>(scores.warnings());
    warnings.addAll(input.scaleCheck().apply(indicators));
    for (int s = 0; s < sets.size(); s++) {
      for (Indicator indicator : indicators) {
        Score score = scores.by(indicator).get(s);
        String error = score.error() == 0 ? "0" : String.format(Locale.ROOT, "%.1e", score.error());
        rows.add(
            isCsv()
                ? List.of(sets.get(s), indicator, score.value(), score.error())
                : List.of(
                    sets.get(s),
                    indicator,
                    score.value(),
                    error,
                    indicator.higherIsBetter() ? "higher" : "lower"));
        String where = sets.size() > 1 ? "in the set '" + sets.get(s) + "', " : "";
        score.warnings().forEach(warning -> warnings.add(where + warning));
      }
    }
    return new Answer(
        "Robustness: " + input.robustness(),
        rows,
        List.copyOf(warnings),
        report -> report.addScores(indicators.get(0), scores.by(indicators.get(0))));
  }
}
