package org.robustmo.scenario;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;

/** A Gaussian copula, which turns independent probability levels into correlated ones. */
final class Copula {
  private static final int MOST_PARAMETERS = 1000;
  private static final Normal STANDARD = new Normal(0, 1);

  /** Keeps a level strictly between 0 and 1, as quantile functions need. */
  private static final double MARGIN = 0x1p-53;

  private static final double TOLERANCE = 1e-12;

  /** The positions of the correlated parameters in a scenario. */
  private final int[] places;

  private final double[][] root;

  /** Refuses a pair that is stated twice, and correlations that cannot all hold. */
  Copula(List<String> parameters, List<Correlation> correlations) {
    Set<String> named = new HashSet<>();
    correlations.forEach(each -> named.addAll(each.between()));
    Check.between("the number of correlated parameters", named.size(), 0, MOST_PARAMETERS);
    places =
        IntStream.range(0, parameters.size())
            .filter(d -> named.contains(parameters.get(d)))
            .toArray();
    root = factor(pearson(Arrays.stream(places).mapToObj(parameters::get).toList(), correlations));
  }

  /** The lower triangle of the correlations of the normal scores. */
  private static double[][] pearson(List<String> names, List<Correlation> correlations) {
    double[][] matrix = new double[names.size()][names.size()];
    boolean[][] stated = new boolean[names.size()][names.size()];
    for (Correlation each : correlations) {
      int[] rows = each.between().stream().mapToInt(names::indexOf).sorted().toArray();
      double rank = each.rank();
      // The sine is rounded, and would fall just short at either end.
      double value = Math.abs(rank) == 1 ? rank : 2 * StrictMath.sin(Math.PI * rank / 6);
      for (int i = 0; i < rows.length; i++) {
        matrix[rows[i]][rows[i]] = 1;
        for (int j = 0; j < i; j++) {
          Check.that(
              !stated[rows[i]][rows[j]],
              "the correlation between '%s' and '%s' is given twice",
              names.get(rows[j]),
              names.get(rows[i]));
          stated[rows[i]][rows[j]] = true;
          matrix[rows[i]][rows[j]] = value;
        }
      }
    }
    return matrix;
  }

  /**
   * Cholesky's factor of a semi-definite matrix, in place. Unlike {@link Covariance#root}, it
   * leaves the first of any correlated parameters its evenly spread levels, and gives perfectly
   * correlated ones the very same score.
   */
  private static double[][] factor(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= matrix[i][k] * matrix[j][k];
        }
        Check.that(
            i == j ? rest >= -TOLERANCE : matrix[j][j] > 0 || rest * rest <= TOLERANCE,
            "these correlations cannot all hold: the matrix of their normal scores is not positive semi-definite. A pair that is not stated has the correlation 0");
        if (i == j) {
          matrix[i][j] = rest > TOLERANCE ? Math.sqrt(rest) : 0;
        } else {
          matrix[i][j] = matrix[j][j] > 0 ? rest / matrix[j][j] : 0;
        }
      }
    }
    return matrix;
  }

  /** Correlates one scenario's levels, in place. Each is still uniform. */
  void correlate(double[] levels) {
    double[] scores = Vectors.of(places.length, i -> STANDARD.quantile(levels[places[i]]));
    for (int i = 0; i < places.length; i++) {
      double level = Distributions.below(Vectors.dot(root[i], scores));
      levels[places[i]] = Math.max(MARGIN, Math.min(1 - MARGIN, level));
    }
  }
}
