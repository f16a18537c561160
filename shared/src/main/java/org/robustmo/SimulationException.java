package org.robustmo;

import org.jspecify.annotations.Nullable;

/**
 * A model threw, or returned something other than one finite number for each of its outputs. The
 * message names the design, the scenario and the cause.
 */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the error.
   *
   * @param message names the design, the scenario and what went wrong
   * @param cause what the model threw, or null if it returned an unusable answer
   */
  public SimulationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
