package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.IndicatorStatistics;
import org.moeaframework.analysis.runtime.IndicatorCollector;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.DTLZ.DTLZ1;
import org.robustmo.SimulationException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;

class RobustProblemTest {
  /** DTLZ1 with up to 0.01 added to every objective. */
  static UncertainProblem<double[]> dtlz1() {
    var inner = new DTLZ1(3);
    var builder =
        UncertainProblem.builder("dtlz1").uncertain("shift", Distribution.uniform(0, 0.01));
    IntStream.range(0, inner.getNumberOfVariables()).forEach(i -> builder.variable("x" + i, 0, 1));
    return builder
        .minimise("f1")
        .minimise("f2")
        .minimise("f3")
        .build(
            (x, scenario) -> {
              Solution solution = inner.newSolution();
              RealVariable.setReal(solution, x);
              inner.evaluate(solution);
              return Arrays.stream(solution.getObjectiveValues())
                  .map(value -> value + scenario[0])
                  .toArray();
            })
        .withScenarios(Sampling.grid(2))
        .withReference(2, 2, 2);
  }

  /** The two objectives are the two variables. */
  private static RobustProblem echo() {
    return RobustProblem.of(
            UncertainProblem.builder("echo")
                .variable("x", 0, 4)
                .variable("y", 0, 4)
                .minimise("cost")
                .maximise("yield")
                .build((x, scenario) -> x))
        .withReference(4, 0);
  }

  private static Solution solution(RobustProblem problem, double... variables) {
    Solution solution = problem.newSolution();
    RealVariable.setReal(solution, variables);
    return solution;
  }

  static Stream<Formulation> formulations() {
    return Stream.of(
        Formulation.ownDirection(), Formulation.preferences(Preferences.evenlySpread(8)));
  }

  @ParameterizedTest
  @MethodSource("formulations")
  @Tag("slow")
  void anStrSearchThatStartsOutsideTheReferenceFindsTheFront(Formulation formulation) {
    PRNG.setSeed(1);
    RobustProblem problem = RobustProblem.of(dtlz1()).withFormulation(formulation);
    var nsga = new NSGAII(problem);
    nsga.step();
    assertThat(RobustIndicator.hypervolume(problem).evaluate(nsga.getPopulation())).isZero();

    nsga.run(30_000);

    // The front is the simplex that sums to 0.5, in a box of side 1.99.
    assertThat(RobustIndicator.hypervolume(problem).evaluate(nsga.getPopulation()))
        .isCloseTo(Math.pow(1.99, 3) - Math.pow(0.5, 3) / 6, withinPercentage(2));
  }

  @Test
  void aMaximisedObjectiveIsHandedOverNegatedAndMinimised() {
    RobustProblem problem = echo();
    Solution solution = solution(problem, 1, 3);
    problem.evaluate(solution);
    assertThat(solution.getObjectiveValues()).containsExactly(new double[] {1, -3}, within(1e-12));
    assertThat(solution.getObjective(1)).isInstanceOf(Minimize.class);
    assertThat(problem.riskValues(solution)).containsExactly(new double[] {1, 3}, within(1e-12));
  }

  @Test
  void indicatorStatisticsScoresEveryDesignFromItsVariablesAlone() {
    RobustProblem problem = echo();
    var statistics = new IndicatorStatistics(RobustIndicator.hypervolume(problem));
    // Neither is evaluated, so an ordinary population would drop the second as a duplicate.
    statistics.add(
        "both",
        RobustIndicator.unfiltered(List.of(solution(problem, 1, 1), solution(problem, 3, 3))));
    assertThat(statistics.getMedian("both")).isCloseTo(5, within(1e-12));
  }

  @Test
  void anInstrumenterRecordsTheIndicatorWithoutAddingToTheCounts() {
    PRNG.setSeed(1);
    RobustProblem problem =
        RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.grid(3));
    var algorithm =
        new Instrumenter()
            .withFrequency(Frequency.ofEvaluations(100))
            .attach(new IndicatorCollector(RobustIndicator.hypervolume(problem)))
            .instrument(new NSGAII(problem));

    algorithm.run(500);

    assertThat(algorithm.getSeries().last().getProperties().getDouble("RobustHV"))
        .isGreaterThan(algorithm.getSeries().first().getProperties().getDouble("RobustHV"));
    assertThat(problem.evaluations()).isEqualTo(500);
    assertThat(problem.simulations()).isEqualTo(500 * 9);
  }

  @Test
  void aHoldoutScoresOtherScenariosOnTheSameScale() {
    RobustProblem problem =
        RobustProblem.of(
                UncertainProblem.builder("shift")
                    .variable("x", 0, 1)
                    .uncertain("s", Distribution.uniform(0, 1))
                    .minimise("f")
                    .build((x, s) -> s))
            .withScenarios(Sampling.grid(2))
            .withFullPilot()
            .withRobustness(Robustness.rts(Risk.cvar(0.5)));
    List<Solution> set = List.of(solution(problem, 0));
    assertThat(RobustIndicator.hypervolume(problem).evaluate(set))
        .isCloseTo(1.1 - 1, within(1e-12));
    assertThat(RobustIndicator.hypervolume(problem).withHoldout(Sampling.sobol(1024)).evaluate(set))
        .isCloseTo(1.1 - 0.75, within(1e-3));
  }

  @Test
  void aModelThatReturnsNanStopsTheAlgorithm() {
    var problem =
        RobustProblem.of(
                UncertainProblem.builder("broken")
                    .variable("x", 0, 1)
                    .minimise("f")
                    .build((x, s) -> new double[] {Math.sqrt(x[0] - 0.5)}))
            .withReference(1)
            .withIdeal(0);
    PRNG.setSeed(1);
    assertThatThrownBy(() -> new NSGAII(problem).run(100))
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("NaN");
  }
}
