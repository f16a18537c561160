package org.robustmo.problem;

import org.robustmo.SimulationException;

/**
 * The user's model: what one design achieves in one scenario.
 *
 * @param <D> the type of a design
 */
@FunctionalInterface
public interface Simulator<D> {
  /**
   * Runs the model. Both arguments are copies, which it may change.
   *
   * @param scenario one value per uncertain parameter
   * @return one finite value per objective, then one per further {@link Constraint}, in the user's
   *     units and signs
   * @throws Exception to stop the search with a {@link SimulationException}
   */
  double[] simulate(D design, double[] scenario) throws Exception;
}
