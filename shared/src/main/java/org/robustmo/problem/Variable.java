package org.robustmo.problem;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * A bounded decision variable.
 *
 * @param name the name shown in every output
 * @param min the lowest value allowed
 * @param max the highest value allowed
 * @param integer whether it takes whole values only. An algorithm varies a real number, which is
 *     rounded before it is simulated or reported.
 */
public record Variable(String name, double min, double max, boolean integer) {
  /** A real variable. */
  public Variable(String name, double min, double max) {
    this(name, min, max, false);
  }

  /** Refuses bounds that are not finite or not in order. */
  public Variable {
    Check.finite("the minimum of '" + name + "'", min);
    Check.finite("the maximum of '" + name + "'", max);
    Check.that(
        min <= max,
        "the variable '%s' has the minimum %s, above its maximum %s",
        name,
        Numbers.exact(min),
        Numbers.exact(max));
    Check.that(
        !integer || (min % 1 == 0 && max % 1 == 0),
        "the integer variable '%s' needs whole bounds",
        name);
  }

  /**
   * Reads a value, and refuses one outside the bounds. A bound that was rounded when saved is still
   * that bound.
   */
  public double parse(String text) {
    double value = Numbers.parse("'" + name + "'", text);
    double slack = 1e-9 * (max - min);
    if (value < min - slack || value > max + slack) {
      throw new InvalidInputException(
          String.format(
              "'%s' must be from %s to %s, but is %s",
              name, Numbers.exact(min), Numbers.exact(max), text));
    }
    Check.that(!integer || value % 1 == 0, "'%s' must be a whole number, but is %s", name, text);
    return Math.max(min, Math.min(max, value));
  }
}
