package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.Plain;
import org.robustmo.internal.math.Seeds;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/** In seeded simulations, 95% intervals cover the truth about that often. */
class IntervalsTest {
  private static final int TRIALS = 300;
  private static final int SIZE = 300;
  private static final Scale SCALE =
      Scale.of(List.of(Objective.minimise("cost")), new double[] {20}, new double[] {-5});

  /** Two designs, whose costs are 10 + 2 z and 11 + 1.8 z + 0.8 e for standard normal z and e. */
  private static Candidates pair(long seed, boolean weighted) {
    var random = new Random(Seeds.derive(7, seed));
    double[] z = DoubleStream.generate(random::nextGaussian).limit(SIZE).toArray();
    Probabilities weights =
        weighted
            ? Probabilities.of(random.doubles(SIZE, 0.2, 2).toArray())
            : Probabilities.equal(SIZE);
    return Candidates.of(
        SCALE,
        List.of(
            Outcomes.ofColumns(
                new double[][] {Arrays.stream(z).map(each -> 10 + 2 * each).toArray()}, weights),
            Outcomes.ofColumns(
                new double[][] {
                  Arrays.stream(z)
                      .map(each -> 11 + 1.8 * each + 0.8 * random.nextGaussian())
                      .toArray()
                },
                weights)));
  }

  private static void assertCovers(
      double truth, boolean weighted, Function<Candidates, Interval> estimate) {
    long covered =
        IntStream.range(0, TRIALS)
            .parallel()
            .mapToObj(seed -> estimate.apply(pair(seed, weighted)))
            .filter(each -> each.low() <= truth && truth <= each.high())
            .count();
    // Three standard errors of so many trials are 0.038.
    assertThat((double) covered / TRIALS).isCloseTo(0.95, within(0.038));
  }

  // The last column is the risk of a standard normal cost.
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"mean, true, 0", "cvar(0.9), false, 1.754983", "var(0.9), false, 1.281552"})
  void forRisksAndTheirPairedDifferences(String risk, boolean weighted, double standard) {
    Robustness robustness = Robustness.str(Risk.parse(risk));
    assertCovers(10 + 2 * standard, weighted, pair -> pair.riskIntervals(0, robustness).get(0));
    assertCovers(
        1 + (Math.hypot(1.8, 0.8) - 2) * standard,
        weighted,
        pair -> pair.riskDifferences(1, 0, robustness).get(0));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void forSatisficingAndItsPairedDifference(boolean weighted) {
    List<Condition> conditions = Condition.parseAll("cost<=13");
    var normal = new NormalDistribution();
    double first = normal.cumulativeProbability(1.5);
    assertCovers(first, weighted, pair -> pair.satisficingInterval(0, conditions));
    assertCovers(
        normal.cumulativeProbability(2 / Math.hypot(1.8, 0.8)) - first,
        weighted,
        pair -> pair.satisficingDifference(1, 0, conditions));
  }

  @Test
  void pairingNarrowsAnIntervalAndAnExtremeHasNone() {
    Candidates pair = pair(0, false);
    Interval own = pair.riskIntervals(0, Robustness.rts(Risk.mean())).get(0);
    Interval paired = pair.riskDifferences(1, 0, Robustness.rts(Risk.mean())).get(0);

    assertThat(paired.high() - paired.low()).isLessThan(0.6 * (own.high() - own.low()));
    assertThat(pair.riskIntervals(0, Robustness.str(Risk.worst())).get(0).hasEnds()).isFalse();
  }

  @Test
  void ofDesignsThatTieInTheChosenObjectiveADominatedOneIsNotRecommended() {
    List<Outcomes> designs =
        List.of(
            Outcomes.of(new double[] {0.2, 0.5}),
            Outcomes.of(new double[] {0.3, 0.5}),
            Outcomes.of(new double[] {0.1, 0.9}));
    var requirement = new Requirement(Condition.parseAll("f0>0.15"), 1, "f1");

    assertThat(
            Candidates.of(Plain.identity(2), designs)
                .recommend(requirement, Robustness.rts(Risk.mean())))
        .hasValue(1);
  }
}
