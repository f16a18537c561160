package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.UncertainProblem;

/**
 * A problem's key {@code requirements}, which says how its design is to be chosen. It changes no
 * run.
 */
final class RequirementKeys {
  static final String KEY = "requirements";
  private static final double DEFAULT_PROBABILITY = 0.9;

  private RequirementKeys() {}

  /**
   * Reads the key, if the problem has it, and puts it in {@code keys} with its defaults filled in.
   */
  static Optional<Requirement> read(
      Yaml yaml, UncertainProblem<?> problem, Map<String, Object> keys) {
    return yaml.find(KEY)
        .map(
            value ->
                value.at(
                    () -> {
                      Requirement requirement = requirement(value, problem);
                      Map<String, Object> stated = new LinkedHashMap<>();
                      stated.put(
                          "satisfy",
                          requirement.conditions().stream().map(Condition::toString).toList());
                      stated.put("at-least", requirement.probability());
                      stated.put("sort", requirement.objective());
                      keys.put(KEY, stated);
                      return requirement;
                    }));
  }

  private static Requirement requirement(Yaml value, UncertainProblem<?> problem) {
    Function<String, Optional<Yaml>> option =
        key ->
            value.isMapping()
                ? value.allow(List.of("satisfy", "at-least", "sort")).find(key)
                : Optional.empty();
    double probability = option.apply("at-least").map(Yaml::number).orElse(DEFAULT_PROBABILITY);
    List<Condition> conditions =
        (value.isMapping() ? value.get("satisfy") : value)
            .items().stream().flatMap(item -> item.as(Condition::parseAll).stream()).toList();
    Check.that(!conditions.isEmpty(), "'%s' needs a condition, such as cost<=2", KEY);
    conditions.forEach(
        condition ->
            Choices.position("objective or output", condition.subject(), problem.outputs()));
    List<String> objectives = problem.objectives().stream().map(Objective::name).toList();
    return new Requirement(
        conditions,
        probability,
        objectives.get(
            option
                .apply("sort")
                .map(name -> name.as(text -> Choices.position("objective", text, objectives)))
                .orElse(0)));
  }
}
