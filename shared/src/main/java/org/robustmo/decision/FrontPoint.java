package org.robustmo.decision;

import java.util.List;
import java.util.OptionalInt;

/**
 * The point of a {@linkplain Candidates#front front} in one direction. Immutable and thread-safe.
 *
 * @param values the objectives, in the user's units and signs
 * @param design the position of the first design that reaches it; empty for a front statistic
 */
public record FrontPoint(List<Double> values, OptionalInt design) {
  /**
   * Copies the values.
   *
   * @param values one per objective; the point keeps an unmodifiable copy
   * @param design a position among the candidates, from 0, or nothing
   */
  public FrontPoint {
    values = List.copyOf(values);
  }
}
