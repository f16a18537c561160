package org.robustmo.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Noise;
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

  /** Minimises −x, under a load of x + shock / 5 that is limited to 0.7. */
  private static UncertainProblem<double[]> limited(Holds holds) {
    return UncertainProblem.builder("lab")
        .variable("x", 0, 1)
        .uncertain("shock", Distribution.uniform(-1, 1))
        .minimise("loss")
        .constraint(Constraint.atMost("load", 0.7).withHolds(holds))
        .build((x, scenario) -> new double[2]);
  }

  private static Observations loads(double... places) {
    return Observations.of(
        List.of("x", "shock", "loss", "load"),
        IntStream.range(0, 5 * places.length)
            .mapToObj(
                i -> {
                  double x = places[i / 5];
                  double shock = i % 5 / 2.0 - 1;
                  return new double[] {x, shock, -x, x + shock / 5};
                })
            .toArray(double[][]::new));
  }

  private static final double[][] STEPS =
      DoubleStream.of(0.35, 0.45, 0.55, 0.65, 0.75, 0.85)
          .mapToObj(x -> new double[] {x})
          .toArray(double[][]::new);

  // The largest feasible x is 0.5 in the worst case, 0.6 with a chance of 0.75, and 0.7 in the
  // mean.
  @ParameterizedTest
  @CsvSource({
    "worst, 0.45",
    "chance(0.75), 0.55",
    "joint-chance(0.75), 0.55",
    "mean, 0.65",
    "mean(margin(0.1)), 0.55"
  })
  void aMethodGoesAsFarAsEachRuleAllows(String holds, double expected) {
    for (String name : List.of("STR-HVI-UCB", "MARS", "NParEGO", "NEHVI")) {
      assertThat(
              SequentialMethod.named(name)
                  .withCandidates(STEPS)
                  .suggest(
                      limited(Holds.parse(holds)).withHoldBack(false),
                      WORST,
                      loads(0, 0.2, 0.4, 0.8, 1),
                      1)
                  .get(0))
          .as(name)
          .containsExactly(expected);
    }
  }

  /** The candidate before the edge is 0.45. */
  @Test
  void byDefaultItHoldsBackFromAWorstCase() {
    assertThat(
            SequentialMethod.named("STR-HVI-UCB")
                .withCandidates(STEPS)
                .suggest(limited(Holds.worst()), WORST, loads(0, 0.2, 0.4, 0.8, 1), 1)
                .get(0)[0])
        .isBetween(0.3, 0.4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"STR-HVI-UCB", "MARS", "NParEGO", "NEHVI", "PFES", "JES-LB"})
  void everyModelledMethodKeepsToTheConstraintEvenIfNothingFeasibleWasSeen(String name) {
    SequentialMethod method = SequentialMethod.named(name).withCandidates(STEPS);
    for (Observations seen : List.of(loads(0, 0.2, 0.4, 0.8, 1), loads(0.8, 0.9, 1))) {
      assertThat(method.suggest(limited(Holds.worst()), WORST, seen, 1).get(0)[0]).isLessThan(0.5);
    }
  }

  @Test
  void underInputNoiseItPrefersTheBroadPeakWithoutAnyColumnForTheNoise() {
    DoubleUnaryOperator height =
        x ->
            0.8 * Math.exp(-Math.pow((x - 0.3) / 0.25, 2))
                + Math.exp(-Math.pow((x - 0.8) / 0.07, 2));
    UncertainProblem<double[]> exact =
        UncertainProblem.builder("peaks")
            .variable("x", 0, 1)
            .maximise("height")
            .build((x, none) -> new double[1]);
    Observations seen =
        Observations.of(
            List.of("x", "height"),
            IntStream.range(0, 28)
                .mapToObj(i -> new double[] {i / 27.0, height.applyAsDouble(i / 27.0)})
                .toArray(double[][]::new));
    SequentialMethod method =
        SequentialMethod.strHviUcb().withCandidates(new double[] {0.3}, new double[] {0.8});

    assertThat(method.suggest(exact, WORST, seen, 1).get(0)).containsExactly(0.8);
    assertThat(
            method
                .suggest(exact.withNoise(Noise.of(Distribution.uniform(-0.1, 0.1))), WORST, seen, 1)
                .get(0))
        .containsExactly(0.3);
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
