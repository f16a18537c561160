package org.robustmo.value.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.robustmo.risk.Risk;
import org.robustmo.value.RobustValue;

/**
 * Finds the best of the many points of a set-valued risk, by branch and bound. Neighbouring points
 * form a block, which is searched only if the corner of its bounding box could win. Immutable.
 */
final class PointBlocks {
  /** With fewer, one pass over all of them is as quick. */
  static final int FEWEST_POINTS = 256;

  /** Point after point, in the order of the blocks. */
  private final double[] gains;

  private final double[][] corners;
  private final int perBlock;

  /** Takes the points by objective. */
  PointBlocks(double[][] columns) {
    double[][] points = new Array2DRowRealMatrix(columns, false).transpose().getData();
    int[] order = Tour.neighbourOrder(points);
    int size = (int) Math.sqrt(points.length) / 2;
    perBlock = size * columns.length;
    gains = new double[points.length * columns.length];
    corners = new double[(points.length + size - 1) / size][];
    Arrays.setAll(corners, block -> points[order[block * size]].clone());
    for (int n = 0; n < points.length; n++) {
      double[] corner = corners[n / size];
      for (int m = 0; m < corner.length; m++) {
        gains[n * corner.length + m] = points[order[n]][m];
        corner[m] = Math.max(corner[m], points[order[n]][m]);
      }
    }
  }

  /** Whether the design's value is that of its best point, of which there are many. */
  static boolean suit(RobustValue design) {
    return design.risk().equals(Risk.best()) && design.points().size() >= FEWEST_POINTS;
  }

  /** The highest value of any point, under a function that never falls as a gain rises. */
  double highest(ToDoubleFunction<double[]> monotone) {
    double[] bounds = new double[corners.length];
    int likeliest = 0;
    for (int block = 0; block < bounds.length; block++) {
      bounds[block] = monotone.applyAsDouble(corners[block]);
      if (bounds[block] > bounds[likeliest]) {
        likeliest = block;
      }
    }
    double highest = highestIn(likeliest, monotone);
    for (int block = 0; block < bounds.length; block++) {
      if (bounds[block] > highest && block != likeliest) {
        highest = Math.max(highest, highestIn(block, monotone));
      }
    }
    return highest;
  }

  private double highestIn(int block, ToDoubleFunction<double[]> function) {
    double highest = Double.NEGATIVE_INFINITY;
    double[] point = new double[corners[block].length];
    int end = Math.min(gains.length, (block + 1) * perBlock);
    for (int start = block * perBlock; start < end; start += point.length) {
      for (int m = 0; m < point.length; m++) {
        point[m] = gains[start + m];
      }
      double value = function.applyAsDouble(point);
      if (value > highest) {
        highest = value;
      }
    }
    return highest;
  }
}
