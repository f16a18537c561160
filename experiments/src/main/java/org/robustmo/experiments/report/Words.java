package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.robustmo.experiments.analysis.Digits;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** Terms and numbers in plain words. */
final class Words {
  private Words() {}

  /** What a robustness asks of a design. */
  static String meaning(Robustness robustness) {
    List<Risk> risks = robustness.risks();
    String opening = "Robust here means " + robustness + ": ";
    if (robustness.valuesSets()) {
      return opening
          + "a whole set of designs is kept, and one is picked once the scenario is known. "
          + (robustness.isPerScenario()
              ? "The set gets an ordinary score in each scenario, and is judged on "
              : "For each trade-off, the set is judged on ")
          + risk(risks.get(0))
          + ".";
    }
    if (robustness.scalarisesFirst()) {
      return opening
          + "each single use must be good in all objectives at once, and a design is judged on "
          + risk(risks.get(0))
          + ".";
    }
    return robustness.isObjectiveWise()
        ? opening
            + (risks.size() == 1
                ? "each objective is judged on its own, on "
                : "each objective is judged on its own: the first on ")
            + risks.stream().map(Words::risk).collect(Collectors.joining("; the next on "))
            + ". Whether objectives go wrong together is not seen."
        : opening
            + "a design's outcomes are turned into a set of points, and each trade-off takes the best point of that set.";
  }

  /** The words go by the risk's term, since that is what the user wrote. */
  private static String risk(Risk described) {
    Term risk = Term.parse(described.toString());
    return switch (risk.name()) {
      case "mean" -> "its average over the scenarios";
      case "worst" -> "its worst scenario";
      case "best" -> "its best scenario";
      case "var" ->
          "the level that it reaches in " + percent(risk.number(0), 6) + " of the scenarios";
      case "cvar" ->
          risk.number(0) == 1
              ? "its worst scenario"
              : "the average of its worst " + percent(1 - risk.number(0), 6) + " of scenarios";
      case "mean-cvar" ->
          "a blend of its average and the average of its worst "
              + percent(1 - risk.number(0), 6)
              + " of scenarios";
      case "tv", "chi2", "kl" ->
          "its average under the least favourable probabilities near the stated ones";
      case "worst-of" -> "its average under the least favourable of several weightings";
      default -> "the risk " + risk.text();
    };
  }

  static String name(Indicator indicator) {
    return indicator.equals(Indicator.hypervolume()) ? "hypervolume" : indicator.toString();
  }

  /** An axis title that says which way is better. */
  static String axis(Indicator indicator) {
    return name(indicator) + sense(indicator.higherIsBetter());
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
    return (Double.isFinite(share) ? percent(share, 2) + " " : "") + "better than";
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

  static String percent(double share, int digits) {
    return Digits.of(100 * share, digits) + "%";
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
