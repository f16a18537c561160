package org.robustmo.internal.gp;

import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Vectors;

/**
 * The lower triangle L of a positive definite matrix L Lᵀ, with the solves that regression needs.
 */
public final class Cholesky {
  private final double[][] lower;

  /** The same triangle by columns, each of full length, so that loops over them are vectorised. */
  private final double[][] columns;

  private Cholesky(double[][] columns) {
    this.columns = columns;
    this.lower = new double[columns.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = columns[j][i];
      }
    }
  }

  /** Reads the matrix's lower triangle. Empty if rounding has left it not positive definite. */
  public static Optional<Cholesky> of(double[][] matrix) {
    int size = matrix.length;
    double[][] columns = new double[size][size];
    for (int j = 0; j < size; j++) {
      double[] column = columns[j];
      for (int k = 0; k < j; k++) {
        Vectors.add(column, columns[k], columns[k][j], j, size);
      }
      double pivot = Math.sqrt(matrix[j][j] - column[j]);
      if (!(pivot > 0 && Double.isFinite(pivot))) {
        return Optional.empty();
      }
      column[j] = pivot;
      for (int i = j + 1; i < size; i++) {
        column[i] = (matrix[i][j] - column[i]) / pivot;
      }
    }
    return Optional.of(new Cholesky(columns));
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

  /**
   * Replaces each vector with L⁻¹ times it. For a few long vectors this is quicker than {@link
   * #whiten}.
   */
  void whitenEach(double[][] vectors) {
    int j = 0;
    for (; j + 3 <= columns.length; j += 3) {
      double[] a = columns[j];
      double[] b = columns[j + 1];
      double[] c = columns[j + 2];
      double overA = 1 / a[j];
      double overB = 1 / b[j + 1];
      double overC = 1 / c[j + 2];
      for (double[] vector : vectors) {
        double x = vector[j] * overA;
        double y = (vector[j + 1] - x * a[j + 1]) * overB;
        double z = (vector[j + 2] - x * a[j + 2] - y * b[j + 2]) * overC;

        Vectors.add(vector, j + 3, a, -x, b, -y, c, -z);
        vector[j] = x;
        vector[j + 1] = y;
        vector[j + 2] = z;
      }
    }
    for (; j < columns.length; j++) {
      for (double[] vector : vectors) {
        vector[j] /= columns[j][j];
        Vectors.add(vector, columns[j], -vector[j], j + 1, vector.length);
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
