package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Noise;
import org.robustmo.scenario.Sampling;
import org.uma.jmetal.operator.crossover.impl.NullCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SinglePointCrossover;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.OneZeroMax;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class RobustEMOATest {
  @BeforeEach
  void seed() {
    JMetalRandom.getInstance().setSeed(1);
  }

  private static RobustEMOA<DoubleSolution> small(
      RobustProblem<DoubleSolution> problem, int evaluations) {
    return new RobustEMOA<>(
        problem,
        20,
        evaluations,
        new SBXCrossover(0.9, 20),
        new PolynomialMutation(1.0 / problem.numberOfVariables(), 20));
  }

  @Test
  void fortyDesignsComeCloseToTheWholeRocketGrid() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());
    var emoa =
        new RobustEMOA<>(
            problem, 40, 4_000, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20));
    emoa.run();
    double volume = RobustIndicator.hypervolume(problem).compute(emoa.result());

    assertThat(volume).isCloseTo(0.27559, withinPercentage(0.5));
  }

  @Test
  @Tag("slow")
  void itSolvesDtlz1FromOutsideTheReference() {
    var problem =
        RobustProblem.of(new DTLZ1(7, 3))
            .withNoise(Noise.normal(0, 1e-5))
            .withScenarios(Sampling.sobol(2))
            .withReference(2, 2, 2);
    RobustEMOA<DoubleSolution> emoa = small(problem, 30_000);
    var observer = new IndicatorObserver<>(RobustIndicator.hypervolume(problem), 20);
    emoa.observable()
        .register(
            (source, state) -> {
              if ((Integer) state.get("EVALUATIONS") == 20) {
                observer.update(source, state);
              }
            });

    emoa.run();

    assertThat(observer.curve().get(20)).isZero();
    // The true front leaves a corner of 0.5³ / 6 out of the box.
    assertThat(RobustIndicator.hypervolume(problem).compute(emoa.result()))
        .isCloseTo(8 - 0.125 / 6, withinPercentage(0.5));
  }

  @Test
  void aConstrainedSearchEndsWhollyFeasible() {
    RobustEMOA<DoubleSolution> emoa =
        small(
            RobustProblem.of(new Tanaka())
                .withNoise(Noise.normal(0, 0.01))
                .withScenarios(Sampling.sobol(8)),
            1_000);

    emoa.run();

    assertThat(emoa.result()).hasSize(20).allMatch(ConstraintHandling::isFeasible);
  }

  @Test
  void itFindsEveryTradeOffOfABitString() {
    var problem = RobustProblem.of(new OneZeroMax(12)).withReference(1, 1);
    var emoa =
        new RobustEMOA<>(
            problem, 13, 4_000, new SinglePointCrossover<>(0.9), new BitFlipMutation<>(1.0 / 12));

    emoa.run();

    // OneZeroMax counts no zeros after the last one, so its front has 1 to 12 ones.
    assertThat(emoa.result().stream().map(solution -> problem.riskValues(solution)[0]).distinct())
        .hasSize(12);
  }

  @Test
  void threadsChangeNothingInABatchedSearch() {
    assertThat(batched(new ForkJoinPool(3))).isEqualTo(batched(Runnable::run));
  }

  private static List<List<String>> batched(Executor executor) {
    JMetalRandom.getInstance().setSeed(1);
    var problem = RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.grid(4));
    RobustEMOA<DoubleSolution> emoa = small(problem, 410).setBatchSize(7).setExecutor(executor);
    emoa.run();
    return emoa.result().stream().map(problem::format).toList();
  }

  @Test
  void operatorsOfTheUsersOwnChoosingBreedEveryChild() {
    var problem = RobustProblem.of(BuiltIns.named("gmm")).withScenarios(Sampling.grid(2));
    Set<List<Double>> tried = new HashSet<>();
    new RobustEMOA<>(
            problem.withObserver(
                (solution, outcomes) -> tried.add(List.copyOf(solution.variables()))),
            10,
            200,
            new NullCrossover<>(),
            new NullMutation<>())
        .run();

    assertThat(tried).hasSize(10);
  }
}
