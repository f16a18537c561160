package org.robustmo.scenario;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;

/** Turns independent standard normal values into correlated ones. */
final class Covariance {
  private static final double TOLERANCE = 1e-9;

  private Covariance() {}

  /**
   * A matrix A with A Aᵀ equal to the covariance. It comes from the eigenvectors of the
   * correlations, so that neither mixed units nor perfect correlation can upset it.
   */
  static RealMatrix root(double[][] covariance) {
    int size = covariance.length;
    double[] deviations = new double[size];
    for (int i = 0; i < size; i++) {
      Check.that(covariance[i].length == size, "a covariance matrix must be square");
      Check.finite("a covariance", covariance[i]);
      Check.that(
          covariance[i][i] >= 0, "a variance must be 0 or more, but is %s", covariance[i][i]);
      deviations[i] = Math.sqrt(covariance[i][i]);
    }
    RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double limit = deviations[i] * deviations[j];
        Check.that(
            Math.abs(covariance[i][j] - covariance[j][i]) <= TOLERANCE * limit,
            "a covariance matrix must be symmetric, but has %s and %s",
            covariance[i][j],
            covariance[j][i]);
        requirePossible(Math.abs(covariance[i][j]) <= limit * (1 + TOLERANCE));
        correlation.setEntry(i, j, limit == 0 ? 0 : covariance[i][j] / limit);
        correlation.setEntry(j, i, correlation.getEntry(i, j));
      }
    }
    var eigen = new EigenDecomposition(correlation);
    double[] variances = eigen.getRealEigenvalues();
    requirePossible(Arrays.stream(variances).allMatch(value -> value > -TOLERANCE));
    double[] spreads = Vectors.of(size, i -> Math.sqrt(Math.max(variances[i], 0)));
    return MatrixUtils.createRealDiagonalMatrix(deviations)
        .multiply(eigen.getV())
        .multiply(MatrixUtils.createRealDiagonalMatrix(spreads));
  }

  private static void requirePossible(boolean condition) {
    Check.that(
        condition,
        "no distribution has these covariances: the matrix is not positive semi-definite");
  }
}
