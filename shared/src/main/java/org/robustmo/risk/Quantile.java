package org.robustmo.risk;

import org.robustmo.scenario.Probabilities;

/** Weighted quantiles by quickselect, in O(N) time on average. */
final class Quantile {
  /** Probabilities this close count as equal: 100 × 0.55 is above 55 in doubles. */
  static final double TOLERANCE = 1e-12;

  private Quantile() {}

  /**
   * The smallest value y with P(h ≤ y) above {@code mass}, or the largest value if there is none.
   */
  static double firstBeyond(double mass, double[] values, Probabilities probabilities) {
    SimpleRisks.requireOneEach(values, probabilities);
    return probabilities.areEqual()
        ? ofRank(Math.min((int) (mass * values.length), values.length - 1), values.clone())
        : ofMass(mass, values.clone(), probabilities.toArray());
  }

  /** Partitions without branches on the data, which random-looking values would mispredict. */
  private static double ofRank(int rank, double[] values) {
    int from = 0;
    int to = values.length;
    for (int round = 0; ; round++) {
      double pivot = pivot(values, from, to, round);
      int below = partition(values, from, to, pivot);
      if (rank < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        // The pivot is the minimum, so split off its ties, or nothing would shrink.
        from = partition(values, from, to, Math.nextUp(pivot));
        if (rank < from || from == below) {
          return pivot;
        }
      }
    }
  }

  /** Moves the values below the limit to the front of the range, and returns where they end. */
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

  private static double ofMass(double mass, double[] values, double[] weights) {
    int from = 0;
    int to = values.length;
    double passed = 0;
    for (int round = 0; ; round++) {
      double pivot = pivot(values, from, to, round);
      int below = from;
      int above = to;
      double massBelow = 0;
      double massOnPivot = 0;
      int n = from;
      while (n < above) {
        if (values[n] < pivot) {
          massBelow += weights[n];
          swap(values, weights, n++, below++);
        } else if (values[n] > pivot) {
          swap(values, weights, n, --above);
        } else {
          massOnPivot += weights[n++];
        }
      }
      if (below > from && passed + massBelow > mass) {
        to = below;
      } else if (above == to || passed + massBelow + massOnPivot > mass) {
        return pivot;
      } else {
        passed += massBelow + massOnPivot;
        from = above;
      }
    }
  }

  /** The median of three scattered values. They move each round, so no ordering stays slow. */
  private static double pivot(double[] values, int from, int to, int round) {
    long scatter = (round + 1) * 0x9E3779B97F4A7C15L;
    long length = (long) to - from;
    double a = values[from + (int) (((scatter >>> 43) * length) >>> 21)];
    double b = values[from + (int) ((((scatter >>> 22) & 0x1FFFFF) * length) >>> 21)];
    double c = values[(from + to) >>> 1];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  private static void swap(double[] values, double[] weights, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
    double weight = weights[i];
    weights[i] = weights[j];
    weights[j] = weight;
  }
}
