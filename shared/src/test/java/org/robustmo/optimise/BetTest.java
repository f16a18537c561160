package org.robustmo.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BetTest {
  private static final int RUNS = 2000;

  /** Stops as soon as it has won, with this share of the failures in scenarios that look safe. */
  private static Bet played(
      Bet start, double chance, double missed, double allowed, int scenarios, Random random) {
    Bet bet = start;
    for (int n = 0; n < scenarios && bet.logCapital(allowed) < -Math.log(0.04); n += 10) {
      int doubtful = 0;
      int others = 0;
      for (int i = 0; i < 10; i++) {
        double draw = random.nextDouble() / chance;
        doubtful += draw < 1 - missed ? 1 : 0;
        others += draw < 1 && draw >= 1 - missed * bet.rate() ? 1 : 0;
      }
      bet = bet.after(10, doubtful, others);
    }
    return bet;
  }

  private static boolean hasWon(Bet bet, double allowed) {
    return bet.logCapital(allowed) >= -Math.log(0.04);
  }

  @Test
  void withoutAFailureAndAtFullStakeItsBoundIsThatOfItsDefinition() {
    // (1 + μ)^100 = 20.
    assertThat(new Bet(1, 1, 100, 0, 0).upperBound(0.05))
        .isCloseTo(Math.pow(20, 0.01) - 1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aDesignAtItsLimitRarelyPassesHoweverWrongTheScreenIs(double missed) {
    var random = new Random(1);
    List<Bet> bets =
        IntStream.range(0, RUNS)
            .mapToObj(run -> played(new Bet(0.2, 0.15, 0, 0, 0), 0.1, missed, 0.1, 1500, random))
            .toList();

    assertThat(bets.stream().filter(bet -> hasWon(bet, 0.1)).count()).isLessThan(RUNS / 20);
    assertThat(bets.stream().limit(400).filter(bet -> bet.lowerBound(0.01) > 0.1).count())
        .isLessThan(10);
  }

  @Test
  void aDesignAtThePlansAimPassesAboutAsOftenAsPlanned() {
    TestPlan plan = TestPlan.of(List.of(0.01), 640, 0.04, 0.01).orElseThrow();
    TestPlan.Target target = plan.targets().get(0);
    int scenarios = (int) (640 / (plan.rate() + (1 - plan.rate()) * target.doubtful()));
    var start = new Bet(plan.rate(), target.stake(), 0, 0, 0);
    var random = new Random(2);

    long won =
        IntStream.range(0, 500)
            .filter(run -> hasWon(played(start, target.aim(), 0.01, 0.01, scenarios, random), 0.01))
            .count();

    assertThat(plan.guard()).isZero();
    assertThat(target.aim()).isGreaterThan(0.0025);
    assertThat(won).isGreaterThan(450);
  }

  @Test
  void theLevelsOfAllTestsAddUpToAtMostFivePerCent() {
    assertThat(IntStream.range(0, 30).mapToDouble(TestPlan::levelOf).sum())
        .isLessThanOrEqualTo(0.05);
  }

  @Test
  void onlyAGoodModelIsTrustedWithRareFailures() {
    assertThat(TestPlan.of(List.of(0.001), 750, 0.04, 0.01).orElseThrow().guard()).isEqualTo(300);
    assertThat(TestPlan.of(List.of(0.001), 750, 0.04, 1)).isEmpty();
    assertThat(TestPlan.of(List.of(0.01), 640, 0.04, 0.5).orElseThrow().guard()).isZero();
  }
}
