package org.robustmo.decision;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * First-order Sobol indices from given scenarios (Plischke, Borgonovo and Smith 2013).
 *
 * <p>Each parameter's scenarios are cut into about ∛N bins of equal size, and the conditional mean
 * is a straight line in each. A label, or one of a few values, has a bin of its own. The variance
 * that such a fit would explain by chance is taken off, as in an adjusted R². A full grid has no
 * chance in it, so there each value has its bin and nothing is taken off.
 */
final class FirstOrderIndices {
  private static final int REPLICATES = 200;
  private static final int MOST_BINS = 40;

  /** A bin's sums: of p, p x, p y, p x², p x y and p². */
  private static final int SUMS = 6;

  private final double[] probabilities;
  private final boolean isGrid;

  /** By parameter and scenario: its bin, and its value as a share of that bin's range. */
  private final int[][] bins;

  private final double[][] offsets;
  private final int[] binCounts;

  FirstOrderIndices(ParameterTable table) {
    probabilities = table.probabilities().toArray();
    long[] distinct =
        Arrays.stream(table.values())
            .mapToLong(column -> Arrays.stream(column).distinct().count())
            .toArray();
    isGrid =
        Arrays.stream(distinct).asDoubleStream().reduce(1, (a, b) -> a * b) == table.size()
            && Arrays.stream(distinct).filter(count -> count > 1).count() > 1
            && IntStream.range(0, table.size())
                    .mapToObj(n -> Arrays.stream(table.values()).map(column -> column[n]).toList())
                    .distinct()
                    .count()
                == table.size();
    int wanted =
        (int) Math.min(MOST_BINS, Math.cbrt(Proportions.effectiveSize(table.probabilities())));
    bins = new int[table.count()][table.size()];
    offsets = new double[table.count()][table.size()];
    binCounts = new int[table.count()];
    for (int d = 0; d < bins.length; d++) {
      boolean byValue = isGrid || table.isCategorical(d) || distinct[d] <= 2L * wanted;
      cut(
          d,
          table.values()[d],
          table.ascending()[d],
          byValue ? 1 : (table.size() + wanted - 1) / Math.max(1, wanted));
    }
  }

  /** Equal values stay in one bin. */
  private void cut(int parameter, double[] values, int[] ascending, int size) {
    for (int from = 0, to; from < values.length; from = to, binCounts[parameter]++) {
      to = Math.min(values.length, from + size);
      while (to < values.length && values[ascending[to]] == values[ascending[to - 1]]) {
        to++;
      }
      double least = values[ascending[from]];
      double range = values[ascending[to - 1]] - least;
      for (int i = from; i < to; i++) {
        bins[parameter][ascending[i]] = binCounts[parameter];
        offsets[parameter][ascending[i]] = range > 0 ? (values[ascending[i]] - least) / range : 0;
      }
    }
  }

  /** Each parameter's index for a result. A scenario in which that is NaN is left out. */
  double[] of(double[] result) {
    return Arrays.stream(estimates(result, probabilities))
        .map(FirstOrderIndices::bounded)
        .toArray();
  }

  /** Resampling adds to what is explained by chance, so only the replicates' spread is used. */
  List<Interval> intervals(double[] result) {
    double[] indices = estimates(result, probabilities);
    double[][] replicates = new double[indices.length][REPLICATES];
    UniformRandomProvider random = Seeds.generator(0);
    double[] weights = new double[result.length];
    for (int b = 0; b < REPLICATES; b++) {
      Arrays.fill(weights, 0);
      random.ints(result.length, 0, result.length).forEach(n -> weights[n] += probabilities[n]);
      double[] resampled = estimates(result, weights);
      for (int d = 0; d < indices.length; d++) {
        replicates[d][b] = resampled[d];
      }
    }
    return IntStream.range(0, indices.length)
        .mapToObj(
            d -> {
              double reach =
                  Proportions.Z
                      * new StandardDeviation()
                          .evaluate(
                              Arrays.stream(replicates[d]).filter(Double::isFinite).toArray());
              return new Interval(
                  bounded(indices[d]), bounded(indices[d] - reach), bounded(indices[d] + reach));
            })
        .toList();
  }

  private static double bounded(double index) {
    return Math.max(0, Math.min(1, index));
  }

  private double[] estimates(double[] result, double[] weights) {
    double[] p = new double[result.length];
    double[] y = new double[result.length];
    Arrays.setAll(p, n -> Double.isNaN(result[n]) ? 0 : weights[n]);
    MathArrays.scaleInPlace(1 / Arrays.stream(p).sum(), p);
    // Differences from one of the values are exactly 0 if the result never varies.
    double first =
        IntStream.range(0, p.length)
            .filter(n -> p[n] > 0)
            .mapToDouble(n -> result[n])
            .findFirst()
            .orElse(0);
    Arrays.setAll(y, n -> p[n] > 0 ? result[n] - first : 0);
    double mean = Vectors.dot(p, y);
    Arrays.setAll(y, n -> y[n] - mean);
    double variance = Vectors.dot(p, MathArrays.ebeMultiply(y, y));
    double squares = Vectors.dot(p, p);
    return IntStream.range(0, bins.length)
        .mapToDouble(d -> variance > 0 ? index(d, p, y, variance, squares) : Double.NaN)
        .toArray();
  }

  private double index(int parameter, double[] p, double[] y, double variance, double squares) {
    double[] sums = new double[SUMS * binCounts[parameter]];
    int[] bin = bins[parameter];
    double[] x = offsets[parameter];
    for (int n = 0; n < p.length; n++) {
      int at = SUMS * bin[n];
      double px = p[n] * x[n];
      sums[at] += p[n];
      sums[at + 1] += px;
      sums[at + 2] += p[n] * y[n];
      sums[at + 3] += px * x[n];
      sums[at + 4] += px * y[n];
      sums[at + 5] += p[n] * p[n];
    }
    double explained = 0;
    double chance = -squares;
    for (int at = 0; at < sums.length; at += SUMS) {
      double mass = sums[at];
      if (mass > 0) {
        double spread = sums[at + 3] - sums[at + 1] * sums[at + 1] / mass;
        double covariance = sums[at + 4] - sums[at + 1] * sums[at + 2] / mass;
        boolean hasSlope = spread > 1e-12 * mass;
        explained +=
            sums[at + 2] * sums[at + 2] / mass + (hasSlope ? covariance * covariance / spread : 0);
        chance += (hasSlope ? 2 : 1) * sums[at + 5] / mass;
      }
    }
    double byChance = isGrid ? 0 : chance / (1 - squares);
    return byChance < 1 - 1e-9 ? (explained / variance - byChance) / (1 - byChance) : 0;
  }
}
