package org.robustmo.value.internal;

import java.util.stream.IntStream;

/**
 * Preferences in an order that visits neighbours in turn, so that bounds from one suit the next.
 */
public final class Tour {
  private static final int MAX_DEPTH = 200;

  private final double[][] preferences;
  private final int[] order;

  /**
   * One over each component, step after step, so that a walk reads memory in order and never
   * divides.
   */
  private final double[] reciprocals;

  /** Orders the preferences, which the caller must not change afterwards. */
  public Tour(double[][] preferences) {
    this.preferences = preferences;
    this.order = neighbourOrder(preferences);
    int width = order.length == 0 ? 0 : preferences[0].length;
    this.reciprocals = new double[order.length * width];
    for (int step = 0; step < order.length; step++) {
      for (int m = 0; m < width; m++) {
        reciprocals[step * width + m] = 1 / Math.abs(preferences[order[step]][m]);
      }
    }
  }

  /** The positions of some points, in an order in which each is near the one before. */
  static int[] neighbourOrder(double[][] points) {
    int[] order = IntStream.range(0, points.length).toArray();
    arrange(points, order, 0, order.length, 0);
    return order;
  }

  /** The number of preferences. */
  public int size() {
    return order.length;
  }

  /** The preference with this index in the caller's order. */
  public double[] preference(int index) {
    return preferences[index];
  }

  /** The index of the preference that is visited at this step. */
  int indexAt(int step) {
    return order[step];
  }

  /** One over each component of every preference, in the order of the steps. Not a copy. */
  double[] reciprocals() {
    return reciprocals;
  }

  /** Halves the range along its widest axis, and puts first the half nearer the previous stop. */
  private static void arrange(double[][] points, int[] order, int from, int to, int depth) {
    if (to - from < 2 || depth > MAX_DEPTH) {
      return;
    }
    int axis = 0;
    double width = 0;
    double middle = 0;
    for (int m = 0; m < points[0].length; m++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int step = from; step < to; step++) {
        low = Math.min(low, points[order[step]][m]);
        high = Math.max(high, points[order[step]][m]);
      }
      if (high - low > width) {
        axis = m;
        width = high - low;
        middle = low + width / 2;
      }
    }
    boolean lowFirst = from == 0 || points[order[from - 1]][axis] < middle;
    int split = from;
    for (int step = from; step < to; step++) {
      int index = order[step];
      if ((points[index][axis] < middle) == lowFirst) {
        order[step] = order[split];
        order[split++] = index;
      }
    }
    if (split > from && split < to) {
      arrange(points, order, from, split, depth + 1);
      arrange(points, order, split, to, depth + 1);
    }
  }
}
