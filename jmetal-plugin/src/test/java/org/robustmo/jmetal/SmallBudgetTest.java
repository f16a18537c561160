package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Noise;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.sequential.SequentialMethod;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class SmallBudgetTest {
  @Test
  void aSearchOfATableKeepsToTheMixture() {
    JMetalRandom.getInstance().setSeed(1);
    var tasted =
        Observations.of(
            List.of("sugar", "flour", "taste"),
            IntStream.rangeClosed(0, 10)
                .mapToObj(i -> new double[] {i / 10.0, 1 - i / 10.0, -(i - 6) * (i - 6)})
                .toArray(double[][]::new));
    var problem =
        RobustProblem.of(
                UncertainProblem.builder("recipe")
                    .variable("sugar", 0, 1)
                    .variable("flour", 0, 1)
                    .maximise("taste")
                    .fit(tasted))
            .withLinearConstraint(new LinearConstraint(Map.of("sugar", 1.0, "flour", 1.0), 1, 1));
    var emoa =
        new RobustEMOA<>(
            problem, 5, 300, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20));

    emoa.run();

    assertThat(emoa.result())
        .allSatisfy(
            solution ->
                assertThat(solution.variables().stream().mapToDouble(x -> x).toArray())
                    .containsExactly(new double[] {0.6, 0.4}, within(0.02)));
  }

  @Test
  @Tag("slow")
  void threadsChangeNothingInASequentialSearchOfAWrappedProblem() {
    assertThat(tried(new ForkJoinPool(3)))
        .hasSize(8)
        .doesNotHaveDuplicates()
        .isEqualTo(tried(Runnable::run));
  }

  private static List<List<String>> tried(Executor executor) {
    JMetalRandom.getInstance().setSeed(1);
    var problem = RobustProblem.of(new ZDT1(2)).withNoise(Noise.normal(0, 0.02));
    var algorithm =
        new SequentialAlgorithm<>(problem, SequentialMethod.strHviUcb(), 8).setExecutor(executor);
    algorithm.run();
    return algorithm.result().stream().map(problem::format).toList();
  }
}
