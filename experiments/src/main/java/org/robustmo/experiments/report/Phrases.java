package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/** The phrases and axis titles that the report's sections share. */
final class Phrases {
  private Phrases() {}

  /** What a robustness asks of a design. */
  static String meaning(Robustness robustness) {
    return "Robust here means " + robustness + ": " + robustness.inWords() + ".";
  }

  /** An axis title that says which way is better. */
  static String axis(Indicator indicator) {
    return indicator.inWords() + sense(indicator.higherIsBetter());
  }

  static String axis(Objective objective) {
    return objective.name() + sense(objective.maximised());
  }

  private static String sense(boolean higher) {
    return higher ? " (higher is better)" : " (lower is better)";
  }

  /** A score with the way in which it is better, as in "0.5 (higher is better)". */
  static String score(Indicator indicator, double value) {
    return Numbers.rounded(value) + sense(indicator.higherIsBetter());
  }

  /** How the best value compares with the next best, as in "2.5% better than". */
  static String lead(double best, double next) {
    double share = Math.abs((best - next) / next);
    return (Double.isFinite(share) ? Numbers.percent(share, 2) + " " : "") + "better than";
  }

  /** Names as a sentence lists them: "A, B and C". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    return (last > 0 ? String.join(", ", names.subList(0, last)) + " and " : "") + names.get(last);
  }

  /** As in "64 holdout scenarios". */
  static String scenarios(StudyProblem problem, ScenarioSet scenarios) {
    return count(scenarios.in(problem).size(), scenarios + " scenario");
  }

  static String count(long count, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
  }

  /** The objectives with their senses, reference and ideal. */
  static Block.Sheet scale(Scale scale) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Objective", "Better", "Reference", "Ideal"));
    for (int m = 0; m < scale.objectives().size(); m++) {
      Objective objective = scale.objectives().get(m);
      rows.add(
          List.of(
              objective.name(),
              objective.maximised() ? "higher" : "lower",
              scale.reference()[m],
              scale.ideal()[m]));
    }
    return Sheets.of(
        "Objectives. The reference is the worst point that counts"
            + (scale.isScaled() ? ", and the ideal sets the scale" : ". Scaling is off"),
        rows);
  }
}
