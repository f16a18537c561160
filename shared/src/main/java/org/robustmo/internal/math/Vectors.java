package org.robustmo.internal.math;

/** Loops over the first so many places of arrays, simple enough for the JIT to vectorise. */
public final class Vectors {
  private Vectors() {}

  /** The product of two whole vectors. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The sum of the products. */
  public static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds the values, times the factor, to the target. */
  public static void add(double[] target, double[] values, double factor, int count) {
    for (int i = 0; i < count; i++) {
      target[i] += factor * values[i];
    }
  }

  /** Adds to the whole target the first so many rows, each times its weight and the factor. */
  public static void addAll(
      double[] target, double[][] rows, double[] weights, double factor, int count) {
    int r = 0;
    // Three rows a pass save two thirds of the target's loads and stores.
    for (; r + 3 <= count; r += 3) {
      add(
          target,
          rows[r],
          factor * weights[r],
          rows[r + 1],
          factor * weights[r + 1],
          rows[r + 2],
          factor * weights[r + 2]);
    }
    for (; r < count; r++) {
      add(target, rows[r], factor * weights[r], target.length);
    }
  }

  private static void add(
      double[] target, double[] a, double x, double[] b, double y, double[] c, double z) {
    for (int i = 0; i < target.length; i++) {
      target[i] += x * a[i] + y * b[i] + z * c[i];
    }
  }
}
