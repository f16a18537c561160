package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.sequential.SequentialMethod;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.impl.NullCrossover;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.solution.Solution;

/**
 * Runs a {@link SequentialMethod}. Each evaluation calls the model once. The result is every design
 * tried, in order, with the objectives as they were observed.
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

  /** An algorithm that makes exactly {@code maxEvaluations} evaluations. */
  public SequentialAlgorithm(
      RobustProblem<S> problem, SequentialMethod method, int maxEvaluations) {
    this.problem = problem;
    this.method = method;
    this.budget =
        Budget.ofEvaluations(
            Check.between("the number of evaluations", maxEvaluations, 1, Integer.MAX_VALUE));
  }

  /** The threads that help to choose a design; by default, all cores. They change no result. */
  public SequentialAlgorithm<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    adapter =
        new SearchAlgorithmAdapter<>(
            problem,
            method.algorithm(problem.uncertainProblem()),
            budget,
            1,
            new NullCrossover<>(),
            new NullMutation<>());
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
