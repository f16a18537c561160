package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.robustmo.InvalidInputException;
import org.robustmo.indicator.Indicator;
import org.robustmo.problem.Budget;
import org.robustmo.search.internal.emoa.RacingEmoaSearch;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;

/**
 * A robust search for few simulations. It selects and breeds as {@link RobustEMOA} does, but
 * simulates poor designs and early generations in only a few of the scenarios, and estimates the
 * rest.
 *
 * <pre>{@code
 * var racing = new RacingEMOA<>(problem, 20, Budget.ofSimulations(2_000), crossover, mutation);
 * racing.run();
 * List<DoubleSolution> answer = racing.result();
 * }</pre>
 *
 * <p>It plans by its budget, and never passes it. Its final result is known in all the search
 * scenarios. Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code
 * POPULATION} and {@code COMPUTING_TIME} after each generation. The objectives of such an early
 * population may stand for only some of the scenarios. It is not thread-safe, and cannot be
 * serialised.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class RacingEMOA<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final RacingEmoaSearch<S> search = new RacingEmoaSearch<>();
  private final SearchAlgorithmAdapter<S> adapter;

  /**
   * Prepares a search.
   *
   * @param problem gives the robustness, the scenarios and the constraints
   * @param populationSize the most designs in the result; 1 or more
   * @param budget the most that a run may spend
   * @param crossover of which only the first child is used
   * @param mutation is applied to that child
   * @throws InvalidInputException if the population is below 1, or the budget has no limit or does
   *     not pay for one design in all the scenarios
   */
  public RacingEMOA(
      RobustProblem<S> problem,
      int populationSize,
      Budget budget,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    RacingEmoaSearch.requireFit(budget, problem.uncertainProblem().scenarios().size());
    adapter =
        new SearchAlgorithmAdapter<>(problem, search, budget, populationSize, crossover, mutation);
  }

  /**
   * Sets what it selects by.
   *
   * @param indicator the hypervolume, which is the default, or an R2 indicator
   * @return this algorithm
   * @throws InvalidInputException for IGD, whose targets a search does not have
   */
  public RacingEMOA<S> setIndicator(Indicator indicator) {
    search.change(settings -> settings.withIndicator(indicator));
    return this;
  }

  /**
   * Sets how many preferences it keeps values under.
   *
   * @param count up to 1,000,000. The default, 0, stands for 8 per member and at least 256, or for
   *     fewer if the robustness values sets
   * @return this algorithm
   * @throws InvalidInputException if the count is out of range
   */
  public RacingEMOA<S> setDirections(int count) {
    search.change(settings -> settings.withDirections(count));
    return this;
  }

  /**
   * Sets how many children are bred together, and simulated in parallel.
   *
   * @param count from 1, the default, to 1,000,000. The result depends on it, but never on the
   *     number of threads
   * @return this algorithm
   * @throws InvalidInputException if the count is out of range
   */
  public RacingEMOA<S> setBatchSize(int count) {
    search.change(settings -> settings.withBatchSize(count));
    return this;
  }

  /**
   * Sets the share of children that the given operators breed, as {@link
   * RobustEMOA#setOperatorShare} does.
   *
   * @param share from 0 to 1; by default 0.25
   * @return this algorithm
   * @throws InvalidInputException if the share is out of range
   */
  public RacingEMOA<S> setOperatorShare(double share) {
    search.change(settings -> settings.withOperatorShare(share));
    return this;
  }

  /**
   * Sets the threads that help to simulate a batch; by default, all cores.
   *
   * @param executor changes no result
   * @return this algorithm
   */
  public RacingEMOA<S> setExecutor(Executor executor) {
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
    return search.name();
  }

  @Override
  public String description() {
    return "Selection by a robust indicator, with few scenarios spent on poor designs";
  }
}
