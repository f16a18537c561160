package org.robustmo;

import org.jspecify.annotations.Nullable;

/**
 * A model threw, or returned something other than one finite number per objective. The message
 * names the design, the scenario and the cause.
 */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the error; {@code cause} is what the model threw, if it did. */
  public SimulationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
