package org.robustmo.experiments.framework.jmetal;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.jmetal.RobustProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** Gathers a generation from an algorithm that asks for each child's evaluation as it breeds it. */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
final class DeferringProblem<S extends Solution<?>> implements Problem<S> {
  private final RobustProblem<S> problem;
  private final List<S> deferred = new ArrayList<>();

  DeferringProblem(RobustProblem<S> problem) {
    this.problem = problem;
  }

  /** Only notes the solution. */
  @Override
  public S evaluate(S solution) {
    deferred.add(solution);
    return solution;
  }

  /** Evaluates the solutions that have been noted since it was last called. */
  void evaluateDeferred() {
    List<S> generation = List.copyOf(deferred);
    deferred.clear();
    problem.evaluateAll(generation);
  }

  @Override
  public S createSolution() {
    return problem.createSolution();
  }

  @Override
  public int numberOfVariables() {
    return problem.numberOfVariables();
  }

  @Override
  public int numberOfObjectives() {
    return problem.numberOfObjectives();
  }

  @Override
  public int numberOfConstraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public String name() {
    return problem.name();
  }
}
