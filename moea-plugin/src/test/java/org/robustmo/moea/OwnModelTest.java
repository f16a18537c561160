package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

class OwnModelTest {
  @Test
  void nsgaIIComesCloseToTheBestRocketFront() {
    PRNG.setSeed(1);

    var problem =
        RobustProblem.of(BuiltIns.rocketInjector()).withRobustness(Robustness.str(Risk.cvar(0.9)));
    var nsga = new NSGAII(problem);
    nsga.run(5_000);
    double volume = RobustIndicator.hypervolume(problem).evaluate(nsga.getPopulation());

    assertThat(volume).isCloseTo(0.27559, withinPercentage(1.5));
  }

  @Test
  void theUsersOwnModelKeepsItsUnitsAndSigns() {
    var beam =
        UncertainProblem.builder("beam")
            .variable("depth", 0.1, 1)
            .uncertain("load", Distribution.uniform(8, 12))
            .minimise("mass")
            .maximise("safety")
            .build((x, scenario) -> new double[] {50 * x[0], 100 * x[0] * x[0] / scenario[0]});
    var problem = RobustProblem.of(beam).withScenarios(Sampling.sobol(256)).withReference(60, 0);

    var solution = problem.newSolution();
    org.moeaframework.core.variable.RealVariable.setReal(solution.getVariable(0), 0.5);
    // The mean of 25 / load over the heaviest tenth of the loads.
    assertThat(problem.riskValues(solution))
        .containsExactly(new double[] {25, 25 * Math.log(12 / 11.6) / 0.4}, within(1e-3));
  }

  @Test
  void aVariableWithEqualBoundsKeepsItsValue() {
    PRNG.setSeed(1);
    var problem =
        RobustProblem.of(
            UncertainProblem.builder("pinned")
                .variable("a", 0, 1)
                .variable("b", 0, 0)
                .variable("c", 3, 3)
                .minimise("f")
                .build((x, scenario) -> new double[] {x[0]}));
    var nsga = new NSGAII(problem);
    nsga.run(1_000);

    assertThat(nsga.getPopulation())
        .allSatisfy(solution -> assertThat(problem.format(solution)).endsWith("0", "3"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStockAlgorithmFindsLabelsThatLieBetweenBadOnes(boolean normalised) {
    double[] costs = {1, 2, 9, 0, 9, 2};
    UncertainProblem.Builder builder =
        UncertainProblem.builder("parts")
            .variable("x", 0, 1)
            .uncertain("day", List.of("dry", "wet"), 3, 1)
            .minimise("cost");
    IntStream.range(0, 5)
        .forEach(i -> builder.categorical("part" + i, "a", "b", "c", "best", "e", "f"));
    RobustProblem plain =
        RobustProblem.of(
            builder
                .build(
                    (x, day) ->
                        new double[] {
                          x[0]
                              + day[0]
                              + Arrays.stream(x).skip(1).map(label -> costs[(int) label]).sum()
                        })
                .withScenarios(Sampling.sobol(4)));
    RobustProblem problem = normalised ? plain.withNormalisation() : plain;
    PRNG.setSeed(1);
    var nsga = new NSGAII(problem);
    nsga.setInitialPopulationSize(20);
    nsga.run(1500);

    assertThat(problem.format(nsga.getResult().get(0)).subList(1, 6)).containsOnly("best");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStockAlgorithmFindsATinyRateAndAListedSize(boolean normalised) {
    RobustProblem plain =
        RobustProblem.of(
            UncertainProblem.builder("tuning")
                .variable(new Variable("rate", 1e-12, 1).withLogScale())
                .variable(Variable.listed("size", List.of("150", "100", "220", "120", "180")))
                .minimise("miss")
                .build(
                    (x, none) ->
                        new double[] {Math.abs(Math.log(x[0] / 1e-9)) + Math.abs(x[1] - 120)}));
    RobustProblem problem = normalised ? plain.withNormalisation() : plain;
    PRNG.setSeed(1);
    var nsga = new NSGAII(problem);
    nsga.setInitialPopulationSize(20);
    nsga.run(1000);
    List<String> best = problem.format(nsga.getResult().get(0));

    assertThat(Double.parseDouble(best.get(0))).isCloseTo(1e-9, withinPercentage(10));
    assertThat(best.get(1)).isEqualTo("120");
  }
}
