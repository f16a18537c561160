package org.robustmo.search.internal.emoa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Observations;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

/** On a front that x runs along, and that is best where y is as near to 0.3 as it may be. */
class SurrogateEmoaSearchTest {
  private static double[] outputs(double[] design, double[] scenario) {
    double away = (design[1] - 0.3) * (design[1] - 0.3) + 0.05 * scenario[0];
    return new double[] {design[0] + away, 1 - design[0] + away, 7, design[1] - 0.2 * scenario[0]};
  }

  private static UncertainProblem<double[]> problem(Simulator<double[]> simulator) {
    UncertainProblem<double[]> problem =
        UncertainProblem.builder("front")
            .variable("x", 0, 1)
            .variable("y", 0, 1)
            .uncertain("u", Distribution.uniform(0, 1))
            .minimise("a")
            .minimise("b")
            .output("unused")
            .output("margin")
            .build(simulator)
            .withScenarios(Sampling.sobol(32));
    return problem.withScale(Scale.of(problem.objectives(), new double[] {2, 2}, new double[2]));
  }

  private static final UncertainProblem<double[]> FRONT = problem(SurrogateEmoaSearchTest::outputs);

  private static List<double[]> run(UncertainProblem<double[]> problem, int budget) {
    var context = new PlainContext(problem, Budget.ofSimulations(budget), 6, 1);
    List<double[]> result = context.run(new SurrogateEmoaSearch<>(problem));
    assertThat(context.evaluator().simulations()).isEqualTo(budget);
    return result;
  }

  @Test
  void itFindsTheFrontWithFewerSimulationsThanTwoDesignsWouldTake() {
    var search = new SurrogateEmoaSearch<double[]>(FRONT);
    List<double[]> result = new PlainContext(FRONT, Budget.ofSimulations(60), 6, 1).run(search);

    assertThat(result).hasSize(6).allSatisfy(x -> assertThat(x[1]).isCloseTo(0.3, within(0.03)));
    assertThat(result).anyMatch(x -> x[0] < 0.1).anyMatch(x -> x[0] > 0.9);
    assertThat(search.predictionErrors())
        .extracting(PredictionError::output)
        .containsExactly("a", "b");
    assertThat(search.predictionErrors()).allMatch(error -> error.share() < 0.1);
  }

  @Test
  void itKeepsJustInsideAChanceConstraint() {
    // y − 0.2 u ≥ 0.4 nine times in ten needs y ≥ 0.58, and always holds from 0.6.
    Constraint constraint = Constraint.atLeast("margin", 0.4).withHolds(Holds.chance(0.9));

    assertThat(run(FRONT.withConstraint(constraint), 60))
        .allSatisfy(x -> assertThat(x[1]).isBetween(0.58, 0.65));
  }

  @Test
  void itKeepsOutOfARegionInWhichTheSimulatorFails() {
    UncertainProblem<double[]> failing =
        problem(
            (design, scenario) -> {
              if (design[1] < 0.45 + 0.05 * scenario[0]) {
                throw new IllegalStateException("no convergence");
              }
              return outputs(design, scenario);
            });

    assertThat(run(failing.withFailuresAsInfeasible(), 100))
        .allSatisfy(x -> assertThat(x[1]).isBetween(0.5, 0.6));
  }

  @Test
  void aSimulatorThatAlwaysFailsEndsWithItsBudget() {
    UncertainProblem<double[]> failing = problem((design, scenario) -> new double[0]);

    assertThat(run(failing.withFailuresAsInfeasible(), 30)).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 9})
  void anyBudgetGivesAResult(int budget) {
    assertThat(run(FRONT, budget)).isNotEmpty();
  }

  @Test
  void aHistoryIsNotPaidForAgain() {
    var random = new Random(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(3).toArray())
            .limit(60)
            .map(
                x -> {
                  double[] outputs = outputs(x, new double[] {x[2]});
                  return new double[] {x[0], x[1], x[2], outputs[0], outputs[1]};
                })
            .toArray(double[][]::new);
    var search = new SurrogateEmoaSearch<double[]>(FRONT);
    search.startingFrom(Optional.of(Observations.of(List.of("x", "y", "u", "a", "b"), rows)));

    List<double[]> result = new PlainContext(FRONT, Budget.ofSimulations(2), 6, 1).run(search);

    assertThat(result).hasSize(6).allSatisfy(x -> assertThat(x[1]).isCloseTo(0.3, within(0.03)));
  }

  /** As when it takes over from SurrogateEMOA. */
  @Test
  void racingTakesNoEarlierCallsForRetries() {
    var context = new PlainContext(FRONT, Budget.ofSimulations(5000), 6, 1);
    for (int i = 0; i < 100; i++) {
      context.evaluator().evaluate(context.newSolution());
    }

    context.run(new RacingEmoaSearch<>());

    assertThat(context.evaluator().simulations()).isBetween(5000L - 32, 5000L);
  }

  @Test
  void threadsChangeNoResult() {
    var context =
        new PlainContext(FRONT, Budget.ofSimulations(30), 6, 1, ForkJoinPool.commonPool());

    assertThat(context.run(new SurrogateEmoaSearch<>(FRONT)))
        .containsExactlyElementsOf(run(FRONT, 30));
  }

  @Test
  void anAlgorithmCanReadAndSetVariables() {
    var context = new PlainContext(FRONT, Budget.ofSimulations(1), 6, 1);

    assertThat(context.variables(context.newSolution(new double[] {0.25, 7})))
        .containsExactly(0.25, 1);
    double[] best = context.newSolution(new double[] {0.25, 0.5});

    double[] variables = context.variables(best);
    variables[0] += 0.1;
    var neighbour = context.newSolution(variables);

    assertThat(context.variables(neighbour)).containsExactly(0.35, 0.5);
    assertThat(context.variables(best)).containsExactly(0.25, 0.5);
    assertThatThrownBy(() -> context.newSolution(new double[] {0.25, Double.NaN}))
        .hasMessageContaining("a variable");
  }
}
