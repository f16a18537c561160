package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Requirement;
import org.robustmo.internal.text.Choices;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.UncertainProblem;

/**
 * All that a design must meet: a requirement and the problem's constraints, as one statement.
 *
 * @param groups the requirement's first, and then the others from the strictest
 * @param means the limits on means
 * @param objective the position of the objective that decides among the designs that qualify
 */
record Specification(List<Group> groups, List<Limit> means, int objective) {
  /** A requirement that asks for this much is the one yield, which plain constraints join. */
  private static final double NEARLY_ALWAYS = 0.99;

  /** A condition on the output at this position. */
  record Limit(Condition condition, String name, int output) {
    /** 1 if a higher value is safer, and otherwise −1. */
    double sign() {
      return Double.isFinite(condition.min()) ? 1 : -1;
    }

    /** Is negative if the value breaks the limit. */
    double slack(double value) {
      return sign() > 0 ? value - condition.min() : condition.max() - value;
    }
  }

  /**
   * Limits that must hold together.
   *
   * @param isAlways whether they were stated to hold in the worst case
   */
  record Group(List<Limit> limits, double probability, boolean isAlways) {
    /** The chance of failure that is allowed. */
    double allowed() {
      return 1 - probability;
    }

    List<Condition> conditions() {
      return limits.stream().map(Limit::condition).toList();
    }

    /** The outputs of a failed simulation are NaN, and meet nothing. */
    boolean isMetBy(double[] outputs) {
      return limits.stream().allMatch(limit -> limit.slack(outputs[limit.output]) >= 0);
    }
  }

  /**
   * Constraints with the same chance must hold together.
   *
   * @param always the probability to show for those that must always hold
   */
  static Specification of(
      UncertainProblem<?> problem, Optional<Requirement> requirement, double always) {
    List<Limit> required =
        new ArrayList<>(
            limits(problem, requirement.map(Requirement::conditions).orElse(List.of())));
    double yield = requirement.map(Requirement::probability).orElse(0.0);
    List<String> stated = required.stream().map(Specification::key).toList();
    Map<Double, List<Limit>> byChance = new TreeMap<>(Comparator.reverseOrder());
    List<Limit> means = new ArrayList<>();
    for (Constraint each : problem.constraints()) {
      double chance = each.holds().chanceNeeded().orElse(0);
      for (Limit limit : limits(problem, Condition.between(each.name(), each.min(), each.max()))) {
        boolean isStated = stated.contains(key(limit));
        if (chance == 0) {
          means.add(limit);
        } else if (chance == yield || (chance == 1 && (isStated || yield >= NEARLY_ALWAYS))) {
          required.addAll(isStated ? List.of() : List.of(limit));
        } else {
          byChance.computeIfAbsent(chance, unused -> new ArrayList<>()).add(limit);
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    if (!required.isEmpty() && yield > 0) {
      groups.add(new Group(required, yield, false));
    }
    double strictest = byChance.keySet().stream().filter(p -> p < 1).reduce(yield, Math::max);
    byChance.forEach(
        (chance, limits) ->
            groups.add(
                new Group(limits, chance < 1 ? chance : Math.max(always, strictest), chance == 1)));
    List<String> names = problem.objectives().stream().map(Objective::name).toList();
    int objective =
        requirement.map(each -> Choices.position("objective", each.objective(), names)).orElse(0);
    return new Specification(groups, means, objective);
  }

  private static String key(Limit limit) {
    return limit.output + " " + limit.condition.min() + " " + limit.condition.max();
  }

  private static List<Limit> limits(UncertainProblem<?> problem, List<Condition> conditions) {
    return conditions.stream()
        .map(
            each -> {
              int k = Choices.position("objective or output", each.subject(), problem.outputs());
              return new Limit(each, problem.outputs().get(k), k);
            })
        .toList();
  }

  /** Those of the groups, and then those on means. */
  List<Limit> limits() {
    return Stream.concat(groups.stream().flatMap(group -> group.limits.stream()), means.stream())
        .toList();
  }

  boolean isEmpty() {
    return groups.isEmpty() && means.isEmpty();
  }

  /** The least chance of failure that any group allows, or 1 if there is none. */
  double leastAllowed() {
    return groups.stream().mapToDouble(Group::allowed).min().orElse(1);
  }

  /**
   * The problem, with a constraint on each output that has limits. It takes one rule for each, so
   * the strictest group stands for the others.
   *
   * @param share the part of the allowed chance of failure that a search may use
   */
  <D> UncertainProblem<D> constraining(UncertainProblem<D> problem, double share) {
    UncertainProblem<D> constrained = problem;
    for (Group group : groups.stream().sorted(Comparator.comparing(Group::probability)).toList()) {
      Holds holds = group.isAlways ? Holds.worst() : Holds.jointChance(1 - share * group.allowed());
      for (Limit limit : group.limits) {
        double min = on(limit, group).mapToDouble(Condition::min).max().orElseThrow();
        double max = on(limit, group).mapToDouble(Condition::max).min().orElseThrow();
        constrained = constrained.withConstraint(new Constraint(limit.name, min, max, holds));
      }
    }
    return constrained;
  }

  private static Stream<Condition> on(Limit limit, Group group) {
    return group.limits.stream().filter(each -> each.output == limit.output).map(Limit::condition);
  }
}
