package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Correlation;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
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
    assertThat(seen(noise, 8, 0.25)).containsExactly(11, -0.25);
    assertThat(seen(noise.atBounds(Noise.AtBounds.CLAMP), 8, 0.25)).containsExactly(10, 0);
    assertThat(seen(noise.atBounds(Noise.AtBounds.REFLECT), 8, 0.25)).containsExactly(9, 0.25);
    assertThat(seen(noise.atBounds(Noise.AtBounds.ALLOW), 8, 0.25)).containsExactly(11, -0.25);
  }

  @Test
  void relativeNoiseIsAShareOfTheValue() {
    assertThat(seen(Noise.normal(0, 1).relative(), 2, 6)).containsExactly(8, 3);
  }

  @Test
  void combinedNoisesKeepTheirOwnUnitsAndRules() {
    Noise plain = Noise.normal(0, 1);
    Noise own = plain.relative().atBounds(Noise.AtBounds.CLAMP).on("x");

    assertThat(seen(own.and(plain), 4, 0.25)).containsExactly(10, -0.25);
    assertThat(seen(plain.and(own), 4, 8)).containsExactly(2, 11);
    assertThat(seen(plain.on("y", "x"), 4, 8)).containsExactly(3.5, 11);
    assertThat(ECHO.withNoise(own).uncertainty().names()).containsExactly("noise on x");
  }

  @Test
  void aVariableTakesOneNoise() {
    Noise plain = Noise.normal(0, 1);

    assertThatThrownBy(() -> plain.on("x").and(plain.on("y", "x")))
        .hasMessageContaining("'x' appears twice");
    assertThatThrownBy(() -> plain.and(plain)).hasMessageContaining("must name their variables");
    assertThatThrownBy(() -> ECHO.withNoise(plain.on("z"))).hasMessageContaining("'z'");
  }

  @Test
  void correlationsLastUntilTheirNoiseIsReplaced() {
    UncertainProblem<double[]> lot =
        ECHO.withNoise(Noise.normal(0, 1))
            .withCorrelations(Correlation.of(1, "noise on x", "noise on y"));
    Outcomes outcomes = lot.withScenarios(Sampling.random(8)).simulate(new double[] {5, 5});

    assertThat(outcomes.column(0)).isEqualTo(outcomes.column(1)).doesNotHaveDuplicates();
    assertThat(lot.withNoise(Noise.normal(0, 1).on("x")).uncertainty().correlations()).isEmpty();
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
    assertThat(outcomes.column(0)).containsExactly(4, 12);
    assertThat(outcomes.column(1)).containsExactly(1.5, 1);
  }

  @Test
  void theWrongNumberOfDistributionsIsRefused() {
    Distribution error = Distribution.normal(0, 1);
    assertThatThrownBy(() -> ECHO.withNoise(Noise.of(error, error, error)))
        .hasMessageContainingAll("3 distributions", "2 variables that can take noise");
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
        ECHO.withAtBounds(Noise.AtBounds.CLAMP)
            .withNoise(Noise.normal(0, 1))
            .withOutputNoise(Distribution.normal(0, 1))
            .withOutputNoiseShared();

    Outcomes outcomes =
        problem.simulate(new double[] {9, 5}, Scenarios.of(new double[][] {{3, 1, 0.5, -7}}));

    assertThat(problem.uncertainty().names()).endsWith("noise on a", "noise on b");
    assertThat(new double[] {outcomes.get(0, 0), outcomes.get(0, 1)}).containsExactly(10.5, -1);
    Distribution error = Distribution.normal(0, 1);
    assertThatThrownBy(() -> ECHO.withOutputNoise(error, error, error))
        .hasMessageContainingAll("3 distributions", "2 objectives");
  }

  @Test
  void aBuiltInProblemIsClampedByDefault() {
    UncertainProblem<double[]> rocket = BuiltIns.rocketInjector();
    Outcomes beyond =
        rocket
            .withNoise(Noise.normal(0, 1))
            .simulate(new double[] {1, 0}, Scenarios.of(new double[][] {{0.5, 0.5, 3, -3}}));
    Outcomes atTheBounds =
        rocket.simulate(new double[] {1, 0}, Scenarios.of(new double[][] {{0.5, 0.5}}));
    assertThat(beyond.column(0)).containsExactly(atTheBounds.column(0));
  }

  @Test
  void theProblemsRuleReachesEarlierNoiseThatHasNoneOfItsOwn() {
    UncertainProblem<double[]> uncertain =
        ECHO.withUncertainVariable("x", Distribution.uniform(4, 12));
    Scenarios beyond = Scenarios.of(new double[][] {{12, 4}});
    for (Noise noise :
        List.of(Noise.normal(0, 1), Noise.normal(0, 1).atBounds(Noise.AtBounds.REFLECT))) {
      Outcomes outcomes =
          uncertain
              .withNoise(noise)
              .withAtBounds(Noise.AtBounds.CLAMP)
              .simulate(new double[] {9}, beyond);
      assertThat(outcomes.get(0, 0)).isEqualTo(10);
      assertThat(outcomes.get(0, 1)).isEqualTo(noise.toString().contains("REFLECT") ? 7 : 10);
    }
  }

  private static final UncertainProblem<double[]> CATALOGUE =
      UncertainProblem.builder("catalogue")
          .variable(Variable.listed("size", List.of("4.7", "100")))
          .variable("x", 0, 10)
          .categorical("grade", "1", "2")
          .minimise("a")
          .minimise("b")
          .minimise("c")
          .build((design, none) -> design);

  @Test
  void aListedNumberReachesTheModelAndTakesNoise() {
    double[] design = {0, 5, 1};
    assertThat(CATALOGUE.simulate(design).get(0, 0)).isEqualTo(4.7);

    Outcomes noisy =
        CATALOGUE
            .withNoise(Noise.normal(0, 1).relative())
            .simulate(design, Scenarios.of(new double[][] {{1, -0.5}}));
    assertThat(new double[] {noisy.get(0, 0), noisy.get(0, 1), noisy.get(0, 2)})
        .containsExactly(9.4, 2.5, 1);
    assertThat(CATALOGUE.withNoise(Noise.normal(0, 1).onRealsOnly()).uncertainty().names())
        .containsExactly("noise on x");
  }

  private static final UncertainProblem<double[]> MEASURED =
      ECHO.withOutputNoise(Distribution.normal(0, 2)).withScenarios(Sampling.sobol(4096));

  /**
   * Of 4,096 pairs, a correlation has a standard error of 0.016, and a deviation of 2 one of 0.022.
   */
  @Test
  void outputErrorsAreIndependentBetweenDesignsAndObjectives() {
    Outcomes first = MEASURED.simulate(new double[] {0, 0});
    Outcomes second = MEASURED.simulate(new double[] {0, 1e-9});

    assertThat(new PearsonsCorrelation().correlation(first.column(0), second.column(0)))
        .isCloseTo(0, within(0.05));
    assertThat(new PearsonsCorrelation().correlation(first.column(0), first.column(1)))
        .isCloseTo(0, within(0.05));
    assertThat(Math.sqrt(StatUtils.variance(first.column(0)))).isCloseTo(2, within(0.07));
    assertThat(StatUtils.mean(first.column(0))).isCloseTo(0, within(0.1));
  }

  @Test
  void outputErrorsRepeatInAnySubsetAndLeaveTheNominalScenarioAlone() {
    double[] design = {3, 4};
    assertThat(MEASURED.simulate(design, MEASURED.scenarios().only(17)).get(0, 1))
        .isEqualTo(MEASURED.simulate(design).get(17, 1));
    assertThat(MEASURED.simulate(design, MEASURED.uncertainty().nominal()).get(0, 1)).isEqualTo(4);
    assertThat(MEASURED.withScenarios(Sampling.grid(1)).simulate(design).get(0, 1)).isEqualTo(4);
  }

  /** The share of 4,096 has a standard error of 0.007. */
  @Test
  void aDiscreteOutputErrorKeepsItsDistribution() {
    double[] errors =
        ECHO.withOutputNoise(Distribution.parse("discrete(-1, 0, 1)"))
            .withScenarios(Sampling.sobol(4096))
            .simulate(new double[] {0, 0})
            .column(0);
    assertThat(Arrays.stream(errors).filter(error -> error == 0).count() / 4096.0)
        .isCloseTo(1 / 3.0, within(0.025));
  }
}
