package org.robustmo.experiments.figure;

/** A point in a plot's own units, or on the page. */
public record Point(double x, double y) {
  boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
