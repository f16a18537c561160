package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.SCORING;

import java.util.List;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.UncertainProblem;

/** Reads a problem's key {@code requirements}, which says how its design is to be chosen. */
final class RequirementReader {
  private static final Keys KEYS = new Keys();
  private static final Key<List<Condition>> SATISFY =
      KEYS.add(
          "satisfy",
          new Codec<>(
              list ->
                  list.items().stream()
                      .flatMap(item -> item.as(Condition::parseAll).stream())
                      .toList(),
              conditions -> conditions.stream().map(Condition::toString).toList()),
          SCORING);
  private static final Key<Double> AT_LEAST =
      KEYS.add(Key.of("at-least", Codec.NUMBER, SCORING).filledWith(0.9));
  private static final Key<String> SORT = KEYS.add("sort", Codec.TEXT, SCORING);

  /** What is asked of constraints that stand for the conditions, if they state no chance. */
  private static final double NEARLY_ALWAYS = 0.99;

  private RequirementReader() {}

  static Requirement read(Yaml value, UncertainProblem<?> problem) {
    var keys = new KeyReader(value, KEYS, SATISFY);
    List<Constraint> limits =
        problem.constraints().stream()
            .filter(each -> each.holds().chanceNeeded().isPresent())
            .toList();
    List<Condition> conditions =
        keys.find(SATISFY)
            .orElseGet(
                () ->
                    limits.stream()
                        .flatMap(
                            each -> Condition.between(each.name(), each.min(), each.max()).stream())
                        .toList());
    double probability =
        keys.states(SATISFY) || keys.states(AT_LEAST)
            ? keys.get(AT_LEAST)
            : limits.stream()
                .mapToDouble(each -> each.holds().chanceNeeded().orElseThrow())
                .filter(chance -> chance < 1)
                .max()
                .orElse(NEARLY_ALWAYS);
    Check.that(
        !conditions.isEmpty(),
        "'requirements' needs a condition, such as cost<=2, unless the problem has 'constraints'");
    conditions.forEach(
        condition ->
            Choices.position("objective or output", condition.subject(), problem.outputs()));
    List<String> objectives = problem.objectives().stream().map(Objective::name).toList();
    int sort =
        keys.at(
            SORT,
            () ->
                keys.find(SORT)
                    .map(name -> Choices.position("objective", name, objectives))
                    .orElse(0));
    return new Requirement(conditions, probability, objectives.get(sort));
  }

  static Settings written(Requirement requirement) {
    return Settings.empty(KEYS)
        .with(SATISFY, requirement.conditions())
        .with(AT_LEAST, requirement.probability())
        .with(SORT, requirement.objective());
  }
}
