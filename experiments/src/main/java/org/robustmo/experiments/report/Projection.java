package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustmo.experiments.figure.Point;
import org.robustmo.outcome.Scale;

/**
 * The plane of two objectives. A direction in it is given by its angle, which runs from 0 along the
 * first objective to 1 along the second.
 */
record Projection(Scale scale, int across, int up) {
  /** Pairs of objectives, neighbours first. */
  static List<Projection> of(Scale scale, int most) {
    int objectives = scale.objectives().size();
    List<Projection> planes = new ArrayList<>();
    for (int gap = 1; gap < objectives; gap++) {
      for (int m = 0; m + gap < objectives && planes.size() < most; m++) {
        planes.add(new Projection(scale.withScaling(true), m, m + gap));
      }
    }
    return planes;
  }

  List<Integer> pair() {
    return List.of(across, up);
  }

  double[] direction(double angle) {
    Point unit = gains(angle, 1);
    double[] direction = new double[scale.objectives().size()];
    direction[across] = unit.x();
    direction[up] = unit.y();
    return direction;
  }

  /** The point at this angle and distance from the reference, in the objectives' units. */
  Point point(double angle, double length) {
    double[] point = scale.point(Arrays.stream(direction(angle)).map(x -> length * x).toArray());
    return new Point(point[across], point[up]);
  }

  /** The point at this angle and distance from the reference, as gains. */
  static Point gains(double angle, double length) {
    return new Point(length * component(1 - angle), length * component(angle));
  }

  /**
   * Never quite 0, or a design beyond the reference in that objective would count at the curve's
   * end.
   */
  private static double component(double angle) {
    return Math.max(1e-12, Math.sin(Math.PI / 2 * angle));
  }
}
