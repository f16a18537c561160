package org.robustmo.search;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;

/**
 * What a framework supplies to a {@link SearchAlgorithm}. Call it on the algorithm's own thread.
 * The plugins implement it; a later release may add default methods.
 *
 * @param <S> the framework's type of solution
 */
public interface SearchContext<S> {
  /**
   * Gives access to the model, the problem and the budget.
   *
   * @return an evaluator whose counts started with this search
   */
  Evaluator<S> evaluator();

  /**
   * The population that the user asked for.
   *
   * @return 1 or more
   */
  int populationSize();

  /**
   * Makes a solution at random.
   *
   * @return a solution that is not yet evaluated
   */
  S newSolution();

  /**
   * Makes a solution with these variables, as differential evolution or a local search needs.
   *
   * <pre>{@code
   * double[] variables = context.variables(best);
   * variables[0] += 0.1;
   * var neighbour = context.newSolution(variables);
   * }</pre>
   *
   * @param variables laid out as {@link #variables} are. A value beyond a bound is put on it
   * @return a solution that is not yet evaluated
   * @throws InvalidInputException as {@link Evaluator#setVariables} does
   */
  default S newSolution(double[] variables) {
    S solution = newSolution();
    evaluator().setVariables(solution, variables);
    return solution;
  }

  /**
   * Reads a solution's variables. The problem's {@link UncertainProblem#region} has their names and
   * bounds.
   *
   * @param solution any of the problem's
   * @return a new array, in the user's units. Integers are rounded, and a label is its position
   * @throws InvalidInputException if a variable is of another kind, such as a permutation
   */
  default double[] variables(S solution) {
    return evaluator().variables(solution);
  }

  /**
   * Makes a child by the framework's crossover and mutation. No parent is changed.
   *
   * @param parents is asked for as many parents as the operators need
   * @return a solution that is not yet evaluated
   */
  S breed(Supplier<S> parents);

  /**
   * Draws a whole number from the framework's generator.
   *
   * @param bound 1 or more
   * @return a number from 0 up to, but without, the bound
   */
  int random(int bound);

  /**
   * Draws a seed from the framework's generator.
   *
   * @return a seed for a generator of the algorithm's own
   */
  long newSeed();

  /**
   * Threads for work that can be shared out, such as {@link Evaluator#evaluateAll}.
   *
   * @return the executor that the user chose
   */
  Executor executor();
}
