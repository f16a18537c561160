package org.robustmo.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.SimulationException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.internal.math.Seeds;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

/** The scale that a problem takes from its pilot sample, and what that costs. */
class PilotSampleTest {
  private final AtomicInteger calls = new AtomicInteger();

  private UncertainProblem<double[]> problem(int scenarios, Simulator<double[]> model) {
    return UncertainProblem.builder("p")
        .variable("x", 0, 1)
        .uncertain("u", Distribution.uniform(0, 1))
        .minimise("cost")
        .minimise("loss")
        .threadSafe()
        .build(
            (x, u) -> {
              calls.incrementAndGet();
              return model.simulate(x, u);
            })
        .withScenarios(Sampling.sobol(scenarios));
  }

  private static double[] plain(double[] x, double[] u) {
    return new double[] {x[0], 1 - x[0] + u[0]};
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 17, 4096})
  void itTakesAtMostAHundredCallsAndCoversEveryOutcome(int scenarios) {
    UncertainProblem<double[]> problem = problem(scenarios, PilotSampleTest::plain);
    Scale scale = problem.scale();

    assertThat(problem.pilotCalls()).isEqualTo(scenarios == 1 ? 64 : 100);
    assertThat((long) calls.get()).isBetween(64L, problem.pilotCalls());
    for (double x : new double[] {0, 1}) {
      assertThat(
              Robustness.rts(Risk.worst())
                  .riskValues(scale.gains(problem.simulate(new double[] {x})))[x == 0 ? 1 : 0])
          .isBetween(0.0, 0.3);
    }
  }

  @Test
  void aFullSampleMeetsEveryScenarioAndAnObjectiveThatIsCertainNeedsNone() {
    UncertainProblem<double[]> problem = problem(32, PilotSampleTest::plain);
    Scale full = problem.withFullPilot().scale();

    assertThat(calls.get()).isEqualTo(64 * 32).isEqualTo(problem.withFullPilot().pilotCalls());
    assertThat(problem.scale().reference()[0]).isEqualTo(full.reference()[0]);
  }

  @Test
  void designsAreSimulatedAtOnceWithTheSameResult() {
    var together = new CountDownLatch(8);
    ExecutorService threads = Executors.newFixedThreadPool(7);
    try {
      Scale shared =
          problem(
                  128,
                  (x, u) -> {
                    together.countDown();
                    assertThat(together.await(1, TimeUnit.MINUTES)).isTrue();
                    return plain(x, u);
                  })
              .withExecutor(threads)
              .scale();
      Scale alone = problem(128, PilotSampleTest::plain).scale();

      assertThat(shared.reference()).isEqualTo(alone.reference());
      assertThat(shared.ideal()).isEqualTo(alone.ideal());
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void aRareDisasterThatStrikesEveryDesignIsCovered() {
    Scale scale =
        problem(128, (x, u) -> new double[] {x[0], (2 - x[0]) * (u[0] > 0.98 ? 3e7 : 1)}).scale();

    assertThat(scale.reference()[1]).isBetween(5.5e7, 9e7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {9999, 3e7, 1e20})
  void aPenaltyValueIsLeftOut(double penalty) {
    Scale scale =
        problem(128, (x, u) -> x[0] + u[0] > 1.7 ? new double[] {penalty, penalty} : plain(x, u))
            .scale();

    assertThat(scale.reference()[0]).isBetween(1.0, 1.2);
    assertThat(scale.reference()[1]).isBetween(1.9, 2.6);
  }

  @Test
  void failuresAndInfeasibleDesignsAreLeftOut() {
    UncertainProblem<double[]> failing =
        problem(
            128, (x, u) -> x[0] > 0.5 || u[0] < 0.1 ? new double[] {Double.NaN, 0} : plain(x, u));
    UncertainProblem<double[]> constrained =
        problem(128, PilotSampleTest::plain).withConstraint(Constraint.atMost("cost", 0.5));

    for (UncertainProblem<double[]> problem :
        List.of(
            failing.withFailuresAsInfeasible(),
            failing.withFailuresPenalised(),
            failing.withFailuresAtReference(),
            failing.withFailuresSkipped(),
            constrained)) {
      calls.set(0);
      assertThat(problem.scale().reference()[0]).isBetween(0.45, 0.55);
      assertThat(calls.get()).isLessThanOrEqualTo(100);
    }
    assertThatThrownBy(failing::scale).isInstanceOf(SimulationException.class);
  }

  static Stream<String> quickBuiltIns() {
    return BuiltIns.names().stream().filter(name -> !name.equals("lake"));
  }

  @ParameterizedTest
  @MethodSource("quickBuiltIns")
  void itsScaleIsAsUsefulAsThatOfAFullSample(String name) {
    compareWithFullSample(BuiltIns.named(name));
  }

  @Test
  @Tag("slow")
  void soIsThatOfTheLake() {
    compareWithFullSample(BuiltIns.named("lake"));
  }

  /**
   * The front is that of other random designs, in their worst cases. Widths are compared on
   * average, since a rare outcome, such as a low inertia of the lake, moves a full sample's too.
   */
  private static void compareWithFullSample(UncertainProblem<double[]> builtIn) {
    UncertainProblem<double[]> problem =
        builtIn.scenarios().size() > 128 ? builtIn.withScenarios(Sampling.sobol(128)) : builtIn;
    Scale own = problem.scale();
    int objectives = own.objectives().size();
    List<double[]> worst =
        IntStream.range(0, 128)
            .mapToObj(i -> problem.simulate(problem.space().sample(i)))
            .filter(Outcomes::isFeasible)
            .map(each -> Robustness.rts(Risk.worst()).riskValues(own.gains(each)))
            .toList();
    List<double[]> front =
        worst.stream()
            .filter(
                a ->
                    worst.stream()
                        .noneMatch(b -> IntStream.range(0, objectives).allMatch(m -> b[m] > a[m])))
            .map(own::point)
            .toList();
    double excess = 0;
    double logWidth = 0;
    for (int seed = 0; seed < 3; seed++) {
      Scale small = sample(problem, seed, false);
      Scale full = sample(problem, seed, true);
      excess += (shareBeyond(small, front) - shareBeyond(full, front)) / 3;
      for (int m = 0; m < objectives; m++) {
        logWidth += Math.log(small.unit(m) / full.unit(m)) / (3 * objectives);
      }
    }
    assertThat(Math.exp(logWidth)).isBetween(0.8, 1.25);
    assertThat(excess).isLessThanOrEqualTo(0.05);
  }

  private static Scale sample(UncertainProblem<double[]> problem, int seed, boolean isFull) {
    return new PilotSample(
            problem.objectives(),
            problem.scenarios(),
            (design, scenarios) ->
                problem.simulate(problem.space().sample(Seeds.derive(seed, design)), scenarios),
            Runnable::run)
        .scale(null, null, isFull);
  }

  private static double shareBeyond(Scale scale, List<double[]> points) {
    return (double)
            points.stream()
                .filter(point -> Arrays.stream(scale.gain(point)).anyMatch(gain -> gain <= 0))
                .count()
        / points.size();
  }
}
