package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.search.internal.emoa.RobustEmoaSearch;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;

/**
 * A steady-state algorithm that sees each design's whole robust front. It keeps every member's
 * value under many preferences, and drops the one whose loss costs the robust indicator least.
 *
 * <p>It takes the problem's robustness, scale and constraints, and any encoding that has operators.
 * Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each generation. Its result is its whole population.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class RobustEMOA<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final RobustEmoaSearch<S> search = new RobustEmoaSearch<>();
  private final SearchAlgorithmAdapter<S> adapter;

  /** An algorithm that makes exactly {@code maxEvaluations} evaluations. */
  public RobustEMOA(
      RobustProblem<S> problem,
      int populationSize,
      int maxEvaluations,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    Check.between("the population", populationSize, 1, Integer.MAX_VALUE);
    Check.between("the number of evaluations", maxEvaluations, populationSize, Integer.MAX_VALUE);
    adapter =
        new SearchAlgorithmAdapter<>(
            problem,
            search,
            Budget.ofEvaluations(maxEvaluations),
            populationSize,
            crossover,
            mutation);
  }

  /** Selects by the hypervolume, which is the default, or by an R2 indicator. */
  public RobustEMOA<S> setIndicator(Indicator indicator) {
    search.change(settings -> settings.withIndicator(indicator));
    return this;
  }

  /** Keeps values under this many preferences. 0, the default, is 8 per member and at least 256. */
  public RobustEMOA<S> setDirections(int count) {
    search.change(settings -> settings.withDirections(count));
    return this;
  }

  /** Breeds this many children at a time, and simulates them in parallel. The default is 1. */
  public RobustEMOA<S> setBatchSize(int count) {
    search.change(settings -> settings.withBatchSize(count));
    return this;
  }

  /**
   * Sets how many children the given operators breed, where those are SBX and polynomial mutation.
   * The others come from differential evolution and uniform mutation.
   *
   * @param share from 0 to 1; by default 0.25
   * @return this algorithm
   */
  public RobustEMOA<S> setOperatorShare(double share) {
    search.change(settings -> settings.withOperatorShare(share));
    return this;
  }

  /** The threads that help to simulate a batch; by default, all cores. They change no result. */
  public RobustEMOA<S> setExecutor(Executor executor) {
    adapter.setExecutor(executor);
    return this;
  }

  @Override
  public void run() {
    adapter.run();
  }

  /** A copy of the list of the whole population, at any time. */
  @Override
  public List<S> result() {
    return adapter.result();
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    return adapter.observable();
  }

  @Override
  public String name() {
    return "RobustEMOA";
  }

  @Override
  public String description() {
    return "Steady-state selection by a robust indicator";
  }
}
