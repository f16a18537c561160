package org.robustmo.search.internal.emoa;

import org.robustmo.search.SearchContext;

/**
 * A context that can open its solutions to operators of our own.
 *
 * @param <S> the framework's type of solution
 */
public interface RealCodedContext<S> extends SearchContext<S> {
  /**
   * Whether the variables are all real, and bred by the framework's SBX and polynomial mutation.
   * Any other operators are the user's choice, and may keep up a rule that ours would break.
   */
  boolean isRealCoded();

  /** Where each variable lies between its bounds, from 0 to 1. */
  double[] shares(S solution);

  /** A copy of the solution with its variables there. */
  S withShares(S solution, double[] shares);

  /** Where a value lies between two bounds, which may be equal. */
  static double share(double value, double min, double max) {
    return max > min ? (value - min) / (max - min) : 0;
  }

  /** The value that lies there, and never beyond a bound. */
  static double value(double share, double min, double max) {
    return Math.max(min, Math.min(max, min + share * (max - min)));
  }
}
