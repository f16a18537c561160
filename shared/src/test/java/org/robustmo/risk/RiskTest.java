package org.robustmo.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.Plain;
import org.robustmo.scenario.Probabilities;

class RiskTest {
  private static double of(String term, double[] values, double[] weights) {
    return Risk.parse(term).value(values, Probabilities.of(weights));
  }

  @ParameterizedTest
  @CsvSource({
    "mean, 10, 5.5", "worst, 10, 1", "best, 10, 10", "cvar(0.8), 10, 1.5", "cvar(0.9), 10, 1",
        "cvar(0.75), 5, 1.2",
    "cvar(0), 10, 5.5", "cvar(1), 10, 1", "var(0.55), 100, 46", "var(0.9), 10, 2", "var(1), 10, 1",
        "var(0.01), 10, 10"
  })
  void givesTheKnownValueForOneToN(String term, int count, double expected) {
    double[] values = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    assertThat(Risk.parse(term).value(values, Probabilities.equal(count)))
        .isCloseTo(expected, within(1e-12));
  }

  @Property(seed = "1", tries = 500)
  void equalsItsDefinitionAndLeavesTheValuesAlone(@ForAll long seed) {
    var random = new Random(seed);
    int size = 1 + random.nextInt(60);
    double[] values =
        (random.nextBoolean()
                ? random.ints(size, -3, 4).asDoubleStream()
                : random.doubles(size, -5, 5))
            .toArray();
    double[] weights =
        random.ints(size, 1, random.nextBoolean() ? 2 : 9).asDoubleStream().toArray();
    double[] before = values.clone();
    double level = (1 + random.nextInt(19)) / 20.0;
    for (String term :
        List.of("mean", "worst", "best", "var(" + level + ")", "cvar(" + level + ")")) {
      assertThat(of(term, values, weights))
          .as(term)
          .isCloseTo(Plain.risk(term, values, weights), within(1e-11));
    }
    assertThat(values).isEqualTo(before);
  }

  @Property(seed = "2", tries = 200)
  void aConcaveRiskIsTheMeanUnderTheDistributionThatItReports(@ForAll long seed) {
    var random = new Random(seed);
    double[] values = random.ints(20, -3, 4).asDoubleStream().toArray();
    var probabilities = Probabilities.of(random.doubles(20, 0.1, 1).toArray());
    for (Risk risk : List.of(Risk.mean(), Risk.worst(), Risk.cvar(random.nextDouble()))) {
      double[] q = random.doubles(20).toArray();
      double value = ((Risk.Concave) risk).value(values, probabilities, q);
      assertThat(Arrays.stream(q).sum()).isCloseTo(1, within(1e-12));
      assertThat(IntStream.range(0, 20).mapToDouble(n -> q[n] * values[n]).sum())
          .isCloseTo(value, within(1e-12));
    }
  }

  @Test
  void aHugeGoodOutcomeDoesNotSwampTheTail() {
    assertThat(of("cvar(0.5)", new double[] {1, 1e18}, new double[] {1, 1})).isEqualTo(1);
  }

  @Test
  void atLevelOneEvenATinyProbabilityCounts() {
    assertThat(of("var(1)", new double[] {1, 5}, new double[] {1e-15, 1})).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cvar(90)", "cvar(-0.1)", "var(0)", "var(NaN)", "cvar", "mean(1)", "var(0.9,1)"})
  void refusesABadLevel(String term) {
    assertThatThrownBy(() -> Risk.parse(term)).isInstanceOf(InvalidInputException.class);
  }
}
