package org.robustmo.internal.gp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Vectors;

/**
 * The lower triangle L of a positive definite matrix L Lᵀ, with the solves that regression needs.
 */
public final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Reads the matrix's lower triangle. Empty if rounding has left it not positive definite. */
  public static Optional<Cholesky> of(double[][] matrix) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[i + 1];
      lower[i] = row;
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j] - Vectors.dot(row, lower[j], j);
        row[j] = j < i ? rest / lower[j][j] : Math.sqrt(rest);
      }
      if (!(row[i] > 0 && Double.isFinite(row[i]))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  /** The logarithm of the matrix's determinant. */
  public double logDeterminant() {
    return 2 * IntStream.range(0, lower.length).mapToDouble(i -> StrictMath.log(lower[i][i])).sum();
  }

  /** The matrix's inverse times the vector. */
  public double[] solve(double[] vector) {
    double[] result = vector.clone();
    for (int i = 0; i < result.length; i++) {
      result[i] = (result[i] - Vectors.dot(lower[i], result, i)) / lower[i][i];
    }
    for (int i = result.length - 1; i >= 0; i--) {
      result[i] /= lower[i][i];
      Vectors.add(result, lower[i], -result[i], i);
    }
    return result;
  }

  /** Replaces a matrix, given by its rows, with L⁻¹ times it. */
  void whiten(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      Vectors.addAll(row, rows, lower[i], -1, i);
      double factor = 1 / lower[i][i];
      for (int p = 0; p < row.length; p++) {
        row[p] *= factor;
      }
    }
  }

  /** The lower triangle of the matrix's inverse. */
  double[][] inverse() {
    double[][] root = new double[lower.length][lower.length];
    double[][] inverse = new double[lower.length][lower.length];
    IntStream.range(0, root.length).forEach(i -> root[i][i] = 1);
    whiten(root);
    for (int k = 0; k < root.length; k++) {
      for (int i = 0; i <= k; i++) {
        Vectors.add(inverse[i], root[k], root[k][i], i + 1);
      }
    }
    return inverse;
  }
}
