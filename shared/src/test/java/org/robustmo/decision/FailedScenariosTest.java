package org.robustmo.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Scorer;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.value.Robustness;

/** The model fails in the first 10 of 100 scenarios. */
class FailedScenariosTest {
  private static final List<Objective> COST = List.of(Objective.minimise("cost"));
  private static final Scale SCALE = Scale.of(COST, new double[] {200}, new double[] {0});
  private static final Robustness MEAN = Robustness.rts(Risk.mean());
  private final BitSet failed = BitSet.valueOf(new long[] {0x3ff});

  private static double[][] rows(IntToDoubleFunction value) {
    return IntStream.range(0, 100)
        .mapToObj(n -> new double[] {value.applyAsDouble(n)})
        .toArray(double[][]::new);
  }

  @Test
  void aCrashMeetsNoConditionAndLeavesTheMeanUnbounded() {
    Outcomes crashed = Outcomes.of(rows(n -> n)).penalising(failed, COST);
    Candidates candidates = Candidates.of(SCALE, List.of(crashed, Outcomes.of(rows(n -> n))));

    assertThat(candidates.satisficing(0, Condition.parseAll("cost>=0"))).isEqualTo(0.9);
    assertThat(candidates.riskValues(0, MEAN)).containsExactly(Double.POSITIVE_INFINITY);
    assertThat(candidates.riskIntervals(0, MEAN).get(0).hasEnds()).isFalse();
    // The 50th best of 10, 11, ..., 99.
    assertThat(candidates.riskValues(0, Robustness.rts(Risk.var(0.5)))).containsExactly(59);
    assertThat(candidates.regret(1)).isZero();
  }

  @Test
  void designsThatSkipScenariosArePairedByScenarioAndNotByRow() {
    Outcomes skipped =
        Outcomes.of(rows(n -> n % 10 * 10 + 2)).skipping(BitSet.valueOf(new long[] {0b1000010001}));
    Candidates candidates =
        Candidates.of(SCALE, List.of(skipped, Outcomes.of(rows(n -> n % 10 * 10))));
    Interval own = candidates.riskIntervals(0, MEAN).get(0);
    Interval paired = candidates.riskDifferences(0, 1, MEAN).get(0);

    assertThat(candidates.regret(0)).isCloseTo(2 / 200.0, within(1e-15));
    assertThat(paired.value()).isCloseTo((4500 - 130) / 97.0 + 2 - 45, within(1e-12));
    assertThat(paired.high() - paired.low()).isLessThan((own.high() - own.low()) / 2);
    assertThat(candidates.satisficingDifference(0, 1, Condition.parseAll("cost<5")).value())
        .isCloseTo(9 / 97.0 - 0.1, within(1e-12));
  }

  @Test
  void anExplanationLeavesThemOutOfTheSensitivities() {
    double[][] values = rows(n -> n * 37 % 100);
    Outcomes all = Outcomes.of(values);

    for (Outcomes outcomes : List.of(all.skipping(failed), all.penalising(failed, COST))) {
      assertThat(
              Explanation.of(COST, outcomes, Uncertainty.none().with("u"), Scenarios.of(values))
                  .sensitivity("cost")
                  .get("u"))
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aHugePenaltyOfTheUsersOwnCostsOtherDesignsNoDigits() {
    Scale distant = Scale.of(COST, new double[] {1.1e20}, new double[] {1});
    Candidates candidates =
        Candidates.of(
            distant,
            List.of(
                Outcomes.of(new double[][] {{1.5}, {2.5}}),
                Outcomes.of(new double[][] {{8}, {9}})));

    assertThat(candidates.riskValues(0, MEAN)).containsExactly(2);
    assertThat(candidates.riskDifferences(1, 0, MEAN).get(0).value()).isEqualTo(6.5);
    assertThat(candidates.isUpperRobust(1)).isFalse();
  }

  @Test
  void designsWhoseRiskIsInfiniteAreOrderedByTheirFailuresAndThenByTheirOtherScenarios() {
    List<Objective> cost = List.of(Objective.minimise("cost"));
    BiFunction<Double, Long, Outcomes> design =
        (value, failed) ->
            Outcomes.of(new double[][] {{value}, {value}, {value}})
                .penalising(BitSet.valueOf(new long[] {failed}), cost);
    List<Outcomes> designs =
        List.of(
            design.apply(1.0, 0b011L),
            design.apply(5.0, 0b001L),
            design.apply(3.0, 0b100L),
            design.apply(9.0, 0L));
    Scale scale = Scale.of(cost, new double[] {10}, new double[] {0});
    Robustness mean = Robustness.rts(Risk.mean());

    assertThat(Stream.of(0, 1, 2, 3).sorted(Candidates.of(scale, designs).byRisk(0, mean)))
        .containsExactly(3, 2, 1, 0);
    assertThat(
            Scorer.of(scale, mean)
                .withTargets(new double[] {0})
                .compare(List.of(Indicator.igdPlus()), List.of(designs.subList(0, 3)))
                .get(0)
                .get(0)
                .value())
        .isEqualTo(Double.POSITIVE_INFINITY);
  }
}
