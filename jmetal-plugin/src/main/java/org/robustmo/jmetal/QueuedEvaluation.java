package org.robustmo.jmetal;

import java.util.List;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/**
 * Evaluates each generation of a jMetal algorithm through {@link RobustProblem#evaluateAll}, so
 * that its simulations overlap. The result is that of jMetal's sequential evaluation, even under a
 * seed. It serves the component algorithms and the classic ones alike:
 *
 * <pre>{@code
 * RobustProblem<DoubleSolution> shared = problem.withExecutor(executor);
 * var nsga =
 *     new NSGAIIBuilder<>(shared, 20, 20, crossover, mutation)
 *         .setEvaluation(new QueuedEvaluation<>(shared))
 *         .setTermination(new TerminationByEvaluations(400))
 *         .build();
 * }</pre>
 *
 * <p>It is not thread-safe, and cannot be serialised.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class QueuedEvaluation<S extends Solution<?>>
    implements Evaluation<S>, SolutionListEvaluator<S> {
  private final RobustProblem<S> problem;
  private int computed;

  /**
   * Prepares to evaluate.
   *
   * @param problem the one that the algorithm is given
   */
  public QueuedEvaluation(RobustProblem<S> problem) {
    this.problem = problem;
  }

  @Override
  public List<S> evaluate(List<S> solutions) {
    problem.evaluateAll(solutions);
    computed = solutions.size();
    return solutions;
  }

  /** Evaluates the solutions of the problem that it was made for, whichever is named here. */
  @Override
  public List<S> evaluate(List<S> solutions, Problem<S> same) {
    return evaluate(solutions);
  }

  /** The size of the latest generation, as in jMetal's own evaluations. */
  @Override
  public int computedEvaluations() {
    return computed;
  }

  @Override
  public Problem<S> problem() {
    return problem;
  }

  /** Does nothing, since it owns no threads. */
  @Override
  public void shutdown() {}
}
