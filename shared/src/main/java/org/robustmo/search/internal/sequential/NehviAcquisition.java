package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * NEHVI's score (Daulton et al., 2021): the mean, over functions drawn from the posterior, of the
 * hypervolume that a design adds in the nominal scenario to those tried under the same function.
 */
final class NehviAcquisition implements Acquisition {
  static final int NOMINAL_PATHS = 64;
  private static final int DIRECTIONS = 256;

  private final Function<double[], double[][][]> paths;

  /** One over each component, by objective and then direction. */
  private final double[][] reciprocals;

  /** The best length, by function and direction. */
  private final double[][] best;

  NehviAcquisition(FittedSurrogate fitted, List<double[]> tried, long seed) {
    double[][] directions =
        HviUcbAcquisition.directions(DIRECTIONS, fitted.scale().objectives().size(), seed);
    paths = fitted.gainPaths(NOMINAL_PATHS, fitted.nominal(), Seeds.derive(seed, 1));
    reciprocals = new double[directions[0].length][];
    Arrays.setAll(
        reciprocals,
        m -> Arrays.stream(directions).mapToDouble(direction -> 1 / direction[m]).toArray());
    best = new double[NOMINAL_PATHS][directions.length];
    Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    tried.stream().map(paths).forEach(this::add);
  }

  private void add(double[][][] gains) {
    double[] lengths = new double[best[0].length];
    for (int s = 0; s < best.length; s++) {
      double[] row = best[s];
      fill(lengths, gains[s]);
      Arrays.setAll(row, k -> Math.max(row[k], lengths[k]));
    }
  }

  private void fill(double[] lengths, double[][] gains) {
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int m = 0; m < gains.length; m++) {
      Vectors.lower(lengths, reciprocals[m], gains[m][0]);
    }
  }

  @Override
  public Prospect at(double[] design) {
    double[][][] gains = paths.apply(design);
    return new Prospect(() -> score(gains), () -> add(gains));
  }

  private double score(double[][][] gains) {
    double[] lengths = new double[best[0].length];
    var improvement = new Improvement();
    for (int s = 0; s < best.length; s++) {
      fill(lengths, gains[s]);
      for (int k = 0; k < lengths.length; k++) {
        if (lengths[k] > best[s][k] + improvement.margin()) {
          improvement.addVolume(lengths[k], best[s][k], reciprocals.length);
        }
      }
    }
    return improvement.score();
  }
}
