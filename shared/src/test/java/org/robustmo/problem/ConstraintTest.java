package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

class ConstraintTest {
  /** The load is 0 to 9. The outputs are x, then load − x, then 9 − load − x. */
  private static Outcomes simulate(double x, Holds holds) {
    return UncertainProblem.builder("limits")
        .variable("x", 0, 10)
        .uncertain("load", Distribution.uniform(0, 9))
        .minimise("size")
        .constraint(Constraint.atMost("over", 1e-9))
        .constraint(Constraint.atMost("under", 1e-9))
        .build((design, s) -> new double[] {design[0], s[0] - design[0], 9 - s[0] - design[0]})
        .withScenarios(Sampling.grid(10))
        .withHolds(holds)
        .simulate(new double[] {x});
  }

  @ParameterizedTest
  @CsvSource({"worst, 9", "mean, 4.5", "chance(0.8), 7", "joint-chance(0.8), 8", "chance(1), 9"})
  void becomesFeasibleWhereItsDefinitionSaysAndImprovesAllTheWayThere(String term, double least) {
    Holds holds = Holds.parse(term);
    assertThat(holds).hasToString(term);
    assertThat(simulate(least, holds).isFeasible()).isTrue();
    double[] violations =
        IntStream.rangeClosed(1, 40)
            .mapToDouble(i -> simulate(least - 0.1 * i, holds).violations()[0])
            .toArray();
    assertThat(violations[0]).isPositive();
    assertThat(violations).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void anOutputThatOnlySaysFailedIsGradedByHowOften() {
    UncertainProblem<double[]> problem =
        UncertainProblem.builder("flag")
            .variable("x", 0, 1)
            .uncertain("u", Distribution.uniform(0, 1))
            .minimise("f")
            .constraint(Constraint.atMost("failed", 0))
            .build((x, s) -> new double[] {0, s[0] > x[0] ? 1 : 0});
    assertThat(problem.simulate(new double[] {0.8}).violations()[0])
        .isPositive()
        .isLessThan(problem.simulate(new double[] {0.4}).violations()[0]);
  }

  @Test
  void aConstraintMayNameAnObjectiveButNotAnUnknownOutput() {
    UncertainProblem<double[]> rocket =
        BuiltIns.rocketInjector().withConstraint(Constraint.atMost("face_temperature", 0.5));
    assertThat(rocket.simulate(new double[] {0, 1}).isFeasible()).isTrue();
    assertThat(rocket.simulate(new double[] {1, 0}).isFeasible()).isFalse();
    assertThatThrownBy(() -> rocket.withConstraint(Constraint.atMost("face_temp", 1)))
        .hasMessageContaining("face_temperature");
  }
}
