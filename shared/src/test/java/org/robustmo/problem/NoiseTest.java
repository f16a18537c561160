package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;

class NoiseTest {
  private static final UncertainProblem<double[]> ECHO =
      UncertainProblem.builder("echo")
          .variable("x", 0, 10)
          .variable("y", 0, 10)
          .minimise("a")
          .minimise("b")
          .build((design, none) -> design);

  private static double[] seen(Noise noise, double... design) {
    Outcomes outcomes =
        ECHO.withNoise(noise).simulate(design, Scenarios.of(new double[][] {{3, -0.5}}));
    return new double[] {outcomes.get(0, 0), outcomes.get(0, 1)};
  }

  @Test
  void followsItsRuleAtTheBounds() {
    Noise noise = Noise.normal(0, 1);
    assertThat(seen(noise, 8, 0.25)).containsExactly(10, 0);
    assertThat(seen(noise.atBounds(Noise.AtBounds.REFLECT), 8, 0.25)).containsExactly(9, 0.25);
    assertThat(seen(noise.atBounds(Noise.AtBounds.ALLOW), 8, 0.25)).containsExactly(11, -0.25);
  }

  @Test
  void relativeNoiseIsAShareOfTheValue() {
    assertThat(seen(Noise.normal(0, 1).relative(), 2, 6)).containsExactly(8, 3);
  }

  @Test
  void perfectlyCorrelatedErrorsMoveTogether() {
    Outcomes outcomes =
        ECHO.withNoise(Noise.correlated(new double[][] {{0.01, 0.01}, {0.01, 0.01}}))
            .simulate(new double[] {5, 5});
    assertThat(outcomes.column(0))
        .containsExactly(outcomes.column(1), within(1e-7))
        .doesNotHaveDuplicates();
  }

  @Test
  void anUncertainVariableLeavesTheDesignAndTakesNoNoise() {
    UncertainProblem<double[]> problem =
        ECHO.withUncertainVariable("x", Distribution.uniform(4, 12)).withNoise(Noise.normal(0, 1));
    assertThat(problem.space().names()).containsExactly("y");
    Outcomes outcomes =
        problem.simulate(new double[] {1}, Scenarios.of(new double[][] {{4, 0.5}, {12, 0}}));
    assertThat(outcomes.column(0)).containsExactly(4, 10);
    assertThat(outcomes.column(1)).containsExactly(1.5, 1);
  }

  @Test
  void theWrongNumberOfDistributionsIsRefused() {
    Distribution error = Distribution.normal(0, 1);
    assertThatThrownBy(() -> ECHO.withNoise(Noise.of(error, error, error)))
        .hasMessageContainingAll("3 distributions", "2 real variables");
  }

  @Test
  void noiseCanBeAShareOfTheRange() {
    assertThat(seen(Noise.normal(0, 1).relativeToRange().atBounds(Noise.AtBounds.ALLOW), 2, 6))
        .containsExactly(32, 1);
  }

  @Test
  void laterNoiseReplacesEarlierNoise() {
    UncertainProblem<double[]> problem =
        ECHO.withNoise(Noise.normal(0, 1)).withNoise(Noise.normal(0, 1).relative());

    assertThat(
            problem
                .simulate(new double[] {2, 6}, Scenarios.of(new double[][] {{3, -0.5}}))
                .column(0))
        .containsExactly(8);
  }

  @Test
  void outputNoiseIsAddedAfterTheModelAndIsNotClamped() {
    UncertainProblem<double[]> problem =
        ECHO.withNoise(Noise.normal(0, 1)).withOutputNoise(Distribution.normal(0, 1));

    Outcomes outcomes =
        problem.simulate(new double[] {9, 5}, Scenarios.of(new double[][] {{3, 1, 0.5, -7}}));

    assertThat(problem.uncertainty().names()).endsWith("noise on a", "noise on b");
    assertThat(new double[] {outcomes.get(0, 0), outcomes.get(0, 1)}).containsExactly(10.5, -1);
    Distribution error = Distribution.normal(0, 1);
    assertThatThrownBy(() -> ECHO.withOutputNoise(error, error, error))
        .hasMessageContainingAll("3 distributions", "2 objectives");
  }
}
