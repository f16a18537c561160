package org.robustmo.decision;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * What some scenarios can show about designs: whether they are a sample or all the cases, and
 * whether the designs were fitted to them. Immutable and thread-safe.
 *
 * <p>The sample in which a search found the designs makes them look better than they are. A
 * design's chance of meeting some conditions then has the lower bound of Campi and Garatti (2011),
 * and its risks have no interval. That bound is proved for convex problems. A fresh sample needs no
 * such assumption, and shows far more.
 *
 * @param isSample whether they stand for more cases than they hold
 * @param fittedVariables how many variables a search has fitted to these very scenarios, or 0
 */
public record ScenarioBasis(boolean isSample, int fittedVariables) {
  /**
   * Checks the count.
   *
   * @param isSample true for drawn scenarios
   * @param fittedVariables 0 or more
   * @throws InvalidInputException if the count is negative
   */
  public ScenarioBasis {
    Check.between("the number of fitted variables", fittedVariables, 0, Integer.MAX_VALUE);
  }

  /** {@return the basis of a random sample that took no part in finding the designs} */
  public static ScenarioBasis freshSample() {
    return new ScenarioBasis(true, 0);
  }

  /** {@return the basis of all the cases that there are, in which a probability is exact} */
  public static ScenarioBasis allCases() {
    return new ScenarioBasis(false, 0);
  }

  /** {@return whether a search has fitted the designs to the scenarios} */
  public boolean isSearched() {
    return fittedVariables > 0;
  }
}
