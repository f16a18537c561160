package org.robustmo.jmetal;

import org.robustmo.InvalidInputException;
import org.robustmo.problem.Budget;
import org.robustmo.search.internal.emoa.RacingEmoaSearch;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;

/**
 * A robust search for few simulations. It selects and breeds as {@link RobustEMOA} does, but
 * simulates poor designs and early generations in only a few of the scenarios, and estimates the
 * rest.
 *
 * <pre>{@code
 * var racing = new RacingEMOA<>(problem, 20, Budget.ofSimulations(2_000), crossover, mutation);
 * racing.run();
 * List<DoubleSolution> result = racing.result();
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
public final class RacingEMOA<S extends Solution<?>> extends AbstractEMOA<S, RacingEMOA<S>> {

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
    super(problem, new RacingEmoaSearch<>(), budget, populationSize, crossover, mutation);
    RacingEmoaSearch.requireFit(budget, problem.uncertainProblem().scenarios().size());
  }

  @Override
  public String description() {
    return "Selection by a robust indicator, with few scenarios spent on poor designs";
  }
}
