package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;

/**
 * The lower triangle L of a positive definite matrix L Lᵀ, with the solves that regression needs.
 */
public final class Cholesky {
  /** That of a matrix without rows. */
  static final Cholesky EMPTY = new Cholesky(new double[0][]);

  private static final int BLOCK = 32;

  /** The triangle by columns, each of full length, so that loops over them are vectorised. */
  private final double[][] columns;

  private Cholesky(double[][] columns) {
    this.columns = columns;
  }

  /** Reads the matrix's lower triangle. Empty if rounding has left it not positive definite. */
  public static Optional<Cholesky> of(double[][] matrix) {
    return EMPTY.extended(matrix);
  }

  /**
   * The factor of the matrix with these further rows of its lower triangle. Only they are worked
   * out, so one more row takes quadratic time.
   */
  Optional<Cholesky> extended(double[][] rows) {
    int old = columns.length;
    int size = old + rows.length;
    double[][] all = new double[size][];
    for (int j = 0; j < size; j++) {
      double[] column = j < old ? Arrays.copyOf(columns[j], size) : new double[size];
      all[j] = column;
      int from = Math.max(j, old);
      int k = 0;
      for (; k + 3 <= j; k += 3) {
        double[] a = all[k];
        double[] b = all[k + 1];
        double[] c = all[k + 2];
        Vectors.add(column, from, a, a[j], b, b[j], c, c[j]);
      }
      for (; k < j; k++) {
        Vectors.add(column, all[k], all[k][j], from, size);
      }
      double pivot = j < old ? column[j] : Math.sqrt(rows[j - old][j] - column[j]);
      if (!(pivot > 0 && Double.isFinite(pivot))) {
        return Optional.empty();
      }
      column[j] = pivot;
      for (int i = Math.max(j + 1, old); i < size; i++) {
        column[i] = (rows[i - old][j] - column[i]) / pivot;
      }
    }
    return Optional.of(new Cholesky(all));
  }

  int size() {
    return columns.length;
  }

  /** The logarithm of the matrix's determinant. */
  public double logDeterminant() {
    return 2
        * IntStream.range(0, columns.length).mapToDouble(i -> StrictMath.log(columns[i][i])).sum();
  }

  /** The matrix's inverse times the vector. */
  public double[] solve(double[] vector) {
    double[] result = vector.clone();
    whitenEach(new double[][] {result});
    for (int i = result.length - 1; i >= 0; i--) {
      result[i] = (result[i] - Vectors.unorderedDot(columns[i], result, i + 1)) / columns[i][i];
    }
    return result;
  }

  /** Replaces a matrix, given by its rows, with L⁻¹ times it. */
  void whiten(double[][] rows) {
    double[] lower = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < i; k++) {
        lower[k] = columns[k][i];
      }
      Vectors.addAll(rows[i], rows, lower, -1, i);
      MathArrays.scaleInPlace(1 / columns[i][i], rows[i]);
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
        if (x != 0 || y != 0 || z != 0) {
          Vectors.add(vector, j + 3, a, -x, b, -y, c, -z);
        }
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
    int size = columns.length;
    double[][] root = inverseColumns(0, size);
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        inverse[i][j] = Vectors.unorderedDot(root[i], root[j], i);
      }
    }
    return inverse;
  }

  /** The diagonal of the matrix's inverse, which takes little memory. */
  double[] inverseDiagonal() {
    return IntStream.iterate(0, from -> from < size(), from -> from + BLOCK)
        .mapToObj(from -> inverseColumns(from, Math.min(BLOCK, size() - from)))
        .flatMap(Arrays::stream)
        .mapToDouble(column -> Vectors.unorderedDot(column, column))
        .toArray();
  }

  /** So many columns of L⁻¹. */
  private double[][] inverseColumns(int from, int count) {
    double[][] some = new double[count][size()];
    IntStream.range(0, count).forEach(i -> some[i][from + i] = 1);
    whitenEach(some);
    return some;
  }
}
