package org.robustmo.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;

/**
 * A limit on one objective or {@linkplain Outcomes#output output}, in the user's units, such as
 * {@code cost<=2}. Unlike a constraint, it judges finished designs and does not steer a search.
 * {@link Candidates} has an example. Immutable and thread-safe, and prints as {@link #parseAll}
 * reads it.
 */
public final class Condition {
  private static final Pattern FORM = Pattern.compile("(?s)(.+)([<>]=?|[≤≥])([^<>=]+)");

  private final String subject;
  private final String relation;
  private final double limit;

  private Condition(String subject, String relation, double limit) {
    this.subject = subject;
    this.relation = relation;
    this.limit = limit;
  }

  /**
   * Reads conditions such as {@code cost<=2, yield>0.9}.
   *
   * @param text one or more conditions, separated by commas. Each is a name, then one of &lt;,
   *     &lt;=, ≤, &gt;, &gt;= and ≥, then a finite number
   * @return an unmodifiable list, in that order. The names are checked only when the conditions are
   *     used
   * @throws InvalidInputException if a condition is not like that
   */
  public static List<Condition> parseAll(String text) {
    List<Condition> conditions = new ArrayList<>();
    for (String each : text.split(",", -1)) {
      Matcher parts = FORM.matcher(each);
      Check.that(
          parts.matches(),
          "cannot read the condition '%s'. Write it like cost<=2 or yield>0.9",
          each);
      String relation = parts.group(2).replace("≤", "<=").replace("≥", ">=");
      double limit = Numbers.parse("the limit in '" + each + "'", parts.group(3));
      conditions.add(new Condition(parts.group(1).strip(), relation, limit));
    }
    return List.copyOf(conditions);
  }

  /**
   * What it limits.
   *
   * @return the name of the objective or output, whose case does not matter
   */
  public String subject() {
    return subject;
  }

  /**
   * The least value that meets it.
   *
   * @return its limit, the next number above a strict limit, or −∞ if it is an upper limit
   */
  public double min() {
    return relation.startsWith("<")
        ? Double.NEGATIVE_INFINITY
        : relation.endsWith("=") ? limit : Math.nextUp(limit);
  }

  /**
   * The greatest value that meets it.
   *
   * @return its limit, the next number below a strict limit, or ∞ if it is a lower limit
   */
  public double max() {
    return relation.startsWith(">")
        ? Double.POSITIVE_INFINITY
        : relation.endsWith("=") ? limit : Math.nextDown(limit);
  }

  /**
   * The conditions that a value lies in a range.
   *
   * @param subject the name of an objective or another output
   * @param min the least value, or −∞
   * @param max the greatest value, or ∞
   * @return one for each finite end
   */
  public static List<Condition> between(String subject, double min, double max) {
    return Stream.of(new Condition(subject, ">=", min), new Condition(subject, "<=", max))
        .filter(each -> Double.isFinite(each.limit))
        .toList();
  }

  /**
   * Says for each scenario whether the outcomes meet the condition. A value that is not known does
   * not, and nor does a scenario in which the model failed.
   */
  IntPredicate in(Outcomes outcomes, List<Objective> objectives) {
    if (outcomes.isMissing()) {
      return n -> false;
    }
    double[] values = valuesOf(subject, outcomes, objectives);
    return n ->
        values[n] == limit
            ? relation.endsWith("=")
            : relation.startsWith("<") ? values[n] < limit : values[n] > limit;
  }

  /** How many standard deviations lie between the mean of some rows and the limit. */
  double room(Outcomes outcomes, List<Objective> objectives, int[] rows) {
    double[] values = valuesOf(subject, outcomes, objectives);
    double[] slacks =
        Arrays.stream(rows)
            .mapToDouble(n -> relation.startsWith("<") ? limit - values[n] : values[n] - limit)
            .filter(Double::isFinite)
            .toArray();
    double room = StatUtils.mean(slacks) / Math.sqrt(StatUtils.variance(slacks));
    return Double.isNaN(room) ? 0 : room;
  }

  /** Says for each scenario whether the outcomes meet all the conditions. */
  static IntPredicate allIn(
      List<Condition> conditions, Outcomes outcomes, List<Objective> objectives) {
    return conditions.stream()
        .map(condition -> condition.in(outcomes, objectives))
        .reduce(n -> true, IntPredicate::and);
  }

  /**
   * The values of the objective or the output with this name, in any case; NaN where the model
   * failed.
   */
  static double[] valuesOf(String name, Outcomes outcomes, List<Objective> objectives) {
    List<String> names =
        Stream.concat(objectives.stream().map(Objective::name), outcomes.outputNames().stream())
            .toList();
    String kind = names.size() > objectives.size() ? "objective or output" : "objective";
    int k = Choices.position(kind, name, names);
    double[] values = k < objectives.size() ? outcomes.column(k) : outcomes.output(names.get(k));
    outcomes.penalised().stream().forEach(n -> values[n] = Double.NaN);
    return values;
  }

  @Override
  public String toString() {
    return subject + relation + Numbers.exact(limit);
  }
}
