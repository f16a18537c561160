package org.robustmo.internal.model;

import org.robustmo.SimulationException;

/**
 * What a {@link Simulation} does about a call that fails.
 *
 * @param retries how often the call is tried again
 * @param ends what is given up if it fails every time
 */
public record FailurePolicy(int retries, Scope ends) {
  /** Stands for a failed result: worse than any real one, yet safe to add up and to square. */
  public static final double PENALTY = 1e100;

  /** How much work a failure ends. */
  public enum Scope {
    /** The design goes on in its other scenarios. */
    SCENARIO,
    /** The design has no outputs. */
    DESIGN,
    /** A {@link SimulationException} is thrown. */
    ALL
  }

  /** The penalty with the sign that breaks a constraint, given its upper limit or infinity. */
  public static double penaltyBeyond(double max) {
    return Double.isFinite(max) ? PENALTY : -PENALTY;
  }

  boolean survivesFailures() {
    return retries > 0 || ends != Scope.ALL;
  }
}
