package org.robustmo.problem;

import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;

/**
 * A real decision variable.
 *
 * @param name the name shown in every output
 * @param min the lowest value allowed
 * @param max the highest value allowed
 */
public record Variable(String name, double min, double max) {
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
  }
}
