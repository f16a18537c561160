package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;

/**
 * A few scenarios from which a design's values in all the others follow, but for a variance that is
 * negligible beside the noise. A pivoted Cholesky factorisation chooses them (Harbrecht, Peters and
 * Schneider 2012). The kernel is stationary, so the same ones serve every design.
 */
final class NystromBasis {
  /** The prior variance that may be left in a scenario, as a share of the noise's. */
  private static final double TOLERANCE = 0.02;

  /** Less noise than this does not call for a larger basis. */
  private static final double LEAST_NOISE = 1e-4;

  private final int[] pivots;

  /**
   * By pivot, and then by scenario. A scenario's value is the sum of these times independent
   * standard normal coordinates.
   */
  private final double[][] features;

  private NystromBasis(int[] pivots, double[][] features) {
    this.pivots = pivots;
    this.features = features;
  }

  /**
   * The basis of these scenarios, unless it would have more than so many.
   *
   * @param start the position of a scenario's first value among the kernel's inputs
   */
  static Optional<NystromBasis> of(Matern kernel, int start, double[][] scenarios, int most) {
    double[] left = new double[scenarios.length];
    Arrays.fill(left, kernel.signal());
    int[] pivots = new int[most];
    double[][] features = new double[most][];
    double[] shares = new double[most];
    double[] point = new double[start + scenarios[0].length];
    for (int count = 0; ; count++) {
      int pivot =
          IntStream.range(0, left.length).reduce((a, b) -> left[b] > left[a] ? b : a).orElseThrow();
      if (count > 0 && left[pivot] <= TOLERANCE * Math.max(LEAST_NOISE, kernel.noise())) {
        return Optional.of(
            new NystromBasis(Arrays.copyOf(pivots, count), Arrays.copyOf(features, count)));
      }
      if (count == most) {
        return Optional.empty();
      }
      System.arraycopy(scenarios[pivot], 0, point, start, point.length - start);
      double[] feature =
          Arrays.stream(scenarios)
              .mapToDouble(scenario -> kernel.at(kernel.spread(point, start, scenario)))
              .toArray();
      for (int j = 0; j < count; j++) {
        shares[j] = features[j][pivot];
      }
      Vectors.addAll(feature, features, shares, -1, count);
      MathArrays.scaleInPlace(1 / Math.sqrt(left[pivot]), feature);
      Arrays.setAll(left, n -> left[n] - feature[n] * feature[n]);
      pivots[count] = pivot;
      features[count] = feature;
    }
  }

  /** Those of the scenarios that were chosen, in order. */
  double[][] among(double[][] scenarios) {
    return Arrays.stream(pivots).mapToObj(n -> scenarios[n]).toArray(double[][]::new);
  }

  /**
   * Turns some observations' covariances with the chosen scenarios, a row for each observation,
   * into those with the coordinates, a row for each coordinate.
   */
  double[][] coordinates(double[][] covariances) {
    double[][] rows = new double[pivots.length][covariances.length];
    double[] shares = new double[pivots.length];
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < covariances.length; i++) {
        rows[j][i] = covariances[i][j];
      }
      for (int k = 0; k < j; k++) {
        shares[k] = features[k][pivots[j]];
      }
      Vectors.addAll(rows[j], rows, shares, -1, j);
      MathArrays.scaleInPlace(1 / features[j][pivots[j]], rows[j]);
    }
    return rows;
  }

  /** The value in each scenario, given the coordinates. */
  double[] values(double[] coordinates) {
    double[] values = new double[features[0].length];
    Vectors.addAll(values, features, coordinates, 1, features.length);
    return values;
  }

  /** In each scenario, the squared norm of the vector that these make, one for each coordinate. */
  double[] squaredNorms(double[][] vectors) {
    double[] norms = new double[features[0].length];
    double[] products = new double[vectors.length];
    for (int j = 0; j < vectors.length; j++) {
      for (int k = 0; k <= j; k++) {
        products[k] = (k == j ? 1 : 2) * Vectors.unorderedDot(vectors[j], vectors[k]);
      }
      double[] terms = new double[norms.length];
      Vectors.addAll(terms, features, products, 1, j + 1);
      Vectors.multiply(terms, features[j]);
      Vectors.add(norms, terms, 1, norms.length);
    }
    return norms;
  }
}
