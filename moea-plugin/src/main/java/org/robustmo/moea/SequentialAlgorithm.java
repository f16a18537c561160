package org.robustmo.moea;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.robustmo.search.internal.sequential.SequentialSearch;
import org.robustmo.sequential.SequentialMethod;

/**
 * Runs a {@link SequentialMethod}. Each step is one evaluation, which calls the model once. The
 * result is every design tried, in order, with the objectives as they were observed.
 *
 * <p>By name it is {@code STR-HVI-UCB}, {@code MARS}, {@code NParEGO}, {@code NEHVI} or {@code
 * Sobol}, with {@linkplain SequentialMethod#withProperties these properties}. It cannot be saved in
 * a checkpoint.
 */
public final class SequentialAlgorithm extends AbstractAlgorithm {
  private final String name;
  private final List<Solution> tried = new ArrayList<>();

  /** Behind a lambda, since an instrumenter reads every field and fails on the JDK's. */
  private final Runnable experiment;

  private Executor executor = task -> ForkJoinPool.commonPool().execute(task);
  private long seed;

  /** Refuses a method whose settings do not suit the problem. */
  public SequentialAlgorithm(RobustProblem problem, SequentialMethod method) {
    super(problem);
    var campaign =
        new SequentialSearch(
            method.plan().settings(),
            problem.uncertainProblem(),
            problem.robustness(),
            task -> executor.execute(task));
    this.name = method.toString();
    this.experiment =
        () -> {
          Solution solution = problem.newSolution();
          campaign.step(
              (design, scenario, errors) -> problem.experiment(solution, design, scenario, errors),
              seed);
          tried.add(solution);
          numberOfEvaluations++;
        };
  }

  /** The threads that help to choose a design; by default, all cores. They change no result. */
  @SuppressWarnings("UnnecessaryMethodReference") // It hides the pool from an instrumenter.
  public void setExecutor(Executor executor) {
    this.executor = executor::execute;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void initialize() {
    super.initialize();
    seed = PRNG.getRandom().nextLong();
    experiment.run();
  }

  @Override
  protected void iterate() {
    experiment.run();
  }

  @Override
  public NondominatedPopulation getResult() {
    return RobustIndicator.unfiltered(tried);
  }

  @Override
  public void saveState(java.io.ObjectOutputStream stream) throws IOException {
    throw new java.io.NotSerializableException(name + " cannot be saved in a checkpoint");
  }
}
