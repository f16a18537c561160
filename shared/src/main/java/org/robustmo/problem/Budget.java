package org.robustmo.problem;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * How much a search may spend, or has left. It ends when either amount does. Immutable and
 * thread-safe.
 *
 * @param evaluations the number of designs; {@link Long#MAX_VALUE} for no limit
 * @param simulations the number of calls of the model, retries included; {@link Long#MAX_VALUE} for
 *     no limit
 */
public record Budget(long evaluations, long simulations) {
  /** No limit on either amount. */
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Long.MAX_VALUE);

  /**
   * Checks the amounts.
   *
   * @param evaluations the number of designs, 0 or more
   * @param simulations the number of calls of the model, 0 or more
   * @throws InvalidInputException if one is negative
   */
  public Budget {
    Check.that(
        evaluations >= 0 && simulations >= 0,
        "a budget must be 0 or more, but has %d evaluations and %d simulations",
        evaluations,
        simulations);
  }

  /**
   * Limits the designs only.
   *
   * @param count the number of designs, 0 or more
   * @return a budget with no limit on simulations
   * @throws InvalidInputException if the count is negative
   */
  public static Budget ofEvaluations(long count) {
    return new Budget(count, Long.MAX_VALUE);
  }

  /**
   * Limits the calls of the model only.
   *
   * @param count the number of calls, 0 or more. One design in one scenario is one call
   * @return a budget with no limit on evaluations
   * @throws InvalidInputException if the count is negative
   */
  public static Budget ofSimulations(long count) {
    return new Budget(Long.MAX_VALUE, count);
  }

  /**
   * Says whether some work can be paid for.
   *
   * @param designs the new designs that it evaluates
   * @param calls the calls of the model that it makes in all
   * @return whether both are within this budget
   */
  public boolean covers(long designs, long calls) {
    return designs <= evaluations && calls <= simulations;
  }
}
