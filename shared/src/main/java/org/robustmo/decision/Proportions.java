package org.robustmo.decision;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Vectors;
import org.robustmo.scenario.Probabilities;

/** Intervals for probabilities. Weighted scenarios count as their effective number, 1 / Σ p². */
final class Proportions {
  /** The 97.5% point of the standard normal distribution. */
  static final double Z = 1.959963984540054;

  private Proportions() {}

  static double effectiveSize(Probabilities probabilities) {
    double[] weights = probabilities.toArray();
    return probabilities.areEqual() ? weights.length : 1 / Vectors.dot(weights, weights);
  }

  /** The probability of the scenarios that pass the test. It is exactly 1 if all do. */
  static double share(Probabilities probabilities, IntPredicate test) {
    int[] passed = IntStream.range(0, probabilities.size()).filter(test).toArray();
    return probabilities.areEqual() || passed.length == probabilities.size()
        ? passed.length / (double) probabilities.size()
        : Arrays.stream(passed).mapToDouble(probabilities::get).sum();
  }

  /** Wilson's score interval (1927). */
  static Interval of(Probabilities probabilities, IntPredicate test) {
    double share = share(probabilities, test);
    double size = effectiveSize(probabilities);
    double centre = (share * size + Z * Z / 2) / (size + Z * Z);
    double reach = Z * Math.sqrt(size * share * (1 - share) + Z * Z / 4) / (size + Z * Z);
    return new Interval(share, share == 0 ? 0 : centre - reach, share == 1 ? 1 : centre + reach);
  }

  /**
   * The first probability less the second, in the same scenarios: Agresti and Min's interval
   * (2005).
   */
  static Interval ofDifference(
      Probabilities probabilities, IntPredicate first, IntPredicate second) {
    double size = effectiveSize(probabilities);
    double gained = share(probabilities, first.and(second.negate()));
    double lost = share(probabilities, second.and(first.negate()));
    double centre = (gained - lost) * size / (size + 2);
    double reach =
        Z
            * Math.sqrt(((gained + lost) * size + 1) / (size + 2) - centre * centre)
            / Math.sqrt(size + 2);
    return new Interval(gained - lost, Math.max(-1, centre - reach), Math.min(1, centre + reach));
  }
}
