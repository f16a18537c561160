package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.scenario.Scenarios;

class VariableTest {
  private static final Offset<Double> ROUNDING = within(1e-12);
  private static final Variable RATE = new Variable("rate", 1e-5, 1e-1).withLogScale();
  private static final Variable SIZE = Variable.listed("size", List.of("150", "100", "120"));

  private static double[] shares(Variable variable, double... values) {
    return Arrays.stream(values).map(variable::share).toArray();
  }

  @Test
  void theJavadocExampleHolds() {
    Variable rate = new Variable("rate", 1e-5, 1e-1).withLogScale();
    double middle = rate.share(1e-3); // 0.5

    assertThat(middle).isCloseTo(0.5, ROUNDING);
  }

  @Test
  void aShareIsOnTheVariablesOwnScale() {
    assertThat(shares(new Variable("x", 2, 10), 0, 2, 4, 12)).containsExactly(-0.25, 0, 0.25, 1.25);
    assertThat(shares(RATE, 1e-6, 1e-5, 1e-4, 1e-1, 1))
        .containsExactly(new double[] {-0.25, 0, 0.25, 1, 1.25}, ROUNDING);
    assertThat(shares(SIZE, 0, 1, 2)).containsExactly(1, 0, 0.4);
    assertThat(new Variable("x", 3, 3).withLogScale().share(4)).isZero();
    assertThat(Variable.listed("x", List.of("7")).share(0)).isZero();
  }

  @Test
  void aLogarithmicScaleFollowsItsTangentToZeroAndBeyond() {
    double perUnit = 1 / Math.log(1e4);

    assertThat(shares(RATE, 0, -1e-6))
        .containsExactly(new double[] {-0.25 - perUnit, -0.25 - 2 * perUnit}, ROUNDING);
  }

  @Test
  void onlyPlainLabelsAreUnordered() {
    assertThat(List.of(Variable.categorical("kind", List.of("a", "1")), SIZE, RATE))
        .extracting(Variable::isUnordered)
        .containsExactly(true, false, false);
  }

  @Test
  void checkpointsTellALogarithmicVariableFromALinearOne() {
    assertThat(new Variable("x", 1, 2))
        .hasToString("Variable[name=x, min=1.0, max=2.0, integer=false]");
    assertThat(SIZE).hasToString("Variable[name=size, numbers=[150, 100, 120]]");
    assertThat(new Variable("x", 1, 2).withLogScale().repeated(1).get(0))
        .hasToString("Variable[name=x_1, min=1.0, max=2.0, integer=false, scale=log]");
  }

  @Test
  void aLogarithmNeedsPositiveNumbers() {
    assertThatThrownBy(new Variable("x", 0, 1)::withLogScale)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("minimum must be above 0, but is 0");
    assertThatThrownBy(SIZE::withLogScale).hasMessageContaining("has a list of values");
    assertThatThrownBy(() -> new Variable("x", 1e-12, 1).withLogScale().parse("0"))
        .hasMessageContaining("must be from");
    assertThatThrownBy(() -> Variable.listed("x", List.of("1", "two")))
        .hasMessageContaining("must be numbers");
  }

  @Test
  void eachPowerOfTenIsSampledEquallyOften() {
    Variables space = Variables.of(List.of(RATE));
    double[] sample = LongStream.range(0, 4000).mapToDouble(i -> space.sample(i)[0]).toArray();

    for (double low : new double[] {1e-5, 1e-4, 1e-3, 1e-2}) {
      assertThat(Arrays.stream(sample).filter(x -> x >= low && x < 10 * low).count())
          .isBetween(900L, 1100L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"100 120 150", "150 100 120", "120 150 100", "150 120 100", "120"})
  void aModelOfExperimentsSeesTheNumberThatTheSimulatorGets(String numbers) {
    Variable size = Variable.listed("size", List.of(numbers.split(" ")));
    UncertainProblem<double[]> problem =
        UncertainProblem.builder("part")
            .variable(size)
            .minimise("made")
            .build((x, none) -> x)
            .withNoise(Noise.normal(0, 1));
    InputNoise noise = problem.inputNoise().orElseThrow();
    double[] design = {size.parse("120")};

    assertThat(noise.parameters()).containsExactly("noise on size");
    for (double error : new double[] {-70, -20, -3, 0, 3, 30, 70}) {
      double[] scenario = {error};
      double disturbed = noise.apply(design, scenario)[0];
      assertThat(problem.simulate(design, Scenarios.of(new double[][] {scenario})).get(0, 0))
          .isEqualTo(120 + error);
      assertThat(size.number(disturbed)).isCloseTo(120 + error, ROUNDING);
      assertThat(size.share(disturbed)).isCloseTo(size.max() > 0 ? (20 + error) / 50 : 0, ROUNDING);
    }
  }

  @Test
  void aFittedModelInterpolatesAListedNumberThatWasNeverTried() {
    Variable size = Variable.listed("size", List.of("50", "10", "35", "60", "20", "40", "30"));
    double[][] rows =
        DoubleStream.of(0, 1, 3, 4, 5, 6)
            .mapToObj(position -> new double[] {position, 2 * size.number(position)})
            .toArray(double[][]::new);
    UncertainProblem<double[]> fitted =
        UncertainProblem.builder("fit")
            .variable(size)
            .minimise("f")
            .fit(Observations.of(List.of("size", "f"), rows));

    for (double position : new double[] {2, 4}) {
      assertThat(Arrays.stream(fitted.simulate(new double[] {position}).column(0)).average())
          .hasValueCloseTo(2 * size.number(position), within(1.0));
    }
  }
}
