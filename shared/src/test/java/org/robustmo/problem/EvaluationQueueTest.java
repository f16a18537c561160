package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.BudgetExceededException;
import org.robustmo.SimulationException;
import org.robustmo.internal.concurrent.WaitingThreads;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

class EvaluationQueueTest {
  private static final int SCENARIOS = 4;

  private final AtomicInteger calls = new AtomicInteger();
  private final List<Double> received = new ArrayList<>();

  private UncertainProblem<double[]> problem(Simulator<double[]> simulator) {
    return UncertainProblem.builder("p")
        .variable("x", 0, 100)
        .uncertain("u", Distribution.uniform(0, 1))
        .minimise("f")
        .threadSafe()
        .build(
            (x, u) -> {
              calls.incrementAndGet();
              return simulator.simulate(x, u);
            })
        .withScenarios(Sampling.grid(SCENARIOS))
        .withReference(200)
        .withIdeal(0);
  }

  private static Evaluator<double[]> evaluator(
      UncertainProblem<double[]> problem, Budget budget, int lag) {
    Optional<Executor> threads = Optional.of(WaitingThreads.forWorkers(4));
    var binding =
        new Binding<double[], double[]>(
            problem, Robustness.rts(Risk.mean()), Formulation.ownDirection()) {
          @Override
          int lag() {
            return lag;
          }

          @Override
          Optional<Executor> waitingThreads() {
            return threads;
          }
        };
    return new Evaluator<>(binding, budget);
  }

  private void submit(EvaluationQueue<double[]> queue, int designs) {
    for (int x = 0; x < designs; x++) {
      queue.evaluate(new double[] {x}, known -> received.add(known.solution()[0]));
    }
  }

  @Test
  void responsesAreReceivedInOrderThoughTheFirstComesLast() {
    var others = new CountDownLatch(3 * SCENARIOS);
    var evaluator =
        evaluator(
            problem(
                (x, u) -> {
                  if (x[0] > 0) {
                    others.countDown();
                  }
                  return new double[] {
                    x[0] > 0 || others.await(30, TimeUnit.SECONDS) ? 1 : Double.NaN
                  };
                }),
            Budget.ofSimulations(100),
            1);
    submit(evaluator.queue(), 4);

    assertThat(evaluator.simulations()).isZero();
    assertThat(evaluator.queue().remaining()).isEqualTo(Budget.ofSimulations(100 - 4 * SCENARIOS));
    assertThat(evaluator.queue().affordable()).isEqualTo(21);
    evaluator.queue().receiveAll();
    assertThat(received).containsExactly(0.0, 1.0, 2.0, 3.0);
    assertThat(evaluator.simulations()).isEqualTo(4 * SCENARIOS);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "5, 2", "6, 3", "9, 3", "10, 4"})
  void theOldestRequestCountsAsOneCallOfTheLag(int lag, int designs) {
    var queue = evaluator(problem((x, u) -> x), Budget.UNLIMITED, lag).queue();
    while (!queue.isFull()) {
      submit(queue, 1);
    }

    assertThat(queue.calls()).isEqualTo((long) designs * SCENARIOS);
  }

  /** Every third design fails in its later scenarios, however often it is tried. */
  @ParameterizedTest
  @CsvSource({"0, true", "2, true", "0, false", "2, false"})
  void everyBudgetEndsJustWhereItWouldWithoutAQueue(int retries, boolean dropsDesigns) {
    var failing =
        problem((x, u) -> new double[] {x[0] % 3 == 1 && u[0] > 0.5 ? Double.NaN : x[0]})
            .withRetries(retries);
    var problem =
        dropsDesigns ? failing.withFailuresAsInfeasible() : failing.withFailuresPenalised();
    for (int budget = 1; budget < 60; budget++) {
      var plain = Evaluator.of(problem, Budget.ofSimulations(budget));
      List<Long> inTurn = new ArrayList<>();
      String expected =
          ending(
              () ->
                  IntStream.range(0, 30)
                      .forEach(
                          x -> {
                            plain.evaluate(new double[] {x});
                            inTurn.add(plain.simulations());
                          }));
      calls.set(0);
      var queued = evaluator(problem, Budget.ofSimulations(budget), 1);
      List<Long> counts = new ArrayList<>();
      IntStream.range(0, 30)
          .forEach(
              x ->
                  queued
                      .queue()
                      .evaluate(new double[] {x}, known -> counts.add(queued.simulations())));

      assertThat(ending(queued.queue()::receiveAll)).isEqualTo(expected);
      assertThat(counts).isEqualTo(inTurn);
      assertThat(queued.simulations()).isEqualTo(plain.simulations());
      assertThat(queued.modelCalls()).isEqualTo(calls.get()).isLessThanOrEqualTo(budget);
    }
  }

  private static String ending(Runnable search) {
    try {
      search.run();
      return "none";
    } catch (BudgetExceededException e) {
      return e.getMessage() + e.isAfterRetries();
    }
  }

  @Test
  void aFailureIsThrownInItsTurnAndTheRequestsAfterItAreCountedButNotCharged() {
    var later = new CountDownLatch(1);
    var evaluator =
        evaluator(
            problem(
                (x, u) -> {
                  if (x[0] == 2) {
                    later.countDown();
                  }
                  return new double[] {
                    x[0] == 1 && later.await(30, TimeUnit.SECONDS) ? Double.NaN : 1
                  };
                }),
            Budget.UNLIMITED,
            1);
    submit(evaluator.queue(), 3);

    assertThatThrownBy(evaluator.queue()::receiveAll)
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("x = 1");
    assertThat(received).containsExactly(0.0);
    assertThat(evaluator.queue().isEmpty()).isTrue();
    assertThat(evaluator.simulations()).isEqualTo(SCENARIOS + 1);
    assertThat(evaluator.modelCalls()).isEqualTo(2 * SCENARIOS + 1);
  }

  @Test
  void anExtensionPaysOnlyForWhatIsNew() {
    var evaluator = evaluator(problem((x, u) -> u), Budget.UNLIMITED, 8);
    var queue = evaluator.queue();
    List<Evaluation<double[]>> whole = new ArrayList<>();
    queue.evaluate(
        new double[] {7},
        new int[] {2},
        first -> queue.extend(first, new int[] {0, 1, 2, 3}, whole::add));
    queue.receiveAll();

    assertThat(evaluator.simulations()).isEqualTo(SCENARIOS);
    assertThat(whole.get(0).outputs()[0])
        .containsExactly(
            IntStream.range(0, SCENARIOS)
                .mapToDouble(n -> evaluator.problem().scenarios().get(n)[0])
                .toArray());
  }
}
