package org.robustmo.value.internal;

import java.util.Arrays;

/**
 * One thread's view of a set of designs: exact values, and cheap upper bounds that learn from each
 * exact value.
 */
interface ValueBounds {
  /** Sets the preference for the calls that follow. */
  void moveTo(Tour tour, int step);

  /**
   * A number that the design's value does not exceed, even through rounding. It may be infinite.
   */
  double bound(int design);

  /** The design's exact value. It does not depend on any earlier call. */
  double evaluate(int design);

  /** The same value, sooner if the bounds need not learn from it. */
  default double evaluateOnly(int design) {
    return evaluate(design);
  }

  /**
   * Lists, in order, the designs whose bounds may reach this value, and returns their number.
   *
   * @param found has a place for every design
   */
  default int rivals(double best, int[] found) {
    Arrays.setAll(found, design -> design);
    return found.length;
  }
}
