package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Noise;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.uma.jmetal.component.algorithm.multiobjective.SMPSOBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.multiobjective.re.RE37;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class WrappingTest {
  private static final RobustProblem<CompositeSolution> MIXED =
      RobustProblem.of(new Mixed())
          .withUncertainVariable("x2", Distribution.uniform(0, 0.8))
          .withScenarios(Sampling.grid(5))
          .withReference(20, 20);

  private static List<String> text(String size) {
    return List.of(size, "-2", "0110", "2", "0", "1", "3", "4", "5", "6", "7");
  }

  private static CompositeSolution design(
      RobustProblem<CompositeSolution> problem, List<String> text) {
    var parts = (CompositeSolution) problem.uncertainProblem().space().parse(text);
    CompositeSolution solution = problem.createSolution();
    Collections.copy(solution.variables(), parts.variables());
    return solution;
  }

  @Test
  void re37WithTwoUncertainVariablesIsTheRocketInjector() {
    var problem =
        RobustProblem.of(new RE37())
            .withUncertainVariable("x3", Distribution.uniform(0, 1))
            .withUncertainVariable("x4", Distribution.uniform(0, 1))
            .withScenarios(Sampling.grid(21));
    DoubleSolution solution = problem.createSolution();
    Outcomes rocket =
        BuiltIns.rocketInjector()
            .simulate(new double[] {solution.variables().get(0), solution.variables().get(1)});
    for (int m = 0; m < 3; m++) {
      assertThat(problem.simulate(solution).column(m))
          .containsExactly(rocket.column(m), within(1e-12));
    }
  }

  @Test
  void aMixedDesignIsLeftAloneAndGetsRoomForItsPreferences() {
    RobustProblem<CompositeSolution> problem =
        MIXED.withFormulation(Formulation.preferences(Preferences.evenlySpread(5)));
    CompositeSolution solution = problem.evaluate(design(problem, text("0.9")));
    assertThat(problem.format(solution)).isEqualTo(text("0.9"));
    assertThat(problem.riskValues(solution)).containsExactly(new double[] {2.9, 0}, within(1e-12));
    assertThat(solution.objectives()).hasSize(5).doesNotContain(0);
  }

  @Test
  void aChildIsScoredFromItsOwnVariablesWhateverItInherited() {
    CompositeSolution child = (CompositeSolution) MIXED.evaluate(design(MIXED, text("0.9"))).copy();
    ((DoubleSolution) child.variables().get(0)).variables().set(0, 1.0);
    assertThat(
            RobustIndicator.hypervolume(MIXED.withRobustness(Robustness.rts(Risk.mean())))
                .compute(List.of(child)))
        .isCloseTo(17 * 20, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"worst, 0.81, 0.79", "mean, 0.41, 0.39", "chance(0.8), 0.61, 0.59"})
  void aBrokenConstraintIsNegative(String holds, String enough, String tooSmall) {
    RobustProblem<CompositeSolution> problem = MIXED.withHolds(Holds.parse(holds));
    assertThat(ConstraintHandling.isFeasible(problem.evaluate(design(problem, text(enough)))))
        .isTrue();
    assertThat(problem.evaluate(design(problem, text(tooSmall))).constraints()[0]).isNegative();
  }

  @Test
  void aSeedDecidesEvenThePermutation() {
    Supplier<List<String>> draw =
        () -> {
          JMetalRandom.getInstance().setSeed(1);
          return MIXED.format(MIXED.createSolution());
        };
    assertThat(draw.get()).isEqualTo(draw.get());
  }

  @ParameterizedTest
  @CsvSource({"1, 10, from -3 to 9", "2, 011, 4 bits", "3, 0, not a permutation"})
  void textThatIsNoDesignIsRefused(int position, String value, String cause) {
    List<String> text = new ArrayList<>(text("0.5"));
    text.set(position, value);
    assertThatThrownBy(() -> design(MIXED, text)).hasMessageContaining(cause);
  }

  @Test
  void anObserverGivesTheIndicatorsCurve() {
    JMetalRandom.getInstance().setSeed(1);
    var problem =
        RobustProblem.of(new ZDT1(4)).withNoise(Noise.normal(0, 0.02)).withReference(2, 5);
    var algorithm =
        new SMPSOBuilder(problem.asDoubleProblem(), 20)
            .setTermination(new TerminationByEvaluations(400))
            .build();
    var observer = new IndicatorObserver<>(RobustIndicator.hypervolume(problem), 100);
    algorithm.observable().register(observer);
    algorithm.run();
    NavigableMap<Integer, Double> curve = observer.curve();

    assertThat(curve).containsOnlyKeys(100, 200, 300, 400);
    assertThat(curve.get(400))
        .isGreaterThan(curve.get(100))
        .isEqualTo(RobustIndicator.hypervolume(problem).compute(algorithm.result()));
  }
}
