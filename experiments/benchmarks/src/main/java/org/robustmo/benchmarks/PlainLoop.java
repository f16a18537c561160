package org.robustmo.benchmarks;

import java.util.Arrays;

/**
 * The baseline: for each direction and design, N lengths and a quickselect, on one thread. It is as
 * fast as that method allows. It allocates nothing, multiplies where it could divide, has loops
 * that the JIT vectorises, and partitions without branches.
 */
final class PlainLoop {
  private PlainLoop() {}

  /**
   * The hypervolume in three objectives, on gains, under a risk of level 0.9.
   *
   * @param gains by design, objective and scenario, clamped at 0
   * @param average true for cvar, false for var
   */
  static double volume(double[][][] gains, double[][] directions, boolean average) {
    double[] lengths = new double[gains[0][0].length];
    double tail = lengths.length / 10.0;
    int rank = lengths.length / 10;
    double total = 0;
    for (double[] direction : directions) {
      double best = 0;
      for (double[][] design : gains) {
        fill(lengths, design, direction);
        double risk = select(lengths, rank);
        if (average) {
          double sum = (tail - rank) * risk;
          for (int n = 0; n < rank; n++) {
            sum += lengths[n];
          }
          risk = sum / tail;
        }
        best = Math.max(best, risk);
      }
      total += best * best * best;
    }
    return Math.PI / 6 * total / directions.length;
  }

  private static void fill(double[] lengths, double[][] design, double[] direction) {
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int m = 0; m < design.length; m++) {
      double[] column = design[m];
      double factor = 1 / direction[m];
      for (int n = 0; n < lengths.length; n++) {
        lengths[n] = Math.min(lengths[n], column[n] * factor);
      }
    }
  }

  /** Returns the value of this rank, from 0, and leaves the lower ranks before it. */
  private static double select(double[] values, int rank) {
    int from = 0;
    int to = values.length;
    while (true) {
      int quarter = (to - from) / 4;
      double a = values[from + quarter];
      double b = values[(from + to) >>> 1];
      double c = values[to - 1 - quarter];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
      int below = partition(values, from, to, pivot);
      if (rank < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        from = partition(values, from, to, Math.nextUp(pivot));
        if (rank < from) {
          return pivot;
        }
      }
    }
  }

  private static int partition(double[] values, int from, int to, double limit) {
    int end = from;
    for (int n = from; n < to; n++) {
      double value = values[n];
      values[n] = values[end];
      values[end] = value;
      end += value < limit ? 1 : 0;
    }
    return end;
  }
}
