package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.robustmo.internal.Check;
import org.robustmo.search.internal.sequential.SequentialSearch;
import org.robustmo.sequential.SequentialMethod;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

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
  private final int maxEvaluations;
  private final List<S> tried = new ArrayList<>();
  private Executor executor = ForkJoinPool.commonPool();

  /** An algorithm that makes exactly {@code maxEvaluations} evaluations. */
  public SequentialAlgorithm(
      RobustProblem<S> problem, SequentialMethod method, int maxEvaluations) {
    this.problem = problem;
    this.method = method;
    this.maxEvaluations =
        Check.between("the number of evaluations", maxEvaluations, 1, Integer.MAX_VALUE);
  }

  /** The threads that help to choose a design; by default, all cores. They change no result. */
  public SequentialAlgorithm<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    var campaign =
        new SequentialSearch(
            method.plan().settings(), problem.uncertainProblem(), problem.robustness(), executor);
    long seed = Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
    tried.clear();
    while (tried.size() < maxEvaluations) {
      S solution = problem.createSolution();
      campaign.step(
          (design, scenario, errors) -> problem.experiment(solution, design, scenario, errors),
          seed);
      tried.add(solution);
    }
  }

  /** A copy of the list of the designs tried, at any time. */
  @Override
  public List<S> result() {
    return new ArrayList<>(tried);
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
