package org.robustmo.moea;

import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.internal.NumericProblems;

/**
 * An uncertain problem as an ordinary MOEA Framework problem, for any of its algorithms.
 *
 * <p>A solution's objectives are those of the {@link Formulation}, and all are minimised, because
 * the framework's crowding distance is 0 for maximised ones. {@link #riskValues} gives the user's
 * own signs.
 */
public final class RobustProblem extends AbstractRobustProblem<Solution, RobustProblem>
    implements Problem {
  private final List<Variable> variables;

  private RobustProblem(Settings<Solution> settings, List<Variable> variables) {
    super(settings);
    this.variables = variables;
  }

  /** Adapts a problem that was described with {@link UncertainProblem.Builder#variable}. */
  public static RobustProblem of(UncertainProblem<?> problem) {
    UncertainProblem<double[]> numeric = NumericProblems.require(problem);
    return new RobustProblem(
        defaults(numeric, RobustProblem::values), NumericProblems.variables(numeric));
  }

  /** Reads variables only: a distributed solution deadlocks on most other getters. */
  private static double[] values(Solution solution) {
    double[] values = new double[solution.getNumberOfVariables()];
    Arrays.setAll(values, i -> RealVariable.getReal(solution.getVariable(i)));
    return values;
  }

  @Override
  protected RobustProblem with(Settings<Solution> settings) {
    return new RobustProblem(settings, variables);
  }

  @Override
  public String getName() {
    return uncertainProblem().name();
  }

  @Override
  public int getNumberOfVariables() {
    return variables.size();
  }

  @Override
  public int getNumberOfObjectives() {
    return searchObjectiveCount();
  }

  @Override
  public int getNumberOfConstraints() {
    return 0;
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjectiveValues(searchObjectives(solution));
  }

  @Override
  public Solution newSolution() {
    var solution =
        new Solution(getNumberOfVariables(), getNumberOfObjectives(), getNumberOfConstraints());
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      solution.setVariable(i, new RealVariable(variable.name(), variable.min(), variable.max()));
    }
    for (int m = 0; m < getNumberOfObjectives(); m++) {
      solution.setObjective(m, new Minimize());
    }
    return solution;
  }

  @Override
  public void close() {}
}
