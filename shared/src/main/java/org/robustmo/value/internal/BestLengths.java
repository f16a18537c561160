package org.robustmo.value.internal;

import java.util.Arrays;
import org.robustmo.risk.Risk;

/** The longest length of many points. Its witness is the point of the front. */
final class BestLengths implements Lengths {
  private final PointBlocks points;
  private final double[] caps;

  BestLengths(double[][] columns) {
    points = new PointBlocks(columns);
    caps =
        Arrays.stream(columns)
            .mapToDouble(column -> Arrays.stream(column).max().orElseThrow())
            .toArray();
  }

  @Override
  public Risk risk() {
    return Risk.best();
  }

  @Override
  public double[] caps() {
    return caps;
  }

  @Override
  public double at(double[] u, Scratch scratch) {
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
