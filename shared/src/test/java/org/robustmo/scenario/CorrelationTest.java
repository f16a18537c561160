package org.robustmo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;

class CorrelationTest {
  private static final Uncertainty FOUR =
      Uncertainty.none()
          .with("a", Distribution.logNormal(0, 1))
          .with("free", Distribution.uniform(0, 1))
          .with("b", Distribution.triangular(0, 1, 5))
          .with("c", Distribution.uniform(-1, 1));

  private static double[] column(Scenarios scenarios, int d) {
    return IntStream.range(0, scenarios.size()).mapToDouble(n -> scenarios.get(n)[d]).toArray();
  }

  private static double spearman(Scenarios scenarios, int first, int second) {
    return new SpearmansCorrelation()
        .correlation(column(scenarios, first), column(scenarios, second));
  }

  @ParameterizedTest
  @CsvSource({"sobol, 0.005", "lhs, 0.03", "random, 0.03"})
  void everySamplingHasTheRanksAndTheMarginals(String method, double error) {
    Sampling sampling = Sampling.named(method, 8192);
    Scenarios drawn =
        FOUR.withCorrelations(Correlation.of(0.7, "b", "a"), Correlation.of(-0.4, "b", "c"))
            .draw(sampling);

    assertThat(spearman(drawn, 0, 2)).isCloseTo(0.7, within(error));
    assertThat(spearman(drawn, 2, 3)).isCloseTo(-0.4, within(error));
    assertThat(spearman(drawn, 0, 3)).isCloseTo(0, within(error));
    assertThat(column(drawn, 1)).isEqualTo(column(FOUR.draw(sampling), 1));
    for (int d = 0; d < 4; d++) {
      for (double p : new double[] {0.01, 0.25, 0.5, 0.75, 0.99}) {
        double quantile = FOUR.distribution(FOUR.names().get(d)).quantile(p);
        long below = Arrays.stream(column(drawn, d)).filter(value -> value <= quantile).count();
        assertThat(below / 8192.0).isCloseTo(p, within(error / 2));
      }
    }
  }

  @Test
  void normalScoresHaveThePearsonCorrelationOfTheDefinition() {
    Distribution normal = Distribution.normal(3, 2);
    Scenarios drawn =
        Uncertainty.none()
            .with("a", normal)
            .with("b", normal)
            .withCorrelations(Correlation.of(0.5, "a", "b"))
            .draw(Sampling.sobol(8192));

    // 2 sin 15°
    assertThat(new PearsonsCorrelation().correlation(column(drawn, 0), column(drawn, 1)))
        .isCloseTo((Math.sqrt(6) - Math.sqrt(2)) / 2, within(0.002));
  }

  @Test
  void scenariosThatAreDrawnOneAtATimeAreCorrelatedToo() {
    Uncertainty joined = FOUR.withCorrelations(Correlation.of(0.7, "a", "b"));
    double[][] rows = new double[3000][];
    Arrays.setAll(rows, seed -> joined.draw(Sampling.latinHypercube(1).withSeed(seed)).get(0));

    assertThat(spearman(Scenarios.of(rows), 0, 2)).isCloseTo(0.7, within(0.03));
  }

  @Test
  void atEitherEndOneParameterDecidesTheOther() {
    Scenarios drawn =
        FOUR.with("twin", Distribution.uniform(0, 1))
            .withCorrelations(
                Correlation.of(1, "free", "twin"),
                Correlation.of(-1, "free", "c"),
                Correlation.of(-1, "twin", "c"))
            .draw(Sampling.random(200));

    assertThat(column(drawn, 4)).isEqualTo(column(drawn, 1)).doesNotHaveDuplicates();
    assertThat(column(drawn, 3))
        .containsExactly(
            Arrays.stream(column(drawn, 1)).map(u -> 1 - 2 * u).toArray(), within(1e-12));
  }

  @Test
  void severalNamesMeanEveryPairWhateverBecomesOfTheOtherParameters() {
    Scenarios drawn =
        Uncertainty.none()
            .with("first", Distribution.normal(0, 1))
            .with(FOUR.withCorrelations(Correlation.of(0.6, "a", "free", "b", "c")))
            .replace("b", Distribution.normal(0, 1), 0)
            .only(List.of("first", "a", "b", "c"))
            .with("last", Distribution.normal(0, 1))
            .draw(Sampling.sobol(2048));

    assertThat(List.of(spearman(drawn, 1, 2), spearman(drawn, 1, 3), spearman(drawn, 2, 3)))
        .allSatisfy(rank -> assertThat(rank).isCloseTo(0.6, within(0.01)));
  }

  @Test
  void ranksAreJudgedAllTogether() {
    for (double rank : new double[] {0.9, 1}) {
      Correlation ab = Correlation.of(rank, "a", "b");
      Correlation ac = Correlation.of(rank, "a", "c");

      assertThatThrownBy(() -> FOUR.withCorrelations(ab, ac))
          .hasMessageContaining("not positive semi-definite");
      assertThat(FOUR.withCorrelations(ab, ac, Correlation.of(rank, "b", "c")).correlations())
          .hasSize(3);
    }
  }

  @Test
  void aGridIsRefusedUnlessItIsTheMediansAlone() {
    Uncertainty joined = FOUR.withCorrelations(Correlation.of(0.5, "a", "b"));

    assertThatThrownBy(() -> joined.draw(Sampling.grid(3))).hasMessageContaining("a grid");
    assertThat(joined.draw(Sampling.grid(1)).get(0)).isEqualTo(FOUR.draw(Sampling.grid(1)).get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "nothing, unknown uncertain parameter",
    "a, appears twice",
    "b, is given twice",
    "given, not drawn",
    "season, no order",
    "left, covariance",
    "draw, opposite pairs"
  })
  void whatCannotBeCorrelatedIsRefused(String name, String words) {
    double[][] identity = {{1, 0}, {0, 1}};
    Uncertainty all =
        FOUR.withCorrelations(Correlation.of(0.1, "b", "a"))
            .with("given")
            .withCategorical("season", List.of("wet", "dry"))
            .with(Uncertainty.multivariateNormal(List.of("left", "right"), new double[2], identity))
            .withAntithetic("draw");

    assertThatThrownBy(() -> all.withCorrelations(Correlation.of(0.1, "a", name)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aCovarianceOfOneParameterIsOnlyItsVariance() {
    Scenarios drawn =
        FOUR.with(Uncertainty.multivariateNormal(List.of("n"), new double[1], new double[][] {{4}}))
            .withCorrelations(Correlation.of(1, "a", "n"))
            .draw(Sampling.sobol(16));

    assertThat(column(drawn, 4))
        .containsExactly(
            Arrays.stream(column(drawn, 0)).map(a -> 2 * Math.log(a)).toArray(), within(1e-9));
  }
}
