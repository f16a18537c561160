package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.SimulationException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

class UncertainProblemTest {
  private static UncertainProblem<double[]> problem(Simulator<double[]> simulator) {
    return UncertainProblem.builder("toy")
        .variable("x", 0, 1)
        .uncertain("load", Distribution.uniform(0, 4))
        .minimise("cost")
        .maximise("yield")
        .build(simulator)
        .withScenarios(Sampling.grid(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aValueThatIsNotFiniteNamesTheDesignTheScenarioAndTheObjective(double bad) {
    assertThatThrownBy(
            () ->
                problem((x, s) -> new double[] {1, s[0] == 2 ? bad : 1})
                    .simulate(new double[] {0.25}))
        .isInstanceOf(SimulationException.class)
        .hasMessage(
            "the model 'toy' returned "
                + bad
                + " for 'yield', at the design (x = 0.25) in scenario 2 of 3 (load = 2)");
  }

  @Test
  void whatTheModelThrowsIsKeptAsTheCause() {
    var cause = new IOException("mesh failed");
    assertThatThrownBy(
            () ->
                problem(
                        (x, s) -> {
                          throw cause;
                        })
                    .simulate(new double[] {0.25}))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll("mesh failed", "x = 0.25", "load = 0")
        .hasCause(cause);
  }

  @Test
  void theWrongNumberOfValuesIsAFailure() {
    assertThatThrownBy(() -> problem((x, s) -> new double[1]).simulate(new double[1]))
        .hasMessageContaining("1 values for [cost, yield]");
  }

  @Test
  void aModelMayChangeItsArgumentsAndReuseItsResult() {
    double[] buffer = new double[2];
    UncertainProblem<double[]> problem =
        problem(
            (x, s) -> {
              x[0] += s[0];
              s[0] = -1;
              Arrays.fill(buffer, x[0]);
              return buffer;
            });
    double[] design = {1};
    problem.simulate(design);
    assertThat(problem.simulate(design).column(0)).containsExactly(1, 3, 5);
  }

  @Test
  void threadsTakeTurnsUnlessTheModelIsDeclaredSafe() {
    var inside = new AtomicInteger();
    var most = new AtomicInteger();
    UncertainProblem<double[]> problem =
        problem(
            (x, s) -> {
              most.accumulateAndGet(inside.incrementAndGet(), Math::max);
              Thread.sleep(1);
              inside.decrementAndGet();
              return new double[2];
            });
    Parallel.forEach(8, task -> new Thread(task).start(), i -> problem.simulate(new double[1]));
    assertThat(most).hasValue(1);
  }

  @Test
  void thePilotRunsOnceAndOnlyIfSomethingIsUnstated() {
    var calls = new AtomicInteger();
    UncertainProblem<double[]> problem =
        problem((x, s) -> new double[] {s[0], calls.incrementAndGet()});
    assertThat(problem.withReference(9, 0).withIdeal(0, 9).scale().reference())
        .containsExactly(9, 0);
    assertThat(calls).hasValue(0);

    assertThat(problem.scale()).isSameAs(problem.scale());
    assertThat(problem.scale().reference()[0]).isEqualTo(4 + 0.4 + 0.8);
    assertThat(calls).hasValue(100);
  }

  @Test
  void aBuiltInsOwnIdealNeverRefusesTheUsersReference() {
    assertThat(BuiltIns.rocketInjector().withReference(-1, 1, 1).scale().unit(0)).isEqualTo(1);
  }
}
