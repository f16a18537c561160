package org.robustmo.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.internal.math.Vectors;
import org.robustmo.value.internal.Tour;

/**
 * The preferences that an indicator averages over. Sampled ones come in equal batches of
 * independently scrambled Sobol points, and the spread of the batch means gives the standard error.
 *
 * @param tour the preferences, batch after batch
 * @param batches 1 if the preferences are given rather than sampled
 * @param seed decided sampled ones
 */
record PreferenceSample(Tour tour, int batches, long seed) {
  private static final int BATCHES = 8;

  /** Enough for a hypervolume within about 0.1% up to three objectives, and 1% beyond. */
  static int defaultSize(int objectives) {
    return objectives <= 2 ? 8_192 : objectives == 3 ? 16_384 : 65_536;
  }

  static PreferenceSample given(double[][] preferences) {
    return new PreferenceSample(new Tour(preferences), 1, 0);
  }

  /** At least {@code size} uniform directions or weights. The seed decides them. */
  static PreferenceSample uniform(int size, int objectives, boolean directions, long seed) {
    if (objectives == 1) {
      return given(new double[][] {{1}});
    }
    int perBatch = (size + BATCHES - 1) / BATCHES;
    double[][] preferences =
        IntStream.range(0, BATCHES)
            .mapToObj(batch -> UnitCube.sobol(perBatch, objectives - 1, Seeds.derive(seed, batch)))
            .flatMap(Arrays::stream)
            .map(directions ? Spread::direction : Spread::weights)
            .toArray(double[][]::new);
    return new PreferenceSample(new Tour(preferences), BATCHES, seed);
  }

  /** The mean of one value per preference, times a factor. */
  Score mean(double[] values, double factor) {
    int perBatch = values.length / batches;
    double[] means =
        Vectors.of(
            batches, b -> Arrays.stream(values, b * perBatch, (b + 1) * perBatch).sum() / perBatch);
    double mean = Arrays.stream(means).sum() / batches;
    return new Score(factor * mean, factor * standardError(means), List.of());
  }

  /** That of the mean of one estimate from each batch. */
  static double standardError(double[] estimates) {
    int count = estimates.length;
    double mean = Arrays.stream(estimates).sum() / count;
    double squares = Arrays.stream(estimates).map(x -> (x - mean) * (x - mean)).sum();
    return count == 1 ? 0 : Math.sqrt(squares / (count - 1) / count);
  }

  /**
   * The first so many at most, as a power of two, which Sobol points spread best. Given ones all
   * stay.
   */
  Tour thinnedTo(int most) {
    if (batches == 1 || tour.size() <= most) {
      return tour;
    }
    double[][] first = new double[Integer.highestOneBit(most)][];
    Arrays.setAll(first, tour::preference);
    return new Tour(first);
  }

  /** The volume that a length of 1 in every direction encloses. */
  static double orthantOfUnitBall(int dimensions) {
    return dimensions == 1
        ? 1
        : StrictMath.pow(Math.PI / 4, dimensions / 2.0) / Gamma.gamma(dimensions / 2.0 + 1);
  }
}
