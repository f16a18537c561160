package org.robustmo.problem.internal.adapter;

/**
 * The values that a variable can take.
 *
 * @param categorical whether they are the positions of labels, from 0
 */
public record Range(double min, double max, boolean integer, boolean categorical) {
  static Range real(double min, double max) {
    return new Range(min, max, false, false);
  }

  double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
