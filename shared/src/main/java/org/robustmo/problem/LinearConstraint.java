package org.robustmo.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * Limits on a weighted sum of variables, such as a mixture's shares, which must add up to 1. Equal
 * limits make an equality. {@link Region} has an example. Immutable and thread-safe.
 *
 * @param terms each variable's coefficient, by its name in any case
 * @param min the lowest sum allowed, or minus infinity
 * @param max the highest sum allowed, or infinity
 */
public record LinearConstraint(Map<String, Double> terms, double min, double max) {
  /**
   * Checks the limits, and keeps an unmodifiable copy of the terms, sorted by name.
   *
   * @param terms finite coefficients, of which at least one is not 0
   * @param min at most {@code max}
   * @param max at least one limit must be finite
   * @throws InvalidInputException if an argument is not like that
   */
  public LinearConstraint {
    terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    terms.forEach(
        (name, coefficient) -> Check.finite("the coefficient of '" + name + "'", coefficient));
    Check.that(
        terms.values().stream().anyMatch(coefficient -> coefficient != 0),
        "a linear constraint needs a term that is not 0");
    Check.that(
        min <= max && (Double.isFinite(min) || Double.isFinite(max)),
        "a linear constraint needs a min or a max, or both in order, but has %s and %s",
        Numbers.exact(min),
        Numbers.exact(max));
  }

  /**
   * Looks a coefficient up.
   *
   * @param variable its name, in any case
   * @return 0 if it has no term, and the sum if several terms differ only in case
   */
  public double coefficient(String variable) {
    double sum = 0;
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      sum += term.getKey().equalsIgnoreCase(variable) ? term.getValue() : 0;
    }
    return sum;
  }
}
