package org.robustmo.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;

/** A requirement on one objective, in the user's units, such as {@code cost<=2}. Immutable. */
public final class Condition {
  private static final Pattern FORM = Pattern.compile("(?s)(.+)([<>]=?|[≤≥])([^<>=]+)");

  private final String objective;
  private final String relation;
  private final double limit;

  private Condition(String objective, String relation, double limit) {
    this.objective = objective;
    this.relation = relation;
    this.limit = limit;
  }

  /** Reads conditions separated by commas, each with one of &lt;, &lt;=, &gt; and &gt;=. */
  public static List<Condition> parseAll(String text) {
    List<Condition> conditions = new ArrayList<>();
    for (String each : text.split(",", -1)) {
      Matcher parts = FORM.matcher(each);
      Check.that(
          parts.matches(),
          "cannot read the condition '%s'. Write it like cost<=2 or yield>0.9",
          each);
      String relation = parts.group(2).replace("≤", "<=").replace("≥", ">=");
      conditions.add(
          new Condition(
              parts.group(1).strip(),
              relation,
              Numbers.parse("the limit in '" + each + "'", parts.group(3))));
    }
    return List.copyOf(conditions);
  }

  /** Says for each scenario whether the outcomes meet the condition. */
  IntPredicate in(Outcomes outcomes, List<Objective> objectives) {
    List<String> names = objectives.stream().map(Objective::name).toList();
    int m =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(objective))
            .findFirst()
            .orElseThrow(() -> Choices.unknown("objective", objective, names));
    return n ->
        outcomes.get(n, m) == limit
            ? relation.endsWith("=")
            : (outcomes.get(n, m) < limit) == relation.startsWith("<");
  }

  @Override
  public String toString() {
    return objective + relation + Numbers.exact(limit);
  }
}
