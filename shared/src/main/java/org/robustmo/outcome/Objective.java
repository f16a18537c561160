package org.robustmo.outcome;

import org.robustmo.internal.Check;

/**
 * A named quantity to minimise or maximise.
 *
 * @param name the name shown in every output
 * @param maximised whether larger values are better
 */
public record Objective(String name, boolean maximised) {
  /** Refuses a blank name. */
  public Objective {
    Check.that(!name.isBlank(), "every objective needs a name");
  }

  /** An objective whose smaller values are better. */
  public static Objective minimise(String name) {
    return new Objective(name, false);
  }

  /** An objective whose larger values are better. */
  public static Objective maximise(String name) {
    return new Objective(name, true);
  }

  /** +1 if maximised, and −1 if minimised. */
  public double sign() {
    return maximised ? 1 : -1;
  }
}
