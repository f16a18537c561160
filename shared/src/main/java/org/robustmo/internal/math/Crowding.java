package org.robustmo.internal.math;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * NSGA-II's crowding distance. It cuts an archive down to size by its search objectives alone,
 * never by the scoring indicator.
 */
public final class Crowding {
  private final double[][] points;

  /** For each objective and point, the neighbours that are still in; −1 at the ends. */
  private final int[][] lower;

  private final int[][] higher;
  private final double[] ranges;

  private Crowding(double[][] points) {
    this.points = points;
    int objectives = points[0].length;
    lower = new int[objectives][points.length];
    higher = new int[objectives][points.length];
    ranges = new double[objectives];
    for (int m = 0; m < objectives; m++) {
      int objective = m;
      int[] order = Order.ascending(points.length, i -> points[i][objective]);
      for (int rank = 0; rank < order.length; rank++) {
        lower[m][order[rank]] = rank > 0 ? order[rank - 1] : -1;
        higher[m][order[rank]] = rank < order.length - 1 ? order[rank + 1] : -1;
      }
      ranges[m] = points[order[order.length - 1]][m] - points[order[0]][m];
    }
  }

  /** Each point's distance, which is infinite at the ends of an objective's range. */
  public static double[] distances(double[][] points) {
    return Vectors.of(points.length, new Crowding(points)::distance);
  }

  /** Drops the most crowded solution, one at a time, and keeps the others in their order. */
  public static <S> List<S> cut(List<S> solutions, Function<S, double[]> objectives, int size) {
    if (solutions.size() <= size) {
      return List.copyOf(solutions);
    }
    var crowding = new Crowding(solutions.stream().map(objectives).toArray(double[][]::new));
    return crowding.survivors(size, dropped -> {}).stream().mapToObj(solutions::get).toList();
  }

  /**
   * The points' positions, in such an order that any first few are what {@link #cut} would keep.
   */
  public static int[] ranking(double[][] points) {
    Deque<Integer> order = new ArrayDeque<>();
    var unused = new Crowding(points).survivors(0, order::addFirst);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private BitSet survivors(int size, IntConsumer onDrop) {
    double[] distances = Vectors.of(points.length, this::distance);
    var alive = new BitSet();
    alive.set(0, points.length);
    for (int count = points.length; count > size; count--) {
      int dropped =
          alive.stream().reduce((a, b) -> distances[b] <= distances[a] ? b : a).orElseThrow();
      alive.clear(dropped);
      onDrop.accept(dropped);
      for (int m = 0; m < ranges.length; m++) {
        int below = lower[m][dropped];
        int above = higher[m][dropped];
        if (below >= 0) {
          higher[m][below] = above;
          distances[below] = distance(below);
        }
        if (above >= 0) {
          lower[m][above] = below;
          distances[above] = distance(above);
        }
      }
    }
    return alive;
  }

  private double distance(int point) {
    double distance = 0;
    for (int m = 0; m < ranges.length; m++) {
      if (ranges[m] > 0) {
        if (lower[m][point] < 0 || higher[m][point] < 0) {
          return Double.POSITIVE_INFINITY;
        }
        distance += (points[higher[m][point]][m] - points[lower[m][point]][m]) / ranges[m];
      }
    }
    return distance;
  }
}
