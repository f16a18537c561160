package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/**
 * The weakest bridge that a search accepts, whose true chance of failing follows from the load's
 * distribution.
 */
class HoldBackTest {
  private static final int DRAWS = 200;
  private static final DoubleUnaryOperator NORMAL =
      new NormalDistribution(null, 0, 1)::cumulativeProbability;

  private static UncertainProblem<double[]> bridge(String load, String holds) {
    return UncertainProblem.builder("bridge")
        .variable("strength", -50, 50)
        .uncertain("load", Distribution.parse(load))
        .minimise("size")
        .constraint(Constraint.atMost("excess", 0).withHolds(Holds.parse(holds)))
        .build((x, s) -> new double[] {x[0], s[0] - x[0]})
        .withReference(50)
        .withIdeal(-50);
  }

  private static double weakest(UncertainProblem<double[]> problem) {
    Evaluator<double[]> search = Evaluator.of(problem, Budget.UNLIMITED);
    double low = -50;
    double high = 50;
    while (high - low > 1e-4) {
      double middle = (low + high) / 2;
      if (search.evaluate(new double[] {middle}).outcomes().isFeasible()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static double[] weakestInEachDraw(UncertainProblem<double[]> problem, int scenarios) {
    return IntStream.range(0, DRAWS)
        .mapToDouble(
            seed -> weakest(problem.withScenarios(Sampling.random(scenarios).withSeed(seed))))
        .toArray();
  }

  /**
   * A rate of 5% passes 18 of 200 with a probability of 0.6%. Without holding back, a third or more
   * miss.
   */
  @ParameterizedTest
  @CsvSource({"0.9, 128", "0.95, 128", "0.99, 128", "0.999, 32"})
  void aChanceTrulyHoldsNineteenTimesInTwenty(double chance, int scenarios) {
    UncertainProblem<double[]> problem = bridge("normal(0, 1)", "chance(" + chance + ")");
    assertThat(misses(problem, scenarios, chance)).isLessThanOrEqualTo(18);
    assertThat(misses(problem.withHoldBack(false), scenarios, chance)).isGreaterThan(DRAWS / 3);
  }

  private static long misses(UncertainProblem<double[]> problem, int scenarios, double chance) {
    return Arrays.stream(weakestInEachDraw(problem, scenarios))
        .filter(strength -> NORMAL.applyAsDouble(strength) < chance)
        .count();
  }

  @Test
  void aMeanTrulyHoldsNineteenTimesInTwenty() {
    assertThat(misses(bridge("normal(0, 1)", "mean"), 32, 0.5)).isLessThanOrEqualTo(18);
  }

  @Test
  void aWorstCaseSurvivesEightTimesAsManyFreshScenarios() {
    double survival =
        Arrays.stream(weakestInEachDraw(bridge("normal(0, 1)", "worst"), 128))
            .map(strength -> Math.pow(NORMAL.applyAsDouble(strength), 1024))
            .average()
            .orElseThrow();
    assertThat(survival).isGreaterThan(0.95);
  }

  @Test
  void aBoundedLoadCostsLittleAndAFewCasesCostNothing() {
    assertThat(weakest(bridge("uniform(0, 1)", "worst"))).isBetween(1.0, 1.12);
    assertThat(weakest(bridge("discrete(1, 2, 5)", "worst"))).isCloseTo(5, within(1e-3));
  }

  @Test
  void scenariosThatAreNoSampleAndStatedMarginsAreTakenAsTheyAre() {
    UncertainProblem<double[]> problem = bridge("uniform(0, 1)", "worst");
    assertThat(weakest(problem.withScenarios(Sampling.grid(5)))).isCloseTo(1, within(1e-3));
    assertThat(weakest(problem.withScenarios(Scenarios.of(new double[][] {{1}, {2}, {4}}))))
        .isCloseTo(4, within(1e-3));
    assertThat(weakest(bridge("uniform(0, 1)", "worst(margin(2))"))).isBetween(2.99, 3.0);
  }

  @Test
  void scoringDoesNotHoldBack() {
    assertThat(bridge("uniform(0, 1)", "worst").simulate(new double[] {1}).isFeasible()).isTrue();
  }
}
