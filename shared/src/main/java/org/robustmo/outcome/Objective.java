package org.robustmo.outcome;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * A named quantity to minimise or maximise. Immutable and thread-safe.
 *
 * @param name the name shown in every output
 * @param maximised whether larger values are better
 */
public record Objective(String name, boolean maximised) {
  /**
   * Checks the name.
   *
   * @param name must not be blank
   * @param maximised true if larger values are better, and false if smaller ones are
   * @throws InvalidInputException if the name is blank
   */
  public Objective {
    Check.that(!name.isBlank(), "every objective needs a name");
  }

  /**
   * An objective whose smaller values are better.
   *
   * @param name must not be blank
   * @return an objective whose {@link #sign} is −1
   * @throws InvalidInputException if the name is blank
   */
  public static Objective minimise(String name) {
    return new Objective(name, false);
  }

  /**
   * An objective whose larger values are better.
   *
   * @param name must not be blank
   * @return an objective whose {@link #sign} is +1
   * @throws InvalidInputException if the name is blank
   */
  public static Objective maximise(String name) {
    return new Objective(name, true);
  }

  /**
   * {@return +1 if the objective is maximised, and −1 if it is minimised} A value times this is
   * better when it is larger.
   */
  public double sign() {
    return maximised ? 1 : -1;
  }
}
