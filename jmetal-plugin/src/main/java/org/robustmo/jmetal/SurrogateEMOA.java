package org.robustmo.jmetal;

import java.util.Optional;
import org.robustmo.InvalidInputException;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Observations;
import org.robustmo.search.internal.emoa.SurrogateEmoaSearch;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;

/**
 * A robust search for a few hundred simulations in all. It fits a model of each output, searches
 * that model as {@link RobustEMOA} searches a simulator, and chooses which design to simulate in
 * which scenario.
 *
 * <pre>{@code
 * var search = new SurrogateEMOA<>(problem, 20, Budget.ofSimulations(100), crossover, mutation);
 * search.run();
 * List<DoubleSolution> result = search.result();
 * List<PredictionError> errors = search.predictionErrors();
 * }</pre>
 *
 * <p>It never passes its budget. The objectives and constraints of its result are predicted, so
 * simulate a design before you rely on it. It publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each batch of simulations. It is not thread-safe, and cannot be
 * serialised.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class SurrogateEMOA<S extends Solution<?>> extends AbstractEMOA<S, SurrogateEMOA<S>> {
  private final SurrogateEmoaSearch<S> search;

  /**
   * Prepares a search.
   *
   * @param problem gives the robustness, the scenarios and the constraints
   * @param populationSize the most designs in the result; 1 or more
   * @param budget the most that a run may spend. Each simulation is one evaluation
   * @param crossover of which only the first child is used
   * @param mutation is applied to that child
   * @throws InvalidInputException if the population is below 1, or a variable is neither a number
   *     nor a label
   */
  public SurrogateEMOA(
      RobustProblem<S> problem,
      int populationSize,
      Budget budget,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    this(
        problem,
        new SurrogateEmoaSearch<>(problem.uncertainProblem()),
        budget,
        populationSize,
        crossover,
        mutation);
  }

  private SurrogateEMOA(
      RobustProblem<S> problem,
      SurrogateEmoaSearch<S> search,
      Budget budget,
      int populationSize,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    super(problem, search, budget, populationSize, crossover, mutation);
    this.search = search;
  }

  /**
   * Has it start from earlier simulations, which cost nothing of its budget.
   *
   * @param simulations with a column for each variable, uncertain parameter, objective and
   *     constrained output. A row without results has failed
   * @return this algorithm
   */
  public SurrogateEMOA<S> setHistory(Observations simulations) {
    search.startingFrom(Optional.of(simulations));
    return this;
  }

  @Override
  public String description() {
    return "Selection by a robust indicator, on a surrogate model of the simulator";
  }
}
