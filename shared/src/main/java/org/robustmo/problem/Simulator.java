package org.robustmo.problem;

import org.robustmo.SimulationException;

/**
 * The user's model: what one design achieves in one scenario. {@link UncertainProblem} has an
 * example.
 *
 * <p>Threads take turns to call it, unless it is {@linkplain UncertainProblem.Builder#threadSafe
 * declared thread-safe}. It should give the same response to the same arguments, so a model with
 * randomness of its own should take its seed from the scenario.
 *
 * @param <D> the type of a design
 */
@FunctionalInterface
public interface Simulator<D> {
  /**
   * Runs the model. Both arguments are copies, which it may change.
   *
   * @param design for a problem of variables, one number for each. An integer is already rounded,
   *     and a label is its position from 0
   * @param scenario one value per uncertain parameter, in the order in which they were declared,
   *     without the errors of any noise
   * @return one finite value per objective, then one for each other output that has a {@link
   *     Constraint}, then one for each further output, all in the user's units and signs
   * @throws Exception if the model fails. By default that stops the search with a {@link
   *     SimulationException}
   */
  double[] simulate(D design, double[] scenario) throws Exception;
}
