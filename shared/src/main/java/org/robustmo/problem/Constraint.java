package org.robustmo.problem;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * Limits on one of the model's outputs, with the scenarios in which they must be met.
 *
 * <pre>{@code
 * Constraint dry = Constraint.atMost("flood", 0).withHolds(Holds.chance(0.9));
 * boolean feasible = wall.withConstraint(dry).simulate(new double[] {9.5}).isFeasible();
 * }</pre>
 *
 * <p>Here {@code wall} is an uncertain problem: a wall's height gives its cost and a flood, under
 * an uncertain river and wind.
 *
 * <p>It may name an objective. Otherwise the model returns its value after the objectives, in the
 * order in which the constraints were added. Immutable and thread-safe.
 *
 * @param name the output's name
 * @param min the lowest value allowed, or minus infinity
 * @param max the highest value allowed, or infinity
 * @param holds in which scenarios the limits must be met
 */
public record Constraint(String name, double min, double max, Holds holds) {
  /**
   * Checks the limits.
   *
   * @param name must not be blank, and must match the output's in case
   * @param min in the output's units; at most {@code max}
   * @param max in the output's units. At least one limit must be finite
   * @param holds any margin must be at most half the distance between the limits
   * @throws InvalidInputException if an argument is not like that
   */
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

  /**
   * The output must not exceed the limit in any scenario.
   *
   * @param name that of an objective, or of a further output
   * @param max the highest value allowed, in the output's units
   * @return a constraint that holds under {@link Holds#worst}, until {@link #withHolds} changes
   *     that
   * @throws InvalidInputException if the name is blank, or the limit is not finite
   */
  public static Constraint atMost(String name, double max) {
    return between(name, Double.NEGATIVE_INFINITY, max);
  }

  /**
   * The output must reach the limit in every scenario.
   *
   * @param name that of an objective, or of a further output
   * @param min the lowest value allowed, in the output's units
   * @return a constraint that holds under {@link Holds#worst}, until {@link #withHolds} changes
   *     that
   * @throws InvalidInputException if the name is blank, or the limit is not finite
   */
  public static Constraint atLeast(String name, double min) {
    return between(name, min, Double.POSITIVE_INFINITY);
  }

  /**
   * The output must lie between the limits, both included, in every scenario.
   *
   * @param name that of an objective, or of a further output
   * @param min the lowest value allowed, or minus infinity
   * @param max the highest value allowed, or infinity
   * @return a constraint that holds under {@link Holds#worst}, until {@link #withHolds} changes
   *     that
   * @throws InvalidInputException if the name is blank, the limits are out of order, or neither is
   *     finite
   */
  public static Constraint between(String name, double min, double max) {
    return new Constraint(name, min, max, Holds.worst());
  }

  /**
   * Says in which scenarios the limits must be met.
   *
   * @param other the rule, such as {@code Holds.chance(0.95)}
   * @return a copy with the same name and limits
   * @throws InvalidInputException if the rule's margin leaves no room between the limits
   */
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
