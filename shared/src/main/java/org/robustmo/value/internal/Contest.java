package org.robustmo.value.internal;

/**
 * One thread's view of a set of designs: exact values, and cheap upper bounds that learn from each
 * exact value.
 */
interface Contest {
  /** Sets the preference for the calls that follow. */
  void moveTo(double[] preference);

  /**
   * Whether the design is sure to be worth less than this. Rounding never makes it say so wrongly.
   */
  boolean isBelow(int design, double value);

  /** The design's exact value. It does not depend on any earlier call. */
  double evaluate(int design);
}
