package org.robustmo.decision;

import java.util.List;
import java.util.OptionalInt;

/**
 * The point of a front in one direction.
 *
 * @param values the objectives, in the user's units and signs
 * @param design the position of the first design that reaches it; empty for a front statistic
 */
public record FrontPoint(List<Double> values, OptionalInt design) {
  /** Copies the values. */
  public FrontPoint {
    values = List.copyOf(values);
  }
}
