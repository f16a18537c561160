package org.robustmo.jmetal;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.search.internal.emoa.RobustEmoaSearch;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;

/**
 * A steady-state algorithm that sees each design's whole robust front. It keeps every member's
 * value under many preferences, and drops the one whose loss costs the robust indicator least.
 *
 * <pre>{@code
 * var emoa =
 *     new RobustEMOA<>(
 *         problem, 20, 400, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20));
 * emoa.run();
 * List<DoubleSolution> result = emoa.result();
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
public final class RobustEMOA<S extends Solution<?>> extends AbstractEMOA<S, RobustEMOA<S>> {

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
    super(
        problem,
        new RobustEmoaSearch<>(),
        budget(populationSize, maxEvaluations),
        populationSize,
        crossover,
        mutation);
  }

  private static Budget budget(int populationSize, int maxEvaluations) {
    Check.between("the population", populationSize, 1, Integer.MAX_VALUE);
    Check.between("the number of evaluations", maxEvaluations, populationSize, Integer.MAX_VALUE);
    return Budget.ofEvaluations(maxEvaluations);
  }

  @Override
  public String description() {
    return "Steady-state selection by a robust indicator";
  }
}
