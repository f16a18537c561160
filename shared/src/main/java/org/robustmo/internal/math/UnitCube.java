package org.robustmo.internal.math;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.Check;

/** Seeded points strictly inside the unit cube, so that any quantile function can take them. */
public final class UnitCube {
  private static final int MAX_SOBOL_DIMENSIONS = 1000;
  private static final int BITS = 32;
  private static final double CELL = 0x1p-32;

  private UnitCube() {}

  /** Sobol points under Owen's nested scrambling: evenly spread, yet each one is uniform. */
  public static double[][] sobol(int count, int dimensions, long seed) {
    Check.that(
        dimensions <= MAX_SOBOL_DIMENSIONS,
        "Sobol points have at most %d dimensions, but %d are needed. Use a Latin hypercube (lhs)",
        MAX_SOBOL_DIMENSIONS,
        dimensions);
    double[][] points = new double[count][dimensions];
    if (dimensions == 0) {
      return points;
    }
    // The first 2^k points differ within their first k bits. The rest are 0, and scramble to noise.
    int significantBits = BITS - Integer.numberOfLeadingZeros(count);
    var sequence = new SobolSequenceGenerator(dimensions);
    for (double[] point : points) {
      double[] plain = sequence.nextVector();
      for (int d = 0; d < dimensions; d++) {
        point[d] =
            centre(scramble((long) (plain[d] / CELL), significantBits, Seeds.derive(seed, d)));
      }
    }
    return points;
  }

  /** Flips each leading bit by a hash of the bits above it. */
  private static long scramble(long bits, int significantBits, long seed) {
    long marked = bits | (1L << BITS);
    int lowBits = BITS - significantBits;
    long flips = Seeds.derive(seed, marked >>> lowBits) & ((1L << lowBits) - 1);
    for (int bit = lowBits; bit < BITS; bit++) {
      flips |= (Seeds.derive(seed, marked >>> (bit + 1)) & 1) << bit;
    }
    return bits ^ flips;
  }

  /** A Latin hypercube: each axis has one point in each of {@code count} equal slices. */
  public static double[][] latinHypercube(int count, int dimensions, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double[][] points = new double[count][dimensions];
    for (int d = 0; d < dimensions; d++) {
      for (int slice = 0; slice < count; slice++) {
        int place = random.nextInt(slice + 1);
        points[slice][d] = points[place][d];
        points[place][d] = (slice + next(random)) / count;
      }
    }
    return points;
  }

  /** Independent uniform points. */
  public static double[][] random(int count, int dimensions, long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double[][] points = new double[count][dimensions];
    for (double[] point : points) {
      Arrays.setAll(point, d -> next(random));
    }
    return points;
  }

  private static double next(UniformRandomProvider random) {
    return centre(random.nextLong() >>> BITS);
  }

  private static double centre(long cell) {
    return (cell + 0.5) * CELL;
  }
}
