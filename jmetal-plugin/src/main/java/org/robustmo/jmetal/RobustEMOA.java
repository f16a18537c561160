package org.robustmo.jmetal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.robustmo.InvalidInputException;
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
 * <pre>{@code
 * var emoa =
 *     new RobustEMOA<>(
 *         problem, 20, 400, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20));
 * emoa.run();
 * List<DoubleSolution> answer = emoa.result();
 * }</pre>
 *
 * <p>It takes the problem's robustness, scale and constraints, and any encoding that has operators.
 * Each evaluation simulates all the search scenarios; if those are costly, use {@link RacingEMOA}.
 *
 * <p>Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each generation. Its result is its whole population. It is not
 * thread-safe, and cannot be serialised.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class RobustEMOA<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final RobustEmoaSearch<S> search = new RobustEmoaSearch<>();
  private final SearchAlgorithmAdapter<S> adapter;

  /**
   * Prepares a search.
   *
   * @param problem gives the robustness, the scenarios and the constraints
   * @param populationSize the number of designs in the result; 1 or more
   * @param maxEvaluations exactly how many designs a run evaluates, including the first population,
   *     and so at least that many
   * @param crossover of which only the first child is used
   * @param mutation is applied to that child
   * @throws InvalidInputException if either number is too small
   */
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

  /**
   * Sets what it selects by.
   *
   * @param indicator the hypervolume, which is the default, or an R2 indicator
   * @return this algorithm
   * @throws InvalidInputException for IGD, whose targets a search does not have
   */
  public RobustEMOA<S> setIndicator(Indicator indicator) {
    search.change(settings -> settings.withIndicator(indicator));
    return this;
  }

  /**
   * Sets how many preferences it keeps values under. More tell designs apart more finely, and take
   * more time and memory.
   *
   * @param count up to 1,000,000. The default, 0, stands for 8 per member and at least 256, or for
   *     fewer if the robustness values sets
   * @return this algorithm
   * @throws InvalidInputException if the count is out of range
   */
  public RobustEMOA<S> setDirections(int count) {
    search.change(settings -> settings.withDirections(count));
    return this;
  }

  /**
   * Sets how many children are bred together, and simulated in parallel. Only a thread-safe model
   * gains from that.
   *
   * @param count from 1, the default, to 1,000,000. The result depends on it, but never on the
   *     number of threads
   * @return this algorithm
   * @throws InvalidInputException if the count is out of range
   */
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
   * @throws InvalidInputException if the share is out of range
   */
  public RobustEMOA<S> setOperatorShare(double share) {
    search.change(settings -> settings.withOperatorShare(share));
    return this;
  }

  /**
   * Sets the threads that help to simulate a batch.
   *
   * @param executor by default the common fork-join pool. It changes no result, and is never shut
   *     down
   * @return this algorithm
   */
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
