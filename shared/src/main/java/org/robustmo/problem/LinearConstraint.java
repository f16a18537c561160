package org.robustmo.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * Limits on a weighted sum of variables, such as a mixture's shares, which must add up to 1.
 *
 * @param terms each variable's coefficient, by its name
 * @param min the lowest sum allowed, or minus infinity
 * @param max the highest sum allowed, or infinity
 */
public record LinearConstraint(Map<String, Double> terms, double min, double max) {
  /** Refuses limits that are out of order, or that limit nothing. */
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

  /** The coefficient of the variable with this name, ignoring case, or 0. */
  public double coefficient(String variable) {
    double sum = 0;
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      sum += term.getKey().equalsIgnoreCase(variable) ? term.getValue() : 0;
    }
    return sum;
  }
}
