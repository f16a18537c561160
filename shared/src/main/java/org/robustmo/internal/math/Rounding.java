package org.robustmo.internal.math;

/** Tells a real difference from the rounding errors of floating-point arithmetic. */
public final class Rounding {
  /** A few thousand units in the last place, as a long sum can gather. */
  public static final double TOLERANCE = 1e-12;

  private Rounding() {}

  /**
   * Whether two values are equal but for rounding.
   *
   * @param unit the size of the numbers that they were worked out from, if that may be above theirs
   */
  public static boolean explains(double first, double second, double unit) {
    return first == second
        || Math.abs(first - second)
            <= TOLERANCE * Math.max(unit, Math.min(Math.abs(first), Math.abs(second)));
  }
}
