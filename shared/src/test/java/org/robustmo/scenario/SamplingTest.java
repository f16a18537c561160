package org.robustmo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;

class SamplingTest {
  private static final Uncertainty SQUARE =
      Uncertainty.none()
          .with("u", Distribution.uniform(0, 1))
          .with("v", Distribution.uniform(0, 1));

  private static double[] column(Scenarios scenarios, int parameter) {
    return IntStream.range(0, scenarios.size())
        .mapToDouble(n -> scenarios.get(n)[parameter])
        .toArray();
  }

  static Stream<Sampling> seeded() {
    return Stream.of(Sampling.sobol(64), Sampling.latinHypercube(64), Sampling.random(64));
  }

  @ParameterizedTest
  @MethodSource("seeded")
  void theSeedDecidesTheScenariosAndAHoldoutSharesNone(Sampling sampling) {
    double[] drawn = column(SQUARE.draw(sampling), 0);
    assertThat(column(SQUARE.draw(sampling), 0)).isEqualTo(drawn);
    assertThat(column(SQUARE.draw(sampling.withSeed(2)), 0)).doesNotContain(drawn);
    assertThat(column(SQUARE.draw(sampling.asHoldout()), 0)).doesNotContain(drawn);
  }

  @Test
  void sobolPointsPutOneInEachCellOfASquareGrid() {
    Scenarios scenarios = SQUARE.draw(Sampling.sobol(64));
    assertThat(
            IntStream.range(0, 64)
                .map(n -> 8 * (int) (8 * scenarios.get(n)[0]) + (int) (8 * scenarios.get(n)[1])))
        .doesNotHaveDuplicates();
  }

  @Test
  void theFirstSobolPointIsUniformOverSeeds() {
    double[] firsts =
        IntStream.range(0, 400)
            .mapToDouble(seed -> SQUARE.draw(Sampling.sobol(3).withSeed(seed)).get(0)[1])
            .toArray();
    assertThat(Arrays.stream(firsts).average().orElseThrow()).isCloseTo(0.5, within(0.05));
    assertThat(Arrays.stream(firsts).mapToInt(x -> (int) (10 * x)).distinct()).hasSize(10);
  }

  @Test
  void aLatinHypercubePutsOneInEachSliceOfEachAxis() {
    Scenarios scenarios = SQUARE.draw(Sampling.latinHypercube(50));
    int[] first = Arrays.stream(column(scenarios, 0)).mapToInt(x -> (int) (50 * x)).toArray();
    int[] second = Arrays.stream(column(scenarios, 1)).mapToInt(x -> (int) (50 * x)).toArray();
    assertThat(first).doesNotHaveDuplicates().isNotEqualTo(second);
    assertThat(second).doesNotHaveDuplicates();
  }

  @Test
  void aGridHasTheEndsOfAUniformAndTheMediansOfANormalsSlices() {
    Scenarios grid =
        Uncertainty.none()
            .with("u", Distribution.uniform(2, 4))
            .with("n", Distribution.normal(10, 2))
            .draw(Sampling.grid(2));
    double quartile = 2 * 0.6744897501960817;
    assertThat(column(grid, 0)).containsExactly(2, 2, 4, 4);
    assertThat(column(grid, 1))
        .containsExactly(
            new double[] {10 - quartile, 10 + quartile, 10 - quartile, 10 + quartile},
            within(1e-12));
  }

  @Test
  void aGridThatExplodesIsRefused() {
    assertThatThrownBy(() -> SQUARE.draw(Sampling.grid(100_000)))
        .hasMessageContaining("10000000000 scenarios");
  }

  @Test
  void weightsAreNormalisedAndZerosLeftOut() {
    Scenarios scenarios =
        Scenarios.of(new double[][] {{1}, {2}, {3}}, new double[] {0.5e308, 0, 1.5e308});
    assertThat(column(scenarios, 0)).containsExactly(1, 3);
    assertThat(scenarios.probabilities().toArray())
        .containsExactly(new double[] {0.25, 0.75}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, Double.NaN, Double.POSITIVE_INFINITY})
  void aWeightThatGivesNoProbabilityIsRefused(double weight) {
    assertThatThrownBy(() -> Probabilities.of(weight))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("weight");
  }
}
