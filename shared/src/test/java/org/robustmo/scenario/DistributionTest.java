package org.robustmo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;

class DistributionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform(2, 6)|0.25|3|4",
        "normal(1, 2)|0.975|4.919927969080108|1",
        // The half-normal: its median is the normal's upper quartile, and its mean is the root of
        // 2/π.
        "truncated-normal(0, 1, 0, 99)|0.5|0.6744897501960817|0.7978845608028654",
        "truncated-normal(0, 1, -99, 0)|0.5|-0.6744897501960817|-0.7978845608028654",
        "log-normal(0, 1)|0.5|1|1.6487212707001282",
        "triangular(0, 1, 4)|0.0625|0.5|1.6666666666666667",
        "triangular(0, 1, 4)|0.9166666666666666|3|1.6666666666666667",
        // Beta(2, 1) has the distribution function x².
        "beta(2, 1, 10, 13)|0.25|11.5|12",
        "discrete(5(3), 1(1), 9(0))|0.26|5|4",
        "discrete(1, 2, 6)|0.3|1|3"
      })
  void hasItsKnownQuantileAndMeanAndPrintsSoThatItReadsBack(
      String term, double p, double quantile, double mean) {
    Distribution distribution = Distribution.parse(Distribution.parse(term).toString());
    assertThat(distribution.quantile(p)).isCloseTo(quantile, within(1e-9));
    assertThat(distribution.mean()).isCloseTo(mean, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truncated-normal(0, 1, 12, 13)",
        "truncated-normal(5, 2, -30, -20)",
        "truncated-normal(0, 1, 0.5, 2)",
        "beta(0.5, 3)"
      })
  void itsQuantilesRiseAndAverageToItsMeanEvenFarInATail(String term) {
    Distribution distribution = Distribution.parse(term);
    double[] values =
        IntStream.range(0, 2000)
            .mapToDouble(i -> distribution.quantile((i + 0.5) / 2000))
            .toArray();
    assertThat(values).isSorted();
    assertThat(Arrays.stream(values).average().orElseThrow())
        .isCloseTo(distribution.mean(), within(2e-4));
  }

  @Test
  void takesAnyCommonsMathDistribution() {
    assertThat(Distribution.of(new GammaDistribution(1, 2)).quantile(0.5))
        .isCloseTo(2 * Math.log(2), within(1e-8));
    assertThat(Distribution.of(new PoissonDistribution(1)).quantile(0.5)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(0, -1)",
        "uniform(2, 1)",
        "triangular(0, 5, 1)",
        "beta(0, 1)",
        "beta(1, 1, 3)",
        "truncated-normal(0, 1, 99, 100)",
        "discrete(1(-1))",
        "gauss(0, 1)"
      })
  void refusesImpossibleParameters(String term) {
    assertThatThrownBy(() -> Distribution.parse(term)).isInstanceOf(InvalidInputException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, 1})
  void aMultivariateNormalHasItsCovarianceInAnyUnits(double correlation) {
    double[][] covariance = {{1e-8, correlation}, {correlation, 1e8}};
    Scenarios scenarios =
        Uncertainty.none()
            .with("first", Distribution.uniform(0, 1))
            .with(
                Uncertainty.multivariateNormal(List.of("a", "b"), new double[] {1, 2}, covariance))
            .draw(Sampling.sobol(4096));
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double sum = 0;
        for (int n = 0; n < 4096; n++) {
          sum += (scenarios.get(n)[i + 1] - (i + 1)) * (scenarios.get(n)[j + 1] - (j + 1));
        }
        assertThat(sum / 4096).isCloseTo(covariance[i][j], withinPercentage(1));
      }
    }
  }

  @Test
  void anImpossibleCovarianceIsRefused() {
    double[][] covariance = {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}};
    assertThatThrownBy(
            () -> Uncertainty.multivariateNormal(List.of("a", "b", "c"), new double[3], covariance))
        .hasMessageContaining("positive semi-definite");
  }
}
