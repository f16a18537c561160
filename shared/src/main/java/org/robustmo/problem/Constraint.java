package org.robustmo.problem;

import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * Limits on one of the model's outputs. It may name an objective. Otherwise the model returns its
 * value after the objectives, in the order in which the constraints were added.
 *
 * @param name the output's name
 * @param min the lowest value allowed, or minus infinity
 * @param max the highest value allowed, or infinity
 * @param holds in which scenarios the limits must be met
 */
public record Constraint(String name, double min, double max, Holds holds) {
  /** Refuses limits that are out of order, or that limit nothing. */
  public Constraint {
    Check.that(!name.isBlank(), "every constraint needs a name");
    Check.that(
        min <= max && (Double.isFinite(min) || Double.isFinite(max)),
        "the constraint '%s' needs a min or a max, or both in order, but has %s and %s",
        name,
        Numbers.exact(min),
        Numbers.exact(max));
    Check.that(
        2 * holds.margin() <= max - min,
        "the margin of '%s' leaves no room between its limits, %s and %s",
        name,
        Numbers.exact(min),
        Numbers.exact(max));
  }

  /** The output must not exceed the limit in any scenario. */
  public static Constraint atMost(String name, double max) {
    return between(name, Double.NEGATIVE_INFINITY, max);
  }

  /** The output must reach the limit in every scenario. */
  public static Constraint atLeast(String name, double min) {
    return between(name, min, Double.POSITIVE_INFINITY);
  }

  /** The output must lie between the limits, both included, in every scenario. */
  public static Constraint between(String name, double min, double max) {
    return new Constraint(name, min, max, Holds.worst());
  }

  /** The same limits, to be met in other scenarios. */
  public Constraint withHolds(Holds other) {
    return new Constraint(name, min, max, other);
  }

  /** A value that is plainly outside the limits, to stand for a scenario that failed. */
  double broken() {
    return Double.isFinite(max)
        ? max + Math.max(1, Math.abs(max))
        : min - Math.max(1, Math.abs(min));
  }

  /** How far the value is inside the limits; negative outside them. */
  double slack(double value) {
    return Math.min(value - min, max - value);
  }
}
