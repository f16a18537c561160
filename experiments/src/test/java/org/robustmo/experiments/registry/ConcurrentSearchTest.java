package org.robustmo.experiments.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.framework.RunListener;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.spec.SearchSpec;
import org.robustmo.experiments.spec.SmallStudy;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunId;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;

/**
 * Every algorithm of both frameworks, on a model in this process that stands for a program with
 * workers.
 */
class ConcurrentSearchTest {
  private static final int SCENARIOS = 3;
  private static final int POPULATION = 20;
  private static final String PROBLEM =
      "command: [sh], variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}], uncertain: [{name: u, distribution: 'uniform(0, 1)'}], objectives: [{name: f}, {name: g}], reference: [3, 3], ideal: [0, 0], scenarios: {sobol: "
          + SCENARIOS
          + "}, ";

  @TempDir Path folder;

  /** Notes all that a run's listener is told. */
  private record Trace(Evaluator<?> evaluator, List<String> events, List<Design> designs)
      implements RunListener {
    @Override
    public void evaluated(Design design, Outcomes outcomes) {
      designs.add(design);
      events.add(design + " after " + evaluator.evaluations() + " and " + evaluator.simulations());
    }

    @Override
    public void offer(Supplier<List<Design>> result) {
      if (events.size() % 7 == 0) {
        events.add("so far " + result.get());
      }
    }
  }

  static Stream<Arguments> all() {
    return Stream.of(FrameworkName.values())
        .flatMap(
            name ->
                Frameworks.of(name).catalogue().names().stream()
                    .map(algorithm -> Arguments.of(name, algorithm)));
  }

  static Stream<Arguments> usual() {
    return Stream.of(FrameworkName.values())
        .flatMap(
            name ->
                Stream.of("NSGAII", "IBEA", "Random", "RobustEMOA", "RacingEMOA", "RTEA", "Sobol")
                    .map(algorithm -> Arguments.of(name, algorithm)));
  }

  private Search search(FrameworkName framework, String algorithm, String keys, int simulations)
      throws IOException {
    StudySpec study =
        SmallStudy.read(
            folder,
            PROBLEM + keys,
            "framework: " + framework.name().toLowerCase(Locale.ROOT),
            "algorithms: [" + algorithm + "]",
            "population: " + POPULATION,
            "simulations: " + simulations);
    RunId id = RunId.allOf(study).get(0);
    return Search.of(id, (SearchSpec) id.algorithm(), study);
  }

  private Trace run(FrameworkName framework, Search search, Simulator<double[]> simulator)
      throws IOException {
    var problem =
        DesignTypes.of(search.problem().problem(), Variables.class)
            .orElseThrow()
            .withSimulator(simulator)
            .withRetries(search.problem().settings().get(ProblemKeys.RETRIES));
    var trace =
        new Trace(Evaluator.of(problem, search.limit()), new ArrayList<>(), new ArrayList<>());
    List<Design> result =
        Frameworks.of(framework).run(search, trace, Files.createTempDirectory(folder, "run"));
    trace.events().add(result + " after " + trace.evaluator().simulations());
    assertThat(trace.evaluator().modelCalls()).isLessThanOrEqualTo(search.limit().simulations());
    return trace;
  }

  private static double[] outputs(double[] x, double[] u) {
    return new double[] {x[0] + x[1] * u[0], 1 - x[0] + x[1]};
  }

  /**
   * Some calls fail however often they are tried, and each takes a time that differs from run to
   * run.
   */
  private static double[] erratic(double[] x, double[] u) {
    LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(100_000));
    return (x[0] * 7919 + u[0] * 104_729) % 1 < 0.03 ? new double[] {Double.NaN, 0} : outputs(x, u);
  }

  private static int budgetOf(String algorithm) {
    return OwnAlgorithm.named(algorithm)
            .filter(own -> own.pacing() == Pacing.EXPERIMENTS)
            .isPresent()
        ? 30
        : 400;
  }

  @ParameterizedTest
  @MethodSource("usual")
  void workersChangeNothingThatARunSees(FrameworkName framework, String algorithm)
      throws IOException {
    for (String failures : List.of("on-failure: infeasible", "on-failure: penalise, retries: 2")) {
      if (failures.contains("penalise")
          || !List.of("IBEA", "MOEAD", "OMOPSO", "PAES", "PESA2").contains(algorithm)) {
        List<List<String>> traces = new ArrayList<>();
        for (int workers : new int[] {1, 8}) {
          Search search =
              search(
                  framework,
                  algorithm,
                  failures + ", lag: 12, workers: " + workers,
                  budgetOf(algorithm));
          traces.add(run(framework, search, ConcurrentSearchTest::erratic).events());
        }
        assertThat(traces.get(1)).isEqualTo(traces.get(0));
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("all")
  void workersChangeNothingUnderAnyAlgorithm(FrameworkName framework, String algorithm)
      throws IOException {
    workersChangeNothingThatARunSees(framework, algorithm);
  }

  /** After the first population, a call goes on only once so many are under way together. */
  @ParameterizedTest
  @CsvSource({
    "MOEA, NSGAII, 20",
    "MOEA, SMPSO, 20",
    "JMETAL, NSGAII, 20",
    "JMETAL, GDE3, 20",
    "JMETAL, IBEA, 20",
    "JMETAL, Random, 20",
    "MOEA, RobustEMOA, 5",
    "JMETAL, RTEA, 6",
    "MOEA, RacingEMOA, 6"
  })
  void severalDesignsAreSimulatedAtOnce(FrameworkName framework, String algorithm, int designs)
      throws IOException {
    var calls = new AtomicInteger();
    var together = new CountDownLatch(designs);
    run(
        framework,
        search(framework, algorithm, "workers: 10, lag: 12", 400),
        (x, u) -> {
          if (calls.incrementAndGet() > POPULATION * SCENARIOS) {
            together.countDown();
            assertThat(together.await(20, TimeUnit.SECONDS)).isTrue();
          }
          return outputs(x, u);
        });

    assertThat(together.getCount()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"RobustEMOA, 240", "Sobol, 31", "NEHVI, 31"})
  void aLargerBudgetStartsWithTheSameDesigns(String algorithm, int budget) throws IOException {
    List<List<Design>> tried = new ArrayList<>();
    for (int simulations : new int[] {budget, 3 * budget / 2}) {
      tried.add(
          run(
                  FrameworkName.MOEA,
                  search(FrameworkName.MOEA, algorithm, "workers: 4", simulations),
                  ConcurrentSearchTest::outputs)
              .designs());
    }

    assertThat(tried.get(1))
        .hasSizeGreaterThan(tried.get(0).size())
        .startsWith(tried.get(0).toArray(Design[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NSGAII; 60",
        "SMSEMOA; 3",
        "RobustEMOA; 14",
        "RacingEMOA; 13",
        "RTEA; 12",
        "MARS; 12",
        "{name: RobustEMOA, properties: {batchSize: 7}}; 21"
      })
  void aSearchSaysHowManyCallsItCanHaveUnderWay(String algorithm, long calls) throws IOException {
    for (FrameworkName framework : FrameworkName.values()) {
      assertThat(
              search(framework, algorithm, "workers: 4", 400)
                  .concurrentCalls(Frameworks.of(framework).catalogue()))
          .hasValue(calls);
    }
  }
}
