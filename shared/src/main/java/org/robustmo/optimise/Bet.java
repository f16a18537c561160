package org.robustmo.optimise;

import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * A sequential test that a chance of failure is below a limit, by betting (Waudby-Smith and Ramdas
 * 2024). Random scenarios pass by. Each doubtful one is simulated, and each other one with a
 * probability, the {@code rate}. A scenario scores X = 1 if it is doubtful and fails, 1 / rate if
 * it is another and is seen to fail, and otherwise 0. So the mean of X is the chance of failure μ,
 * whichever scenarios are called doubtful.
 *
 * <p>The capital Π (1 + stake (μ − X)) is then a martingale from 1. By Ville's inequality it ever
 * reaches 1 / α with a chance of at most α, so the test may stop at any time.
 *
 * @param stake at most the rate, unless no other scenario fails
 * @param scenarios how many have passed by
 * @param doubtful the failures among the doubtful ones
 * @param others the failures that were seen among the others
 */
record Bet(double rate, double stake, double scenarios, int doubtful, int others) {
  /** The same, after so many more scenarios and failures. */
  Bet after(double more, int moreDoubtful, int moreOthers) {
    return new Bet(rate, stake, scenarios + more, doubtful + moreDoubtful, others + moreOthers);
  }

  /** The estimate of the chance of failure. */
  double chance() {
    return Math.min(1, (doubtful + others / rate) / Math.max(1, scenarios));
  }

  /** The logarithm of the capital, if the chance of failure is this. */
  double logCapital(double chance) {
    return logCapital(chance, stake);
  }

  private double logCapital(double chance, double signedStake) {
    return term(scenarios - doubtful - others, signedStake * chance)
        + term(doubtful, signedStake * (chance - 1))
        + term(others, signedStake * (chance - 1 / rate));
  }

  private static double term(double count, double gain) {
    return count <= 0 ? 0 : count * StrictMath.log1p(Math.max(-1, gain));
  }

  /** The chance of failure is below this, but for an error with this probability. */
  double upperBound(double level) {
    return boundary(chance(), 1, chance -> logCapital(chance) >= -StrictMath.log(level));
  }

  /** The same without this stake, which says little of a design that has lost with it. */
  double plainUpperBound(double level) {
    return boundary(
        chance(),
        1,
        chance ->
            isRefuted(chance, level, DoubleStream.of(0.3, 0.7, 0.98).map(part -> part * rate)));
  }

  /** By a part of the capital on each of these stakes. */
  private boolean isRefuted(double chance, double level, DoubleStream stakes) {
    return stakes.map(each -> StrictMath.exp(logCapital(chance, each))).average().orElseThrow()
        >= 1 / level;
  }

  /** The same from below. It bets the other way. */
  double lowerBound(double level) {
    return boundary(
        chance(),
        0,
        chance ->
            isRefuted(
                chance,
                level,
                DoubleStream.of(0.1 * rate, 0.4 * rate, 1.5 * rate, 0.4, 1.5, 6)
                    .map(each -> -Math.min(each, 0.75 / chance))));
  }

  /** By bisection, the first chance on the way to the end that is refuted, or else the end. */
  private static double boundary(double start, double end, DoublePredicate isRefuted) {
    double inside = start;
    double outside = end;
    for (int step = 0; step < 50; step++) {
      double middle = (inside + outside) / 2;
      if (isRefuted.test(middle)) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return outside;
  }
}
