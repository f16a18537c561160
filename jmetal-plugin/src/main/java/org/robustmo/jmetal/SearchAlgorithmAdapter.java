package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.PredictionError;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.SearchLoop;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;

/**
 * A {@link SearchAlgorithm} as a jMetal algorithm, with jMetal's operators and random numbers.
 *
 * <pre>{@code
 * var search =
 *     new SearchAlgorithmAdapter<>(
 *         problem, new RTEA<>(), Budget.ofSimulations(2_000), 20, crossover, mutation);
 * search.run();
 * List<DoubleSolution> result = search.result();
 * }</pre>
 *
 * <p>Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each step. Each run starts afresh, with the whole budget. It is not
 * thread-safe, and cannot be serialised.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public sealed class SearchAlgorithmAdapter<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> permits AbstractEMOA {
  private final RobustProblem<S> problem;
  private final SearchAlgorithm<S> algorithm;
  private final Budget budget;
  private final int populationSize;
  private final CrossoverOperator<S> crossover;
  private final MutationOperator<S> mutation;
  private final Observable<Map<String, Object>> observable;
  private Executor executor = ForkJoinPool.commonPool();
  private @Nullable SearchLoop<S> loop;

  /**
   * Prepares a search.
   *
   * @param problem counts what the search spends
   * @param algorithm must not be running elsewhere
   * @param budget the most that a run may spend
   * @param populationSize the population that the algorithm is told of; 1 or more
   * @param crossover of which only the first child is used
   * @param mutation is applied to that child
   * @throws InvalidInputException if the population is below 1
   */
  public SearchAlgorithmAdapter(
      RobustProblem<S> problem,
      SearchAlgorithm<S> algorithm,
      Budget budget,
      int populationSize,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    this.problem = problem;
    this.algorithm = algorithm;
    this.budget = budget;
    this.populationSize = Check.between("the population", populationSize, 1, Integer.MAX_VALUE);
    this.crossover = crossover;
    this.mutation = mutation;
    this.observable = new DefaultObservable<>(algorithm.name());
  }

  /**
   * Sets the threads that the algorithm may use; by default, all cores.
   *
   * @param executor changes no result
   * @return this algorithm
   */
  public SearchAlgorithmAdapter<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    long start = System.currentTimeMillis();
    Evaluator<S> evaluator = problem.evaluator().within(budget);
    var context =
        new JMetalContext<>(problem, evaluator, populationSize, crossover, mutation, executor);
    var running = new SearchLoop<>(algorithm, context);
    loop = running;
    do {
      running.advance();
      Map<String, Object> state = new HashMap<>();
      state.put("EVALUATIONS", running.evaluations());
      state.put("POPULATION", result());
      state.put("COMPUTING_TIME", System.currentTimeMillis() - start);
      observable.setChanged();
      observable.notifyObservers(state);
    } while (!running.isFinished());
  }

  /** A copy of the list of the algorithm's result. */
  @Override
  public List<S> result() {
    return loop == null ? new ArrayList<>() : loop.result();
  }

  /**
   * Says how well the algorithm's surrogate model has predicted so far.
   *
   * @return one for each modelled output; none if it has no model, or has not yet tested it
   */
  public final List<PredictionError> predictionErrors() {
    return loop == null ? List.of() : loop.predictionErrors();
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    return observable;
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public String description() {
    return algorithm.name() + ", which runs in both jMetal and MOEA Framework";
  }
}
