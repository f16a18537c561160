package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustmo.SimulationException;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

class BatchSimulatorTest {
  private final List<Integer> batches = new ArrayList<>();

  private UncertainProblem<double[]> problem(DoubleUnaryOperator model) {
    return UncertainProblem.builder("batch")
        .vector("x", 2, 0, 1)
        .uncertain("u")
        .minimise("f")
        .output("twice")
        .buildBatch(
            (design, scenarios) -> {
              batches.add(scenarios.length);
              return Arrays.stream(scenarios)
                  .map(u -> new double[] {design[1] + model.applyAsDouble(u[0]), 2 * u[0]})
                  .toArray(double[][]::new);
            })
        .withScenarios(
            Scenarios.of(
                IntStream.range(0, 8).mapToObj(u -> new double[] {u}).toArray(double[][]::new)))
        .withReference(99)
        .withIdeal(0);
  }

  @Test
  void itGetsAllTheScenariosAtOnce() {
    Outcomes outcomes = problem(u -> u).simulate(new double[] {0, 0.5});

    assertThat(batches).containsExactly(8);
    assertThat(outcomes.get(3, 0)).isEqualTo(3.5);
    assertThat(outcomes.output("twice")).containsExactly(0, 2, 4, 6, 8, 10, 12, 14);
    assertThat(problem(u -> u).space().names()).containsExactly("x_1", "x_2");
  }

  @Test
  void failedScenariosCostNoSecondBatchUnlessTheyAreRetried() {
    UncertainProblem<double[]> problem =
        problem(u -> u % 3 == 1 ? Double.NaN : u).withFailuresPenalised();
    Evaluator<double[]> evaluator = Evaluator.of(problem, Budget.UNLIMITED);
    Outcomes outcomes = evaluator.evaluate(new double[2]).outcomes();

    assertThat(outcomes.column(0)).containsExactly(0, 99, 2, 3, 99, 5, 6, 99);
    assertThat(outcomes.output("twice")[1]).isNaN();
    assertThat(batches).containsExactly(8);
    assertThat(evaluator.simulations()).isEqualTo(evaluator.modelCalls()).isEqualTo(8);

    batches.clear();
    problem.withRetries(1).simulate(new double[2]);
    assertThat(batches).containsExactly(8, 1, 1, 1);
  }

  @Test
  void anExceptionIsTracedToItsScenario() {
    UncertainProblem<double[]> problem =
        problem(u -> List.of(0, 0, 0, 0, -1).get(u == 5 ? 9 : (int) u % 5));

    assertThatThrownBy(() -> problem.simulate(new double[2]))
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("scenario 6 of 8");
    assertThat(problem.withFailuresPenalised().simulate(new double[2]).column(0))
        .containsExactly(0, 0, 0, 0, -1, 1e100, 0, 0);
  }

  @Test
  void theManualsExampleHasLabelsAVectorAndAnOutput() {
    var pipe =
        UncertainProblem.builder("pipe")
            .categorical("material", "steel", "plastic")
            .vector("bore", 2, 0.1, 1)
            .uncertain("season", List.of("summer", "winter"), 3, 1)
            .minimise("cost")
            .output("heat")
            .buildBatch(
                (x, scenarios) -> {
                  double cost = (x[0] == 0 ? 5 : 2) * (x[1] + x[2]);
                  return Arrays.stream(scenarios)
                      .map(s -> new double[] {cost, s[0] * x[1]})
                      .toArray(double[][]::new);
                });
    Outcomes outcomes = pipe.simulate(pipe.space().parse(List.of("plastic", "0.5", "1")));

    assertThat(outcomes.column(0)).containsOnly(3);
    assertThat(Arrays.stream(outcomes.output("heat")).average().orElseThrow())
        .isEqualTo(0.25 * 0.5);
  }
}
