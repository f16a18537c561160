package org.robustmo.indicator;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A growing union of rectangles. A corner of fewer than two dimensions is padded with ones. */
final class Staircase {
  /** Height by width. The heights fall as the widths rise. */
  private final NavigableMap<Double, Double> steps = new TreeMap<>();

  /** Whether one of the rectangles holds this corner of two dimensions. */
  boolean covers(double[] corner) {
    Map.Entry<Double, Double> wider = steps.ceilingEntry(corner[0]);
    return wider != null && wider.getValue() >= corner[1];
  }

  /** Adds a rectangle, and returns the area that is new. */
  double add(double[] corner) {
    double x = corner.length > 0 ? corner[0] : 1;
    double y = corner.length > 1 ? corner[1] : 1;
    Map.Entry<Double, Double> wider = steps.ceilingEntry(x);
    double floor = wider == null ? 0 : wider.getValue();
    if (floor >= y) {
      return 0;
    }
    double added = 0;
    double right = x;
    Map.Entry<Double, Double> step = steps.lowerEntry(x);
    while (step != null && step.getValue() <= y) {
      added += (right - step.getKey()) * (y - floor);
      right = step.getKey();
      floor = step.getValue();
      steps.remove(right);
      step = steps.lowerEntry(right);
    }
    steps.put(x, y);
    return added + (right - (step == null ? 0 : step.getKey())) * (y - floor);
  }
}
