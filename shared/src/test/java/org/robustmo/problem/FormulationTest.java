package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.problem.internal.adapter.SearchObjectives;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;

class FormulationTest {
  /** Two maximised objectives, which are the scenario's two values. */
  private static UncertainProblem<double[]> problem(double[]... scenarios) {
    return UncertainProblem.builder("echo")
        .variable("x", 0, 1)
        .uncertain("a", Distribution.uniform(0, 1), 7)
        .uncertain("b", Distribution.uniform(0, 1))
        .maximise("first")
        .maximise("second")
        .build((x, s) -> s)
        .withScenarios(Scenarios.of(scenarios))
        .withReference(0, 0)
        .withIdeal(1, 1);
  }

  private static double[] objectives(
      Formulation formulation, String robustness, double[]... scenarios) {
    UncertainProblem<double[]> problem = problem(scenarios);
    SearchObjectives objectives = formulation.prepare(problem, Robustness.parse(robustness));
    return objectives
        .values()
        .apply(problem.simulate(new double[1], objectives.scenarios().apply(0)));
  }

  private static double[] at(double... values) {
    return values;
  }

  @Test
  void ownDirectionUnderRtsIsTheRiskValuesNegatedWhereMaximised() {
    assertThat(objectives(Formulation.ownDirection(), "rts(mean, worst)", at(1, 3), at(3, 1)))
        .containsExactly(-2, -1);
  }

  @Test
  void ownDirectionUnderStrIsTheFrontPointTowardTheRiskValues() {
    assertThat(objectives(Formulation.ownDirection(), "str(mean)", at(1, 3), at(3, 1)))
        .containsExactly(at(-1, -1), within(1e-12));
  }

  @Test
  void outsideTheReferenceOwnDirectionIsTheRiskValues() {
    assertThat(objectives(Formulation.ownDirection(), "str(mean)", at(-1, 3), at(-3, 1)))
        .containsExactly(2, -2);
  }

  @Test
  void ownDirectionStillHasASlopeWhenObjectivesFailInTurn() {
    assertThat(objectives(Formulation.ownDirection(), "str(mean)", at(-1, 5), at(5, -1)))
        .containsExactly(at(1, 1), within(1e-12));
  }

  @Test
  void preferencesGiveOneUnclampedLengthEach() {
    Formulation formulation = Formulation.preferences(Preferences.of(at(1, 0), at(0, 1), at(3, 4)));
    assertThat(objectives(formulation, "str(worst)", at(-3, 4), at(3, 2)))
        .containsExactly(at(3, -2, 5), within(1e-12));
  }

  @Test
  void nominalUsesTheStatedValueOrElseTheMean() {
    assertThat(objectives(Formulation.nominal(), "str(mean)", at(1, 3))).containsExactly(-7, -0.5);
  }

  @Test
  void singleDrawFollowsTheWeights() {
    UncertainProblem<double[]> problem =
        problem(at(0, 0)).withScenarios(Scenarios.of(new double[][] {{0, 0}, {1, 1}}, at(1, 4)));
    SearchObjectives objectives =
        Formulation.singleDraw(1).prepare(problem, Robustness.str(Risk.mean()));
    assertThat(
            IntStream.range(0, 4000)
                .mapToDouble(i -> objectives.scenarios().apply(i).get(0)[0])
                .average()
                .orElseThrow())
        .isCloseTo(0.8, within(0.02));
  }
}
