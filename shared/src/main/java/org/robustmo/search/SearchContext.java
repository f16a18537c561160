package org.robustmo.search;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.robustmo.problem.Evaluator;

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
