package org.robustmo.value.internal;

import java.util.Arrays;
import org.robustmo.risk.Risk;

/** The longest length of many points. Its witness is the point of the front. */
final class BestLengths extends Lengths {
  private final PointBlocks points;

  BestLengths(double[][] columns) {
    super(Risk.best(), columns.length);
    points = new PointBlocks(columns);
    Arrays.setAll(caps, m -> Arrays.stream(columns[m]).max().orElseThrow());
  }

  @Override
  double at(double[] u, Scratch scratch) {
    double longest = points.highest(point -> length(point, u));
    scratch.witnessFront(longest, u);
    return longest;
  }

  private static double length(double[] point, double[] u) {
    double length = Double.POSITIVE_INFINITY;
    for (int m = 0; m < u.length; m++) {
      if (Double.isFinite(u[m])) {
        length = Math.min(length, point[m] * u[m]);
      }
    }
    return length;
  }
}
