package org.robustmo.internal.gp;

import java.util.Arrays;
import org.robustmo.internal.math.Vectors;

/**
 * A kernel's covariances between any point and some fixed ones. This is the inner loop of fitting
 * and of searching. The fixed points are stored by input, and each pass over them is a loop small
 * enough for the JIT to vectorise. Immutable and thread-safe.
 */
final class Covariances {
  private final Matern kernel;
  private final int size;

  /** By input: the factor that makes its squared differences add up to a spread. */
  private final double[] factors;

  /** By input and then point, times the input's factor. */
  private final double[][] columns;

  Covariances(Matern kernel, double[][] points) {
    this.kernel = kernel;
    this.size = points.length;
    this.factors = Arrays.stream(kernel.lengths()).map(length -> Math.sqrt(5) / length).toArray();
    this.columns = new double[factors.length][];
    Arrays.setAll(columns, d -> Vectors.of(size, i -> points[i][d] * factors[d]));
  }

  /** The {@linkplain Matern#spread spreads} of some values, over inputs that start at this one. */
  double[] spreads(double[] values, int start) {
    double[] spreads = new double[size];
    addSpreads(spreads, values, start);
    return spreads;
  }

  /** Adds those spreads to the target. */
  void addSpreads(double[] target, double[] values, int start) {
    int d = 0;
    for (; d + 2 <= values.length; d += 2) {
      int at = start + d;
      double x = values[d] * factors[at];
      addSquares(target, columns[at], x, columns[at + 1], values[d + 1] * factors[at + 1]);
    }
    if (d < values.length) {
      addSquares(target, columns[start + d], values[d] * factors[start + d]);
    }
  }

  /** Adds to each place its weight, times its spread in one input from the point at this place. */
  void addWeightedSpreads(double[] target, double[] weights, int input, int point) {
    double[] column = columns[input];
    double own = column[point];
    for (int i = 0; i < point; i++) {
      double gap = column[i] - own;
      target[i] += weights[i] * gap * gap;
    }
  }

  private static void addSquares(double[] target, double[] a, double x, double[] b, double y) {
    for (int i = 0; i < target.length; i++) {
      double first = a[i] - x;
      double second = b[i] - y;
      target[i] += first * first + second * second;
    }
  }

  private static void addSquares(double[] target, double[] a, double x) {
    for (int i = 0; i < target.length; i++) {
      double gap = a[i] - x;
      target[i] += gap * gap;
    }
  }

  /**
   * Writes the covariances at these spreads, without the main effects. It overwrites the spreads.
   */
  void fromSpreads(double[] spreads, double[] results) {
    roots(spreads);
    Vectors.decay(spreads, 1, Vectors.MOST_DECAY, results);
    timesPolynomial(results, spreads, kernel.signal());
  }

  /** The main effects' part of a whole point's covariances with the first so many. */
  double[] mainEffects(double[] point, int count) {
    double[] sums = new double[count];
    addMainEffects(sums, point);
    return sums;
  }

  private void addMainEffects(double[] target, double[] point) {
    if (!kernel.hasMainEffects()) {
      return;
    }
    double[] distances = new double[target.length];
    double[] terms = new double[target.length];
    for (int d = 0; d < point.length; d++) {
      double rate = Math.sqrt(5) / kernel.mainLength() / factors[d];
      distances(distances, columns[d], point[d] * factors[d], rate);
      Vectors.decay(distances, 1, Vectors.MOST_DECAY, terms);
      timesPolynomial(terms, distances, kernel.mainSignal());
      Vectors.add(target, terms, 1, target.length);
    }
  }

  private static void distances(double[] target, double[] values, double from, double rate) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.min(Vectors.MOST_DECAY, rate * Math.abs(values[i] - from));
    }
  }

  private static void roots(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.min(Vectors.MOST_DECAY, Math.sqrt(values[i]));
    }
  }

  private static void timesPolynomial(double[] values, double[] roots, double signal) {
    double third = signal / 3;
    for (int i = 0; i < values.length; i++) {
      values[i] *= signal + roots[i] * (signal + roots[i] * third);
    }
  }

  /** A whole point's covariances. */
  double[] of(double[] point) {
    double[] results = new double[size];
    fromSpreads(spreads(point, 0), results);
    addMainEffects(results, point);
    return results;
  }

  /**
   * The rows of the lower triangle of the covariances of noisy observations, for the last few of
   * the fixed points, which are these.
   */
  double[][] lastRows(double[][] last) {
    double[][] rows = new double[last.length][];
    for (int r = 0; r < rows.length; r++) {
      int i = size - rows.length + r;
      double[] spreads = new double[i + 1];
      addSpreads(spreads, last[r], 0);
      rows[r] = new double[i + 1];
      fromSpreads(spreads, rows[r]);
      addMainEffects(rows[r], last[r]);
      rows[r][i] += kernel.noise();
    }
    return rows;
  }
}
