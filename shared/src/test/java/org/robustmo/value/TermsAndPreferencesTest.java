package org.robustmo.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.Plain;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;

class TermsAndPreferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STR ( CVaR( 0.90 ) )|str(cvar(0.9))",
        "rts(mean, var(1.0), Worst)|rts(mean,var(1),worst)",
        "str(mean())|str(mean)"
      })
  void aTermIgnoresCaseAndSpacesAndPrintsSoThatItReadsBack(String text, String printed) {
    assertThat(Robustness.parse(text)).hasToString(printed).isEqualTo(Robustness.parse(printed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "str(cvr(0.9))|Did you mean 'cvar'",
        "str(cvar(0.9)|')' is missing",
        "cvar(0.9)|str(RISK)",
        "str(mean,worst)|wrong number",
        "str(cvar(0,9))|wrong number",
        "str(cvar(0 9))|0 9"
      })
  void aBadTermGetsItsCause(String text, String cause) {
    assertThatThrownBy(() -> Robustness.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "9", tries = 2000)
  void anyTextGivesATermOrAnInputError(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "str(", "rts(", "cvar(", "var(", "mean", "(", ")", "))", ",", " ", "0.9", "-1", "1e999",
            "é", "%");
    var random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(8), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    try {
      Robustness robustness = Robustness.parse(text);
      assertThat(Robustness.parse(robustness.toString())).isEqualTo(robustness);
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Test
  void aDeeplyNestedTermIsRefused() {
    assertThatThrownBy(() -> Robustness.parse("str(".repeat(2000))).hasMessageContaining("nested");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8})
  void evenlySpreadPreferencesHaveTheMomentsOfTheUniformDistribution(int objectives) {
    double[][] directions =
        Preferences.evenlySpread(20_000).vectors(objectives, Scalarisation.length());
    double[][] weights =
        Preferences.evenlySpread(20_000).vectors(objectives, (gain, preference, ideal) -> 0);
    for (int m = 0; m < objectives; m++) {
      int axis = m;
      assertThat(
              Arrays.stream(directions)
                  .mapToDouble(each -> Math.pow(each[axis], 4))
                  .average()
                  .orElseThrow())
          .isCloseTo(3.0 / (objectives * (objectives + 2)), withinPercentage(2));
      assertThat(
              Arrays.stream(weights)
                  .mapToDouble(each -> each[axis] * each[axis])
                  .average()
                  .orElseThrow())
          .isCloseTo(2.0 / (objectives * (objectives + 1)), withinPercentage(2));
    }
  }

  @Test
  void strSeesWhetherObjectivesFailTogetherAndRtsDoesNot() {
    Gains together = Plain.identity(2).gains(Outcomes.of(new double[] {1, 1}, new double[] {3, 3}));
    Gains inTurn = Plain.identity(2).gains(Outcomes.of(new double[] {1, 3}, new double[] {3, 1}));
    BiFunction<String, Gains, Double> value =
        (term, gains) ->
            Robustness.parse(term).valueOf(gains, Scalarisation.length()).under(1, 1)
                / Math.sqrt(2);

    assertThat(value.apply("rts(mean)", together)).isCloseTo(2, within(1e-12));
    assertThat(value.apply("rts(mean)", inTurn)).isCloseTo(2, within(1e-12));
    assertThat(value.apply("str(mean)", together)).isCloseTo(2, within(1e-12));
    assertThat(value.apply("str(mean)", inTurn)).isCloseTo(1, within(1e-12));
  }
}
