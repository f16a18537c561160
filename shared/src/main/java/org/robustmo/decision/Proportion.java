package org.robustmo.decision;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.numbers.gamma.LogBeta;
import org.robustmo.scenario.Probabilities;

/**
 * The probability of the scenarios that pass a test, with the exact bounds of Clopper and Pearson.
 *
 * @param share is exactly 1 if all pass
 * @param size the number of scenarios or, if they are weighted, the number of equally likely ones
 *     that would be as precise (Korn and Graubard 1998)
 */
record Proportion(double share, double size) {
  /** The chance that an interval misses the truth on one side. */
  static final double TAIL = 0.025;

  static Proportion of(Probabilities probabilities, IntPredicate test) {
    int count = probabilities.size();
    int[] passed = IntStream.range(0, count).filter(test).toArray();
    if (probabilities.areEqual() || passed.length == count || passed.length == 0) {
      return new Proportion(passed.length / (double) count, probabilities.effectiveSize());
    }
    double share = Math.min(1, Arrays.stream(passed).mapToDouble(probabilities::get).sum());
    double variance =
        IntStream.range(0, count)
            .mapToDouble(n -> probabilities.get(n) * ((test.test(n) ? 1 : 0) - share))
            .map(error -> error * error)
            .sum();
    double size = probabilities.effectiveSize();
    double spread = share * (1 - share);
    return new Proportion(share, spread > 0 && spread < size * variance ? spread / variance : size);
  }

  /** An interval that holds for so many designs at once, by Bonferroni's correction. */
  Interval interval(int designs, ScenarioBasis basis) {
    double tail = TAIL / designs;
    return new Interval(
        share,
        low(tail, basis),
        1 - new Proportion(1 - share, size).low(tail, ScenarioBasis.freshSample()));
  }

  /**
   * A bound that is above the truth with at most this chance. A search with d variables can fit d −
   * 1 more scenarios than a plain count allows for, and choose which others to give up (Campi and
   * Garatti 2011, Theorem 2.1).
   */
  double low(double chance, ScenarioBasis basis) {
    int fitted = basis.isSearched() ? basis.fittedVariables() - 1 : 0;
    double failed = size * (1 - share);
    double passed = size * share - fitted;
    if (passed <= 0) {
      return 0;
    }
    double choices =
        fitted == 0
            ? 1
            : Math.exp(-LogBeta.value(failed + 1, fitted + 1.0)) / (failed + fitted + 1);
    return new BetaDistribution(null, passed, failed + fitted + 1, 1e-12)
        .inverseCumulativeProbability(chance / choices);
  }
}
