package org.robustmo.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

class BuiltInsTest {
  private static double nominal(String name, int objective, double... design) {
    UncertainProblem<double[]> problem = BuiltIns.named(name);
    return problem.simulate(design, problem.uncertainty().nominal()).get(0, objective);
  }

  @ParameterizedTest
  @CsvSource({"deb-gupta-1, 1.455539", "deb-gupta-2, 2.401360"})
  void debGuptaHasItsKnownMean(String name, double mean) {
    Outcomes outcomes =
        BuiltIns.named(name)
            .withScenarios(Sampling.sobol(16_384))
            .simulate(new double[] {0.5, 0, 0, 0, 0});
    assertThat(Risk.mean().value(outcomes.column(1), outcomes.probabilities()))
        .isCloseTo(mean, within(2e-6));
  }

  @Test
  void debGuptaThreeAndFourFollowTheirFormulas() {
    double narrowWell = 2 - 0.8 * Math.exp(-4) - 1;
    assertThat(nominal("deb-gupta-3", 1, 0.25, 0.85, 0.1, 0, 0))
        .isCloseTo(narrowWell * (0.5 + 1 - 0.5), within(1e-12));
    assertThat(nominal("deb-gupta-4", 1, 0.25, 0.6, 0, 0, 0))
        .isCloseTo((narrowWell - 0.25) * 0.5, within(1e-12));
  }

  @Test
  void inCorrelatedDtlz2StrPaysForCorrelationAndRtsDoesNot() {
    UncertainProblem<double[]> problem = BuiltIns.named("correlated-dtlz2");
    BiFunction<String, Double, Double> value =
        (term, x3) ->
            Robustness.parse(term)
                .valueOf(
                    problem
                        .scale()
                        .gains(
                            problem.simulate(new double[] {0.4, 0.5, x3, 0.5, 0.5, 0.5, 0.5, 0.5})),
                    Scalarisation.length())
                .under(1, 1, 1);
    assertThat(value.apply("str(cvar(0.9))", 1.0))
        .isGreaterThan(value.apply("str(cvar(0.9))", 0.0));
    assertThat(value.apply("rts(cvar(0.9))", 1.0)).isLessThan(value.apply("rts(cvar(0.9))", 0.0));
    assertThat(nominal("correlated-dtlz2", 0, 0, 0, 1, 0.7, 0.5, 0.5, 0.5, 0.5))
        .isCloseTo(1.09, within(1e-12));
  }
}
