package org.robustmo.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.robustmo.BudgetExceededException;
import org.robustmo.internal.model.CallCounter.Counts;
import org.robustmo.internal.model.FailurePolicy.Scope;

class SimulationTest {
  /** The design 10 in the scenarios (0, 0.5) to (3, 0.5). */
  private static final Job<double[]> JOB =
      new Job<>(
          4,
          () -> new double[] {10},
          n -> new double[] {n, 0.5},
          n -> n,
          List.of("f"),
          failure -> failure.call() + " " + failure.getMessage());

  private final CallCounter counter = CallCounter.unlimited();
  private final List<Integer> asked = new ArrayList<>();

  private Outputs run(Model<double[]> model, int retries, Scope ends, long spare) {
    counter.reserve(1, 4);
    return new Simulation<>(JOB, model, new FailurePolicy(retries, ends), counter, spare).run(null);
  }

  /** Adds the design to the scenario's first value, but fails so many times in scenario 1. */
  private Model<double[]> failing(int times) {
    return Simulators.oneByOne(
        (x, s) -> {
          asked.add((int) s[0]);
          boolean fails = s[0] == 1 && Collections.frequency(asked, 1) <= times;
          return new double[] {fails ? Double.NaN : x[0] + s[0]};
        });
  }

  @Test
  void aRetryRepeatsOnlyTheCallThatFailedAndIsCharged() {
    Outputs outputs = run(failing(2), 2, Scope.ALL, 2);

    assertThat(outputs.columns()[0]).containsExactly(10, 11, 12, 13);
    assertThat(outputs.failures())
        .containsExactly("1 returned NaN for 'f'", "1 returned NaN for 'f'");
    assertThat(asked).containsExactly(0, 1, 1, 1, 2, 3);
    assertThat(counter.counts()).isEqualTo(new Counts(1, 6, 6));
  }

  @Test
  void aRetryThatIsNotPaidForIsNotMade() {
    assertThatThrownBy(() -> run(failing(2), 2, Scope.ALL, 1))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(asked).containsExactly(0, 1, 1);
  }

  @Test
  void aDesignThatFailsIsChargedUpToItsFailure() {
    assertThat(run(failing(1), 0, Scope.DESIGN, 0).isMissing()).isTrue();
    assertThat(counter.counts()).isEqualTo(new Counts(1, 2, 2));
  }

  @Test
  void aScenarioThatIsGivenUpLeavesTheOthers() {
    Outputs outputs = run(failing(1), 0, Scope.SCENARIO, 0);

    assertThat(outputs.failed().stream()).containsExactly(1);
    assertThat(outputs.columns()[0]).startsWith(10).endsWith(12, 13);
  }

  /**
   * Responds wrongly in scenarios 0 and 1, and finds that out in scenario 2, the first time only.
   */
  private void desynchronised(Calls<double[]> calls) throws CallFailure {
    boolean first = asked.isEmpty();
    for (int call = 0; call < calls.size(); call++) {
      asked.add(calls.number(call));
      if (first && call == 2) {
        calls.rollBack(0);
        calls.rollBack(1);
        throw new CallFailure(call, "skipped a line");
      }
      calls.respond(call, new double[] {first ? -1 : calls.number(call)});
    }
  }

  @Test
  void aRetryStartsAtTheFirstResponseThatWasRolledBack() {
    assertThat(run(this::desynchronised, 1, Scope.ALL, 3).columns()[0]).containsExactly(0, 1, 2, 3);
    assertThat(asked).containsExactly(0, 1, 2, 0, 1, 2, 3);
    assertThat(counter.counts().simulations()).isEqualTo(7);
  }

  @Test
  void withoutRetriesOnlyTheCallsThatWereRolledBackAreRepeated() {
    Outputs outputs = run(this::desynchronised, 0, Scope.SCENARIO, 2);

    assertThat(outputs.failed().stream()).containsExactly(2);
    assertThat(outputs.columns()[0]).startsWith(0, 1).endsWith(3);
    assertThat(asked).containsExactly(0, 1, 2, 0, 1, 3);
  }

  @Test
  void outputErrorsAreHiddenFromABatchAndReachTheResponsesThatWereSetAside() {
    Model<double[]> batched =
        Simulators.batched(
            (x, scenarios) -> {
              asked.add(scenarios.length);
              return Arrays.stream(scenarios)
                  .map(s -> s[0] == 1 && asked.size() == 1 ? null : s)
                  .toArray(double[][]::new);
            });

    assertThat(run(Decorators.addingErrors(batched, 1), 1, Scope.ALL, 1).columns()[0])
        .containsExactly(0.5, 1.5, 2.5, 3.5);
    assertThat(asked).containsExactly(4, 1);
  }

  @Test
  void designsThatTheScenariosChangeAreNotBatched() {
    Model<double[]> batched =
        Simulators.batched(
            (x, scenarios) -> {
              asked.add(scenarios.length);
              return new double[][] {{x[0] + scenarios[0].length}};
            });
    Model<double[]> scaled =
        Decorators.changingDesigns(batched, 1, (x, s) -> new double[] {x[0] * s[0] * s[1]});

    assertThat(run(scaled, 0, Scope.ALL, 0).columns()[0]).containsExactly(1, 6, 11, 16);
    assertThat(asked).containsExactly(1, 1, 1, 1);
  }
}
