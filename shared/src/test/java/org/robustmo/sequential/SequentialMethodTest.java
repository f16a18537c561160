package org.robustmo.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

class SequentialMethodTest {
  private static final Robustness WORST = Robustness.str(Risk.worst());

  /** The nominal scenario favours x = 0.8. In the worst one, x = 0.3 is best. */
  private static double loss(double x, double shock) {
    return (x - 0.8) * (x - 0.8) + shock * x;
  }

  private static final UncertainProblem<double[]> PROBLEM =
      UncertainProblem.builder("lab")
          .variable("x", 0, 1)
          .uncertain("shock", Distribution.uniform(-1, 1))
          .minimise("loss")
          .build(
              (x, scenario) -> {
                throw new AssertionError("the model is never called");
              });

  private static Observations grid() {
    return Observations.of(
        List.of("x", "shock", "loss"),
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    new double[] {i % 6 / 5.0, i % 5 / 2.0 - 1, loss(i % 6 / 5.0, i % 5 / 2.0 - 1)})
            .toArray(double[][]::new));
  }

  @ParameterizedTest
  @CsvSource({"STR-HVI-UCB, 0.3", "MARS, 0.3", "NParEGO, 0.7", "NEHVI, 0.7"})
  void aRobustMethodGoesForTheRobustOptimumAndTheOthersForTheNominalOne(
      String name, double expected) {
    SequentialMethod method =
        SequentialMethod.named(name)
            .withCandidates(
                new double[] {0.1},
                new double[] {0.3},
                new double[] {0.5},
                new double[] {0.7},
                new double[] {0.8});

    assertThat(method.suggest(PROBLEM, WORST, grid(), 1).get(0)).containsExactly(expected);
  }

  @Test
  void inABoxItFindsTheRobustOptimumAndSpreadsTheRestOfABatch() {
    List<double[]> next = SequentialMethod.strHviUcb().suggest(PROBLEM, WORST, grid(), 3);

    assertThat(next.get(0)[0]).isCloseTo(0.3, within(0.05));
    assertThat(next.stream().map(design -> Math.round(100 * design[0])))
        .doesNotHaveDuplicates()
        .hasSize(3);
  }

  @Test
  void withoutObservationsItStartsWithTheInitialDesignsAndThenSpreadsOut() {
    List<double[]> start =
        SequentialMethod.strHviUcb()
            .withInitial(new double[] {0.1})
            .suggest(PROBLEM, WORST, Observations.of(List.of("x", "shock", "loss")), 3);

    assertThat(start.stream().mapToDouble(design -> design[0]).toArray())
        .containsExactly(new double[] {0.1, 1, 0.55}, within(0.02));
  }

  @Test
  void aFittedProblemsMeanIsTheSameForAnyNumberOfDraws() {
    double[] means =
        IntStream.of(1, 2, 7, 64)
            .mapToObj(
                count ->
                    UncertainProblem.builder("fit")
                        .variable("x", 0, 1)
                        .minimise("loss")
                        .fit(grid())
                        .withScenarios(Sampling.random(count)))
            .mapToDouble(
                problem ->
                    Arrays.stream(problem.simulate(new double[] {0.5}).column(0))
                        .average()
                        .orElseThrow())
            .toArray();

    assertThat(means)
        .containsExactly(new double[] {means[0], means[0], means[0], means[0]}, within(1e-14));
  }
}
