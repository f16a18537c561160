package org.robustmo.internal.gp;

import java.util.Arrays;

/** The Matérn 5/2 kernel, with a length scale for each input, and the variance of the noise. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record Matern(double[] lengths, double signal, double noise) {
  static final double LEAST_NOISE = 1e-4;

  /**
   * From the logarithms of the lengths, of the signal variance, and of the noise above its least.
   */
  static Matern ofLogarithms(double[] logarithms) {
    double[] values = Arrays.stream(logarithms).map(StrictMath::exp).toArray();
    int inputs = values.length - 2;
    return new Matern(
        Arrays.copyOf(values, inputs), values[inputs], LEAST_NOISE + values[inputs + 1]);
  }

  /**
   * Five times the squared scaled distance between two points, over inputs that start at this one.
   */
  double spread(double[] a, int startInA, double[] b) {
    double sum = 0;
    for (int d = 0; d < b.length; d++) {
      double gap = (a[startInA + d] - b[d]) / lengths[startInA + d];
      sum += gap * gap;
    }
    return 5 * sum;
  }

  /** The covariance of two points with this spread. */
  double at(double spread) {
    double t = Math.sqrt(spread);
    return signal * (1 + t + spread * (1.0 / 3)) * Math.exp(-t);
  }

  /** The lower triangle of the covariances of noisy observations at these points. */
  double[][] covariances(double[][] points) {
    double[][] matrix = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = at(spread(points[i], 0, points[j])) + (i == j ? noise : 0);
      }
    }
    return matrix;
  }
}
