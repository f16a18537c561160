package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * A design's outcomes, as selection sees them.
 *
 * @param violation the total, which is 0 exactly if the design is feasible
 * @param others further readings of gains that are only predicted; see {@link ExpectedValuation}
 */
record Performance(Gains gains, Robustness robustness, double violation, List<Gains> others) {
  static Performance of(Outcomes outcomes, Scale scale, Robustness robustness) {
    // A search in one scenario at a time has no risk to take, and no other weights.
    boolean isCertain = outcomes.size() == 1 && !robustness.weightNames().isEmpty();
    return new Performance(
        scale.gains(outcomes),
        isCertain ? Robustness.rts(Risk.mean()) : robustness,
        Arrays.stream(outcomes.violations()).sum(),
        List.of());
  }

  /** The same, with these other readings of its predicted gains. */
  Performance withOthers(List<Gains> readings) {
    return new Performance(gains, robustness, violation, readings);
  }

  /** Its own reading, and then each of the others. */
  List<Performance> readings() {
    return Stream.concat(Stream.of(gains), others.stream())
        .map(each -> new Performance(each, robustness, violation, List.of()))
        .toList();
  }

  boolean isFeasible() {
    return violation == 0;
  }

  RobustValue value(Scalarisation scalarisation) {
    return robustness.valueOf(gains, scalarisation);
  }

  /** The risk of each objective on its own, as gains. */
  double[] riskValues() {
    return robustness.riskValues(gains);
  }

  /**
   * The position of the largest violation among so many, or −1 if all are 0. Of equals it takes the
   * oldest, so that a search can drift across a plateau.
   */
  static int worstInfeasible(int count, IntToDoubleFunction violations) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      if (violations.applyAsDouble(i) > largest) {
        largest = violations.applyAsDouble(i);
        worst = i;
      }
    }
    return worst;
  }

  /**
   * Of two positions drawn at random among so many, that of the smaller violation, or the first.
   */
  static int tournament(int count, IntToDoubleFunction violations, IntUnaryOperator random) {
    int first = random.applyAsInt(count);
    int second = random.applyAsInt(count);
    return violations.applyAsDouble(second) < violations.applyAsDouble(first) ? second : first;
  }
}
