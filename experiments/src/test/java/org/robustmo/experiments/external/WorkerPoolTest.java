package org.robustmo.experiments.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.digest.FileWatch;
import org.robustmo.experiments.digest.ModelFiles;
import org.robustmo.experiments.spec.Workspace;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.concurrent.WaitingThreads;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;

@Timeout(60)
class WorkerPoolTest {
  private final Queue<Integer> made = new ConcurrentLinkedQueue<>();

  private interface Step {
    void take(int number) throws Exception;
  }

  /** Each call's response is its scenario's number, unless the step throws. */
  private UncertainProblem<?> problem(int workers, int scenarios, Step step) {
    var program =
        new Program(List.of(), Map.of(), Program.Protocol.JSON, Path.of(""), 1, 1, workers, false);
    var turns =
        new Turns(
            program,
            new Workspace(
                new FileWatch(ModelFiles.NONE),
                folder -> new Semaphore(Workspace.WHOLE_TURN),
                1,
                Optional.empty(),
                "p"));
    Worker worker =
        new Worker() {
          @Override
          public void run(Calls<double[]> calls, int start, int end) throws CallFailure {
            for (int call = start; call < end; call++) {
              made.add(calls.number(call));
              try {
                step.take(calls.number(call));
              } catch (Exception e) {
                throw new CallFailure(call, "threw " + e);
              }
              calls.respond(call, new double[] {calls.number(call)});
            }
          }

          @Override
          public void stop() {}
        };
    UncertainProblem<?> described =
        UncertainProblem.builder("p")
            .variable("x", 0, 1)
            .uncertain("u", Distribution.uniform(0, 1))
            .minimise("f")
            .threadSafe()
            .build((x, u) -> new double[1])
            .withScenarios(Sampling.sobol(scenarios));
    return new ExternalSimulator(new WorkerPool(workers, () -> worker, turns)).serving(described);
  }

  private static Outcomes simulate(UncertainProblem<?> problem) {
    return new Design(List.of("0")).simulate(problem, problem.scenarios());
  }

  @Test
  void aSlowCallHoldsUpNoOther() {
    var others = new CountDownLatch(7);

    Outcomes outcomes =
        simulate(
            problem(
                2,
                8,
                number -> {
                  if (number == 1) {
                    others.await();
                  } else {
                    // Calls that are this slow are handed out one by one.
                    Thread.sleep(25);
                    others.countDown();
                  }
                }));

    assertThat(outcomes.column(0)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void theCallsOfSeveralDesignsAreUnderWayAtOnce() {
    var all = new CyclicBarrier(6);
    UncertainProblem<?> problem = problem(6, 2, number -> all.await());

    assertThat(Parallel.map(3, WaitingThreads.forWorkers(6), i -> simulate(problem).size()))
        .containsExactly(2, 2, 2);
  }

  @Test
  void callsThatFailTogetherAreEachMadeOnce() {
    var all = new CyclicBarrier(4);

    Outcomes outcomes =
        simulate(
            problem(
                    4,
                    4,
                    number -> {
                      all.await();
                      if (number != 3) {
                        throw new IOException();
                      }
                    })
                .withFailuresSkipped());

    assertThat(outcomes.skipped().stream()).containsExactly(0, 1, 3);
    assertThat(made).containsExactlyInAnyOrder(1, 2, 3, 4);
  }

  @Test
  void noCallIsHandedOutAfterAFailureThatEndsItsDesign() {
    Outcomes outcomes =
        simulate(
            problem(
                    1,
                    100,
                    number -> {
                      if (number == 2) {
                        throw new IOException();
                      }
                    })
                .withFailuresAsInfeasible());

    assertThat(outcomes.isMissing()).isTrue();
    assertThat(made).containsExactly(1, 2);
  }
}
