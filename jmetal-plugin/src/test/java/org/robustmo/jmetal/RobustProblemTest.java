package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.jmetal.internal.ThreadRandom;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Preferences;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class RobustProblemTest {
  /** DTLZ1 with up to 0.01 added to every objective. */
  private static UncertainProblem<double[]> dtlz1() {
    var inner = new DTLZ1(7, 3);
    var solution = new DefaultDoubleSolution(inner.variableBounds(), 3, 0);
    var builder =
        UncertainProblem.builder("dtlz1").uncertain("shift", Distribution.uniform(0, 0.01));
    IntStream.range(0, 7).forEach(i -> builder.variable("x" + i, 0, 1));
    return builder
        .minimise("f1")
        .minimise("f2")
        .minimise("f3")
        .build(
            (x, scenario) ->
                Arrays.stream(inner.evaluate(set(solution, x)).objectives())
                    .map(value -> value + scenario[0])
                    .toArray())
        .withScenarios(Sampling.grid(2))
        .withReference(2, 2, 2);
  }

  /** The two objectives are the two variables. */
  private static RobustProblem<DoubleSolution> echo() {
    return RobustProblem.of(
            UncertainProblem.builder("echo")
                .variable("x", 0, 4)
                .variable("y", 0, 4)
                .minimise("cost")
                .maximise("yield")
                .build((x, scenario) -> x))
        .withReference(4, 0);
  }

  private static DoubleSolution set(DoubleSolution solution, double... variables) {
    IntStream.range(0, variables.length).forEach(i -> solution.variables().set(i, variables[i]));
    return solution;
  }

  private static double hypervolumeAfter(int evaluations, RobustProblem<DoubleSolution> problem) {
    JMetalRandom.getInstance().setSeed(1);
    var nsga =
        new NSGAIIBuilder<>(
                problem, 100, 100, new SBXCrossover(0.9, 20), new PolynomialMutation(1.0 / 7, 20))
            .setTermination(new TerminationByEvaluations(evaluations))
            .build();
    nsga.run();
    return RobustIndicator.hypervolume(problem).compute(nsga.result());
  }

  static Stream<Formulation> formulations() {
    return Stream.of(
        Formulation.ownDirection(), Formulation.preferences(Preferences.evenlySpread(8)));
  }

  @ParameterizedTest
  @MethodSource("formulations")
  @Tag("slow")
  void anStrSearchThatStartsOutsideTheReferenceFindsTheFront(Formulation formulation) {
    RobustProblem<DoubleSolution> problem = RobustProblem.of(dtlz1()).withFormulation(formulation);
    assertThat(hypervolumeAfter(100, problem)).isZero();
    // The front is the simplex that sums to 0.5, in a box of side 1.99.
    assertThat(hypervolumeAfter(30_000, problem))
        .isCloseTo(Math.pow(1.99, 3) - Math.pow(0.5, 3) / 6, withinPercentage(2));
  }

  @Test
  void evaluatesInPlaceWithAMaximisedObjectiveNegated() {
    DoubleSolution solution = set(echo().createSolution(), 1, 3);
    assertThat(echo().asDoubleProblem().evaluate(solution)).isSameAs(solution);
    assertThat(solution.objectives()).containsExactly(new double[] {1, -3}, within(1e-12));
  }

  @Test
  void theIndicatorReadsRowsOfVariablesAndRefusesFronts() {
    RobustIndicator<DoubleSolution> indicator = RobustIndicator.hypervolume(echo());
    assertThat(indicator.compute(new double[][] {{1, 1}, {3, 3}})).isCloseTo(5, within(1e-12));
    assertThat(indicator.isTheLowerTheIndicatorValueTheBetter()).isFalse();
    assertThatThrownBy(() -> indicator.referenceFront(new double[][] {{0, 1}}))
        .hasMessageContaining("decision variables");
  }

  @Test
  void igdMeasuresToTheGivenTargetsInGains() {
    var indicator =
        RobustIndicator.of(echo().withIdeal(0, 2), Indicator.igd())
            .withTargets(new double[] {0, 1});
    assertThat(indicator.compute(new double[][] {{3, 3}}))
        .isCloseTo(Math.hypot(0.75, 1), within(1e-12));
  }

  @Test
  void aSeededThreadIsUntouchedByOthersAndLeavesTheSharedStreamAlone() {
    JMetalRandom shared = JMetalRandom.getInstance();
    shared.setSeed(5);
    double expected = shared.nextDouble();
    shared.setSeed(5);

    List<List<Double>> draws =
        Parallel.map(
            4,
            task -> new Thread(task).start(),
            i -> {
              List<Double> own = new ArrayList<>();
              ThreadRandom.withSeed(
                  1, () -> Stream.generate(shared::nextDouble).limit(1000).forEach(own::add));
              return own;
            });

    assertThat(draws).containsOnly(draws.get(0));
    assertThat(shared.nextDouble()).isEqualTo(expected);
  }
}
