package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.InstrumentedAlgorithm;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.Permutation;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Budget;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

class RacingEMOATest {
  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  @Test
  @Tag("slow")
  void aFourteenthOfTheRocketGridsSimulationsComesCloseToIt() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());
    var racing = new RacingEMOA(problem, Budget.ofSimulations(80_000));
    racing.setPopulationSize(40);
    racing.run();

    assertThat(RobustIndicator.hypervolume(problem).evaluate(racing.getResult()))
        .isCloseTo(0.27559, withinPercentage(0.5));
    assertThat(problem.simulations()).isBetween(80_000L - 441, 80_000L);
    for (Solution solution : racing.getResult()) {
      Solution again = solution.copy();
      problem.evaluate(again);
      assertThat(solution.getObjectiveValues()).containsExactly(again.getObjectiveValues());
    }
  }

  /** Jobs of the lengths 1 to 8 wait least, in total, when the shortest goes first. */
  @Test
  void itOrdersAPermutation() {
    var problem =
        RobustProblem.of(
            UncertainProblem.builder("jobs")
                .uncertain("pace", Distribution.uniform(0.9, 1.1))
                .minimise("waiting")
                .build(
                    SolutionSpace.of(new Permutation(8)),
                    (design, s) -> {
                      int[] order = Permutation.getPermutation(design.getVariable(0));
                      return new double[] {
                        IntStream.range(0, 8)
                            .mapToDouble(i -> (8 - i) * (order[i] + 1) * s[0])
                            .sum()
                      };
                    })
                .withScenarios(Sampling.sobol(32)));
    var racing = new RacingEMOA(problem, Budget.ofSimulations(8_000));
    racing.setPopulationSize(10);
    racing.run();

    assertThat(racing.getResult().asList().stream().map(problem::format))
        .contains(List.of("[0 1 2 3 4 5 6 7]"));
  }

  @Test
  void itIsKnownByNameAndNeedsABudget() {
    var problem = RobustProblem.of(BuiltIns.named("gmm"));
    var properties = TypedProperties.of("maxEvaluations", "300");
    properties.setInt("populationSize", 12);
    Algorithm algorithm =
        AlgorithmFactory.getInstance().getAlgorithm("RacingEMOA", properties, problem);

    algorithm.run(300);

    assertThat(algorithm.getResult()).hasSize(12);
    assertThat(problem.simulations()).isLessThan(300 * 128 / 3);
    assertThatThrownBy(() -> new RacingEMOA(problem, Budget.UNLIMITED))
        .hasMessageContaining("needs a limit");
  }

  @Test
  void anInstrumenterCanFollowIt() {
    var problem = RobustProblem.of(BuiltIns.named("gmm"));
    var racing = new RacingEMOA(problem, Budget.ofSimulations(4_000));
    racing.setPopulationSize(10);

    InstrumentedAlgorithm<RacingEMOA> instrumented =
        new Instrumenter()
            .withFrequency(Frequency.ofEvaluations(100))
            .attachElapsedTimeCollector()
            .instrument(racing);
    instrumented.run(Integer.MAX_VALUE);

    assertThat(instrumented.getSeries().size()).isGreaterThan(1);
  }
}
