package org.robustmo.experiments.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.robustmo.decision.Condition;
import org.robustmo.decision.FailureBox;
import org.robustmo.decision.FailurePattern;
import org.robustmo.decision.Interval;
import org.robustmo.decision.Requirement;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.text.Numbers;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/** Intervals and explanations in plain sentences, for the terminal and the report alike. */
public final class Findings {
  /** With fewer that fail, or that do not, only the plainest pattern is significant. */
  private static final int FEW = 10;

  private Findings() {}

  /** As in "2.47 (2.31 to 2.66)", to the digit that the interval's width makes meaningful. */
  public static String of(Interval interval) {
    double width = interval.high() - interval.low();
    if (!(width > 0 && Double.isFinite(width))) {
      return Double.isNaN(interval.value()) ? "" : Numbers.rounded(interval.value());
    }
    // A far end must not round the value, or the near end, away.
    double reach = Math.min(interval.value() - interval.low(), interval.high() - interval.value());
    double near = reach > 0 ? 10 * reach : Math.abs(interval.value());
    double meaningful = near > 0 ? Math.min(width, near) : width;
    int decimals = 1 - (int) Math.floor(Math.log10(meaningful));
    DoubleFunction<String> text =
        value -> {
          BigDecimal rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
          return Math.abs(decimals) > 6 || rounded.precision() > 7
              ? Numbers.rounded(rounded.doubleValue())
              : rounded.toPlainString();
        };
    return text.apply(interval.value())
        + " ("
        + text.apply(interval.low())
        + " to "
        + text.apply(interval.high())
        + ")";
  }

  /** Its value and its two ends, as a table's cells. Those that are not known are empty. */
  public static List<Object> cells(Interval interval) {
    return DoubleStream.of(interval.value(), interval.low(), interval.high())
        .<Object>mapToObj(value -> Double.isNaN(value) ? "" : (Object) value)
        .toList();
  }

  /** A probability, which never reads as 0% or 100% unless it is that. */
  public static String percent(double share) {
    int digits = 2;
    while (share < 1 && Numbers.round(share, digits) == 1) {
      digits++;
    }
    return Digits.of(100 * Numbers.round(share, digits), digits + 1) + "%";
  }

  /** As in "62% (59% to 65%)", or "99.2% (98.5% to 99.67%)": near 100%, what is left counts. */
  public static String percent(Interval share) {
    DoubleFunction<String> text =
        value ->
            value > 0.9 && value < 1
                ? Digits.of(100 - Numbers.round(100 * (1 - value), 2), 12) + "%"
                : percent(value);
    return text.apply(share.value())
        + (share.hasEnds()
            ? " (" + text.apply(share.low()) + " to " + text.apply(share.high()) + ")"
            : "");
  }

  /** The conditions, joined by "and". */
  public static String of(List<Condition> conditions) {
    return conditions.stream().map(Condition::toString).collect(Collectors.joining(" and "));
  }

  /** What the intervals mean in scenarios of which nothing more is known. */
  public static String caveat() {
    return "Intervals are 95%, and take the scenarios for a random sample.";
  }

  /** What the intervals mean in a problem's own scenarios. */
  public static String caveat(StudyProblem problem, ScenarioSet scenarios, ScenarioBasis basis) {
    return caveat()
        + (problem.spreadsEvenly(scenarios == ScenarioSet.HOLDOUT)
            ? " That is cautious, since these are spread more evenly."
            : "")
        + (basis.isSearched()
            ? " The designs were found in these scenarios, so their risks have intervals only in a holdout."
            : "");
  }

  /** Why some risks have no interval in these scenarios, if any has none. */
  public static Optional<String> withoutIntervals(
      Robustness robustness, Probabilities probabilities) {
    List<String> reasons = new ArrayList<>();
    for (Risk risk : robustness.risks().stream().distinct().toList()) {
      OptionalLong needed = Interval.scenariosNeeded(risk);
      if (needed.isEmpty()) {
        reasons.add(risk + " has no interval, since it depends on events too rare to be drawn.");
      } else if (!Interval.canBound(risk, probabilities)) {
        reasons.add(
            String.format(
                Locale.ROOT,
                "An interval for %s takes %,d equally likely scenarios.",
                risk,
                needed.getAsLong()));
      }
    }
    return reasons.stream().reduce((first, second) -> first + " " + second);
  }

  /** A warning that a sample is too small to verify any design. */
  public static Optional<String> tooFewScenarios(
      Requirement requirement, Probabilities probabilities) {
    if (requirement.probability() == 1) {
      return Optional.of(
          "no sample can show a probability of 1. Ask for a little less, such as 0.99");
    }
    return requirement.scenariosNeeded(probabilities).stream()
        .mapToObj(
            needed ->
                probabilities.size()
                    + " scenarios are too few to show a probability of "
                    + Numbers.exact(requirement.probability())
                    + ", even for a design that never fails in them. That takes at least "
                    + needed
                    + " equally likely ones")
        .findFirst();
  }

  /** Where the design with this title fails. */
  public static List<String> failures(
      String design, List<Condition> conditions, FailurePattern pattern) {
    int scenarios = pattern.scenarios();
    int failing = pattern.failing();
    String count = String.format(Locale.ROOT, "%,d scenarios", scenarios);
    if (failing == 0) {
      return List.of(
          design + " never fails: it meets " + of(conditions) + " in all " + count + ".");
    }
    if (failing == scenarios) {
      return List.of(
          design + " always fails: it meets " + of(conditions) + " in none of the " + count + ".");
    }
    List<String> sentences =
        new ArrayList<>(
            List.of(
                design
                    + " fails to meet "
                    + of(conditions)
                    + " in "
                    + percent(pattern.probability().value())
                    + " of the "
                    + count
                    + "."));
    for (FailureBox box : pattern.boxes()) {
      sentences.add(
          (sentences.size() > 1
                  ? "It also fails"
                  : box.coverage() > 0.5 ? "It fails mostly" : "It often fails")
              + " when "
              + box.restrictions().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(" and "))
              + ": "
              + percent(box.coverage())
              + " of failures, and "
              + percent(box.density())
              + " of the scenarios there.");
    }
    if (pattern.boxes().isEmpty()) {
      sentences.add(
          "Its failures have no pattern: no range of the parameters holds significantly more than its share."
              + (Math.min(failing, scenarios - failing) < FEW
                  ? " The scenarios may be too few to show one."
                  : ""));
    } else {
      sentences.add(
          pattern.heldOut() > 0
              ? String.format(
                  Locale.ROOT,
                  "Those shares are from %,d scenarios that were not used to find the ranges.",
                  pattern.heldOut())
              : "The scenarios are too few to hold any out, so those shares are optimistic.");
    }
    return sentences;
  }

  /** Says which risk a design's value in an objective is. It is never the value under STR. */
  public static String ownRisks(Robustness robustness) {
    List<String> risks = robustness.risks().stream().map(Object::toString).toList();
    return "Each value is the risk of that objective on its own: "
        + String.join(", ", risks)
        + (risks.size() > 1 ? ", in that order." : ".");
  }
}
