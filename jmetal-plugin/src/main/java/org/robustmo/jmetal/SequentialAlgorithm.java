package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.sequential.SequentialMethod;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.impl.NullCrossover;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.solution.Solution;

/**
 * Runs a {@link SequentialMethod}, for a budget of a few dozen simulations. Each evaluation calls
 * the model once.
 *
 * <pre>{@code
 * var algorithm = new SequentialAlgorithm<>(problem, SequentialMethod.strHviUcb(), 8);
 * algorithm.run();
 * List<DoubleSolution> tried = algorithm.result();
 * }</pre>
 *
 * <p>The result is every design tried, in order, with the objectives as they were observed. Each
 * run starts afresh. It is not thread-safe, and cannot be serialised.
 *
 * @param <S> the type of solution, whose variables are all real
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class SequentialAlgorithm<S extends Solution<?>> implements Algorithm<List<S>> {
  private final RobustProblem<S> problem;
  private final SequentialMethod method;
  private final Budget budget;
  private Executor executor = ForkJoinPool.commonPool();
  private @Nullable SearchAlgorithmAdapter<S> adapter;

  /**
   * Prepares a search. Whether the method suits the problem is checked when it runs.
   *
   * @param problem gives the model and the robustness. Its formulation must have no preferences
   * @param method chooses each experiment
   * @param maxEvaluations exactly how many experiments a run makes; 1 or more
   * @throws InvalidInputException if that number is below 1
   */
  public SequentialAlgorithm(
      RobustProblem<S> problem, SequentialMethod method, int maxEvaluations) {
    this.problem = problem;
    this.method = method;
    this.budget =
        Budget.ofEvaluations(
            Check.between("the number of evaluations", maxEvaluations, 1, Integer.MAX_VALUE));
  }

  /**
   * Sets the threads that help to choose a design.
   *
   * @param executor by default the common fork-join pool. It changes no result, and is never shut
   *     down
   * @return this algorithm
   */
  public SequentialAlgorithm<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    SearchAlgorithm<S> search = method.algorithm(problem.uncertainProblem());
    adapter =
        new SearchAlgorithmAdapter<>(
            problem, search, budget, 1, new NullCrossover<>(), new NullMutation<>());
    adapter.setExecutor(executor).run();
  }

  /** A copy of the list of the designs tried, at any time. */
  @Override
  public List<S> result() {
    return adapter == null ? new ArrayList<>() : adapter.result();
  }

  @Override
  public String name() {
    return method.toString();
  }

  @Override
  public String description() {
    return "One noisy observation at a time, chosen by " + method;
  }
}
