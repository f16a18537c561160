package org.robustmo.moea;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.ThresholdConstraint;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;

/** An ordinary problem as a simulator, with its own senses and kinds of constraint. */
final class WrappedProblem implements Simulator<Solution> {
  private final Problem problem;
  private final List<Objective> objectives;

  private WrappedProblem(Problem problem, List<Objective> objectives) {
    this.problem = problem;
    this.objectives = objectives;
  }

  /** The problem, as yet without uncertain parameters. It is not evaluated. */
  static UncertainProblem<Solution> of(Problem problem) {
    Solution template = problem.newSolution();
    String name =
        problem.getName() == null || problem.getName().isBlank() ? "problem" : problem.getName();
    UncertainProblem.Builder builder = UncertainProblem.builder(name).boundedInputs();
    List<Objective> objectives = new ArrayList<>();
    for (String objective :
        names("f", template.getNumberOfObjectives(), m -> template.getObjective(m).getName())) {
      boolean maximised = template.getObjective(objectives.size()) instanceof Maximize;
      objectives.add(new Objective(objective, maximised));
      builder = maximised ? builder.maximise(objective) : builder.minimise(objective);
    }
    // A constraint that shares an objective's name would be taken for a limit on that objective.
    Set<String> taken = objectives.stream().map(Objective::name).collect(Collectors.toSet());
    for (String constraint :
        names("c", template.getNumberOfConstraints(), c -> template.getConstraint(c).getName())) {
      builder.constraint(
          Constraint.atMost(taken.contains(constraint) ? constraint + " limit" : constraint, 0));
    }
    Variable[] variables =
        IntStream.range(0, template.getNumberOfVariables())
            .mapToObj(template::getVariable)
            .toArray(Variable[]::new);
    return builder.build(SolutionSpace.of(variables), new WrappedProblem(problem, objectives));
  }

  /** The given names, with numbered ones for those that are missing; all numbered if any repeat. */
  static List<String> names(String prefix, int count, IntFunction<@Nullable String> given) {
    List<String> numbered = IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = given.apply(i);
      names.add(name == null || name.isBlank() ? numbered.get(i) : name);
    }
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() == count
        ? names
        : numbered;
  }

  /** Locks the problem itself, since the user may wrap one instance more than once. */
  @Override
  public double[] simulate(Solution design, double[] scenario) {
    Solution solution;
    synchronized (problem) {
      solution = problem.newSolution();
      for (int i = 0; i < design.getNumberOfVariables(); i++) {
        solution.setVariable(i, design.getVariable(i));
      }
      problem.evaluate(solution);
    }
    double[] outputs = new double[objectives.size() + solution.getNumberOfConstraints()];
    for (int m = 0; m < objectives.size(); m++) {
      // The canonical value is right even if the problem declares a sense only as it evaluates.
      outputs[m] = -objectives.get(m).sign() * solution.getObjective(m).getCanonicalValue();
    }
    for (int c = 0; c < solution.getNumberOfConstraints(); c++) {
      outputs[objectives.size() + c] = excess(solution.getConstraint(c));
    }
    return outputs;
  }

  /** Above 0 if the constraint is broken. Otherwise it is minus the slack, which a mean needs. */
  private static double excess(org.moeaframework.core.constraint.Constraint constraint) {
    double value = constraint.getValue();
    if (Double.isNaN(value) || constraint.isViolation()) {
      return Double.isNaN(value) ? value : constraint.getMagnitudeOfViolation();
    }
    if (constraint instanceof LessThan || constraint instanceof LessThanOrEqual) {
      return Math.min(0, value - ((ThresholdConstraint) constraint).getThreshold());
    }
    if (constraint instanceof GreaterThan || constraint instanceof GreaterThanOrEqual) {
      return Math.min(0, ((ThresholdConstraint) constraint).getThreshold() - value);
    }
    return constraint instanceof Between range
        ? Math.min(0, Math.max(range.getLower() - value, value - range.getUpper()))
        : 0;
  }
}
