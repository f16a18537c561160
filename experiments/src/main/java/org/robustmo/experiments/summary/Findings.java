package org.robustmo.experiments.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.robustmo.decision.Condition;
import org.robustmo.decision.FailureBox;
import org.robustmo.decision.FailurePattern;
import org.robustmo.decision.Interval;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.math.Tail;
import org.robustmo.internal.text.Numbers;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/** Intervals and explanations in plain sentences, for the terminal and the report alike. */
public final class Findings {
  /** A tail of fewer scenarios gives a rough risk, and an interval that is too narrow. */
  private static final int FEWEST_IN_A_TAIL = 10;

  /** With fewer that fail, or that do not, only the plainest pattern is significant. */
  private static final int FEW = 10;

  private static final double LEAST_EXPLAINED = 0.8;
  private static final double MOST_EXPLAINED = 1.2;

  private Findings() {}

  /** As in "2.47 (2.31 to 2.66)", to the digit that the interval's width makes meaningful. */
  public static String of(Interval interval) {
    double width = interval.high() - interval.low();
    if (!(width > 0 && Double.isFinite(width))) {
      return Double.isNaN(interval.value()) ? "" : Numbers.rounded(interval.value());
    }
    int decimals = 1 - (int) Math.floor(Math.log10(width));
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

  /** As in "62% (59% to 65%)". */
  public static String percent(Interval share) {
    return percent(share.value())
        + " ("
        + percent(share.low())
        + " to "
        + percent(share.high())
        + ")";
  }

  /** The conditions, joined by "and". */
  public static String of(List<Condition> conditions) {
    return conditions.stream().map(Condition::toString).collect(Collectors.joining(" and "));
  }

  /** What the intervals mean in scenarios of which nothing more is known. */
  public static String caveat() {
    return "Intervals are 95%, and take the scenarios for a random sample. They are optimistic for a design that was chosen in these scenarios.";
  }

  /** What the intervals mean in a problem's own scenarios. */
  public static String caveat(StudyProblem problem, ScenarioSet scenarios) {
    return "Intervals are 95%, and take the scenarios for a random sample. "
        + (problem.spreadsEvenly(scenarios == ScenarioSet.HOLDOUT)
            ? "That is cautious, since these are spread more evenly. "
            : "")
        + (scenarios == ScenarioSet.HOLDOUT
            ? "The best of many designs in the holdout is flattered a little, so test it in fresh scenarios."
            : "They are optimistic for designs that were found in these search scenarios, so confirm your choice in a holdout.");
  }

  /** Warnings that the scenarios are too few for the levels of the risks, or of a requirement. */
  public static List<String> tooFewScenarios(
      Robustness robustness, Optional<Requirement> requirement, Probabilities probabilities) {
    List<String> warnings = new ArrayList<>();
    requirement.ifPresent(
        each ->
            each.scenariosNeeded(probabilities)
                .ifPresent(
                    needed ->
                        warnings.add(
                            probabilities.size()
                                + " scenarios are too few to show a probability of "
                                + Numbers.exact(each.probability())
                                + ", even for a design that never fails in them. That takes "
                                + needed
                                + " equally likely ones")));
    for (Risk risk : robustness.risks().stream().distinct().toList()) {
      if (risk instanceof Tail tail
          && tail.level() > 0
          && tail.level() < 1
          && probabilities.size() * (1 - tail.level()) < FEWEST_IN_A_TAIL - 1e-9) {
        warnings.add(
            probabilities.size()
                + " scenarios are too few for "
                + risk
                + ", whose intervals may then be too narrow. Use at least "
                + (long) Math.ceil(FEWEST_IN_A_TAIL / (1 - tail.level()) - 1e-6));
      }
    }
    return warnings;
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
                    + percent(pattern.probability())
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

  /** Which parameter matters most to a result, and whether the indices tell the whole story. */
  public static String sensitivity(String result, Map<String, Double> indices) {
    Map.Entry<String, Double> first =
        Collections.max(indices.entrySet(), Map.Entry.comparingByValue());
    double sum = indices.values().stream().mapToDouble(Double::doubleValue).sum();
    if (Double.isNaN(sum)) {
      return result + " is the same in every scenario.";
    }
    return (first.getValue() == 0
            ? "No parameter alone explains " + result + "."
            : result
                + " depends most on "
                + first.getKey()
                + ", which alone explains "
                + percent(first.getValue())
                + " of its variance.")
        + (sum < LEAST_EXPLAINED
            ? " The indices leave "
                + percent(1 - sum)
                + " to interactions between the parameters, or to noise."
            : "")
        + (sum > MOST_EXPLAINED
            ? " The indices add up to more than 1, so some parameters are correlated, or the scenarios are few."
            : "");
  }

  /** Says which risk a design's value in an objective is. It is never the value under STR. */
  public static String ownRisks(Robustness robustness) {
    List<String> risks = robustness.risks().stream().map(Object::toString).toList();
    return "Each value is the risk of that objective on its own: "
        + String.join(", ", risks)
        + (risks.size() > 1 ? ", in that order." : ".");
  }
}
