package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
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

/** In seeded simulations, 95% intervals cover the truth at least 92% of the time. */
class IntervalsTest {
  private static final int TRIALS = 300;
  private static final int SIZE = 300;
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final Scale SCALE =
      Scale.of(List.of(Objective.minimise("cost")), new double[] {20}, new double[] {-5});

  /** Two designs, whose costs are 10 + 2 z and 11 + 1.8 z + 0.8 e for standard normal z and e. */
  private static List<Outcomes> pair(long seed, boolean weighted) {
    var random = new Random(Seeds.derive(7, seed));
    double[] z = DoubleStream.generate(random::nextGaussian).limit(SIZE).toArray();
    Probabilities weights =
        weighted
            ? Probabilities.of(random.doubles(SIZE, 0.2, 2).toArray())
            : Probabilities.equal(SIZE);
    return List.of(
        Outcomes.ofColumns(
            new double[][] {Arrays.stream(z).map(each -> 10 + 2 * each).toArray()}, weights),
        Outcomes.ofColumns(
            new double[][] {
              Arrays.stream(z).map(each -> 11 + 1.8 * each + 0.8 * random.nextGaussian()).toArray()
            },
            weights));
  }

  /** The designs 2t and 2t + 1 are trial t's pair. As one set, they share the bootstrap's draws. */
  private static Candidates pairs(boolean weighted) {
    return Candidates.of(
        SCALE,
        IntStream.range(0, TRIALS).boxed().flatMap(seed -> pair(seed, weighted).stream()).toList());
  }

  /** The estimate is given the first design of each trial's pair. */
  private static void assertCovers(double truth, IntFunction<Interval> estimate) {
    assertCovers(
        truth,
        1.8,
        IntStream.range(0, TRIALS).mapToObj(trial -> estimate.apply(2 * trial)).toList());
  }

  /** The median interval is at most so many times as wide as the estimates' own spread asks. */
  private static void assertCovers(double truth, double widest, List<Interval> intervals) {
    double spread =
        Math.sqrt(StatUtils.variance(intervals.stream().mapToDouble(Interval::value).toArray()));

    assertThat(
            intervals.stream().filter(each -> each.low() <= truth && truth <= each.high()).count())
        .isGreaterThanOrEqualTo(Math.round(0.92 * intervals.size()));
    assertThat(
            StatUtils.percentile(
                intervals.stream().mapToDouble(each -> each.high() - each.low()).toArray(), 50))
        .isLessThan(widest * 2 * 1.96 * spread);
  }

  /** Quantile functions of costs. */
  private static final Map<String, DoubleUnaryOperator> SHAPES =
      Map.of(
          "log-normal", u -> Math.exp(NORMAL.inverseCumulativeProbability(u)),
          "Pareto", u -> Math.pow(1 - u, -1 / 2.5),
          "geometric", u -> Math.floor(Math.log(1 - u) / Math.log(0.3)));

  /** The truth is the risk of a fine grid of the distribution's quantiles. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "log-normal, mean, 10",
    "log-normal, cvar(0.9), 128",
    "log-normal, chi2(1), 128",
    "Pareto, mean, 30",
    "Pareto, 'mean-cvar(0.9, 0.5)', 64",
    "geometric, mean, 30",
    "geometric, cvar(0.5), 20"
  })
  void forSkewedAndDiscreteCostsInFewScenarios(String shape, String term, int size) {
    Risk risk = Risk.parse(term);
    DoubleUnaryOperator cost = SHAPES.get(shape);
    int fine = 200_000;
    double truth =
        -risk.value(
            IntStream.range(0, fine)
                .mapToDouble(i -> -cost.applyAsDouble((i + 0.5) / fine))
                .toArray(),
            Probabilities.equal(fine));
    var random = new SplittableRandom(1);
    Candidates trials =
        candidates(Stream.generate(() -> random.doubles(size).map(cost).toArray()).limit(TRIALS));

    assertCovers(
        truth,
        3,
        IntStream.range(0, TRIALS)
            .mapToObj(trial -> trials.riskIntervals(trial, Robustness.rts(risk)).get(0))
            .toList());
  }

  private static Candidates candidates(Stream<double[]> costs) {
    return Candidates.of(
        SCALE,
        costs
            .map(
                each -> Outcomes.ofColumns(new double[][] {each}, Probabilities.equal(each.length)))
            .toList());
  }

  private static Interval interval(Risk risk, double[] costs) {
    return candidates(Stream.of(costs)).riskIntervals(0, Robustness.rts(risk)).get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "mean, 9",
    "cvar(0.9), 99",
    "'mean-cvar(0.99, 0.5)', 128",
    "var(0.99), 128",
    "tv(0.1), 5000",
    "kl(0.1), 5000"
  })
  void scenariosThatCannotBoundARiskGiveNone(String term, int size) {
    assertThat(
            interval(Risk.parse(term), new SplittableRandom(1).doubles(size).toArray()).hasEnds())
        .isFalse();
  }

  @Test
  void aRareCostThatWasNeverDrawnIsNotCertainToBeZero() {
    assertThat(interval(Risk.mean(), new double[100]).hasEnds()).isFalse();
    assertThat(Interval.scenariosNeeded(Risk.cvar(0.9))).hasValue(100);
    assertThat(Interval.scenariosNeeded(Risk.tv(0.1))).isEmpty();
  }

  // The last column is the risk of a standard normal cost.
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"mean, true, 0", "cvar(0.9), false, 1.754983", "var(0.9), false, 1.281552"})
  void forRisksAndTheirPairedDifferences(String risk, boolean weighted, double standard) {
    Robustness robustness = Robustness.str(Risk.parse(risk));
    Candidates pairs = pairs(weighted);
    assertCovers(10 + 2 * standard, first -> pairs.riskIntervals(first, robustness).get(0));
    assertCovers(
        1 + (Math.hypot(1.8, 0.8) - 2) * standard,
        first -> pairs.riskDifferences(first + 1, first, robustness).get(0));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void forSatisficingAndItsPairedDifference(boolean weighted) {
    List<Condition> conditions = Condition.parseAll("cost<=13");

    Candidates pairs = pairs(weighted);

    double share = NORMAL.cumulativeProbability(1.5);
    assertCovers(share, first -> pairs.satisficingInterval(first, conditions));
    assertCovers(
        NORMAL.cumulativeProbability(2 / Math.hypot(1.8, 0.8)) - share,
        first -> pairs.satisficingDifference(first + 1, first, conditions));
  }

  @Test
  void pairingNarrowsAnIntervalAndAnExtremeHasNone() {
    Candidates pair = Candidates.of(SCALE, pair(0, false));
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
