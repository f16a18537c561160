package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.CEC2009.UF1;
import org.moeaframework.problem.ZDT.ZDT5;
import org.moeaframework.problem.misc.Tanaka;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Noise;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

class RobustEMOATest {
  private static final RobustProblem ROCKET =
      RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.grid(4));

  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  private static RobustEMOA small(RobustProblem problem) {
    var emoa = new RobustEMOA(problem);
    emoa.setInitialPopulationSize(20);
    return emoa;
  }

  private static List<List<String>> designs(RobustProblem problem, RobustEMOA emoa) {
    return emoa.getPopulation().asList().stream().map(problem::format).toList();
  }

  @Test
  void fortyDesignsComeCloseToTheWholeRocketGrid() {
    var problem = RobustProblem.of(BuiltIns.rocketInjector());
    var emoa = new RobustEMOA(problem);
    emoa.setInitialPopulationSize(40);
    emoa.run(4_000);
    double volume = RobustIndicator.hypervolume(problem).evaluate(emoa.getPopulation());

    assertThat(volume).isCloseTo(0.27559, withinPercentage(0.5));
  }

  @Test
  @Tag("slow")
  void itSolvesDtlz1FromOutsideTheReference() {
    var problem = RobustProblem.of(RobustProblemTest.dtlz1());
    var hypervolume = RobustIndicator.hypervolume(problem);
    RobustEMOA emoa = small(problem);
    emoa.step();
    assertThat(hypervolume.evaluate(emoa.getPopulation())).isZero();

    emoa.run(30_000);

    // The true front leaves a corner of 0.5³ / 6 out of the box of side 1.99.
    assertThat(hypervolume.evaluate(emoa.getPopulation()))
        .isCloseTo(Math.pow(1.99, 3) - 0.125 / 6, withinPercentage(0.5));
  }

  @Test
  void aConstrainedSearchEndsWhollyFeasible() {
    RobustEMOA emoa =
        small(
            RobustProblem.of(new Tanaka())
                .withNoise(Noise.normal(0, 0.01))
                .withScenarios(Sampling.sobol(8)));
    emoa.step();
    assertThat(emoa.getPopulation()).anyMatch(solution -> !solution.isFeasible());

    emoa.run(1_000);

    assertThat(emoa.getResult()).hasSize(20).allMatch(Solution::isFeasible);
  }

  @Test
  void itImprovesBitStrings() {
    var problem = RobustProblem.of(new ZDT5()).withScenarios(Sampling.grid(1));
    var hypervolume = RobustIndicator.hypervolume(problem);
    RobustEMOA emoa = small(problem);
    emoa.step();
    double first = hypervolume.evaluate(emoa.getPopulation());

    emoa.run(2_000);

    assertThat(hypervolume.evaluate(emoa.getPopulation())).isGreaterThan(1.2 * first);
  }

  @Test
  void threadsChangeNothingInABatchedSearch() {
    assertThat(batched(new ForkJoinPool(3))).isEqualTo(batched(Runnable::run));
  }

  private static List<List<String>> batched(Executor executor) {
    PRNG.setSeed(1);
    RobustEMOA emoa = small(ROCKET);
    emoa.setBatchSize(7);
    emoa.setExecutor(executor);
    emoa.run(400);
    assertThat(emoa.getNumberOfEvaluations()).isEqualTo(400);
    return designs(ROCKET, emoa);
  }

  @Test
  void aSavedSearchGoesOnAsIfItHadNeverStopped() throws Exception {
    List<List<String>> start = List.of(List.of("0.5", "0.5"));
    RobustEMOA original = small(ROCKET.withInitial(start));
    original.run(200);
    var saved = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(saved)) {
      original.saveState(out);
    }
    RobustEMOA restored = small(ROCKET.withInitial(start));
    restored.loadState(new ObjectInputStream(new ByteArrayInputStream(saved.toByteArray())));

    for (RobustEMOA each : List.of(original, restored)) {
      PRNG.setSeed(2);
      each.step();
      each.step();
    }

    assertThat(designs(ROCKET, restored)).isEqualTo(designs(ROCKET, original));
  }

  @Test
  void itIsKnownByNameAndTakesItsProperties() {
    var properties = TypedProperties.of("indicator", "r2(chebyshev)");
    properties.setInt("populationSize", 12);
    Algorithm algorithm =
        AlgorithmFactory.getInstance().getAlgorithm("RobustEMOA", properties, ROCKET);
    algorithm.run(120);

    assertThat(algorithm.getResult()).hasSize(12);
    assertThat(((RobustEMOA) algorithm).getConfiguration().getString("indicator"))
        .isEqualTo("r2(chebyshev)");
    assertThatThrownBy(
            () -> small(ROCKET).applyConfiguration(TypedProperties.of("indicator", "igd")))
        .hasMessageContaining("hv or r2");
  }

  @Test
  void aSavedStateWithoutAnArchiveGoesOnFromItsPopulation() throws Exception {
    RobustEMOA earlier = small(ROCKET);
    earlier.run(200);
    var saved = new ByteArrayOutputStream();
    var beforeArchive = new ByteArrayOutputStream();
    try (var out =
        new ObjectOutputStream(saved) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object written) throws IOException {
            if (written instanceof Solution[]) {
              flush();
              saved.writeTo(beforeArchive);
            }
            return written;
          }
        }) {
      earlier.saveState(out);
    }
    RobustEMOA restored = small(ROCKET);

    restored.loadState(
        new ObjectInputStream(new ByteArrayInputStream(beforeArchive.toByteArray())));
    restored.step();

    assertThat(restored.getNumberOfEvaluations()).isEqualTo(220);
    assertThat(restored.getPopulation()).hasSize(20);
  }

  /** Selection by the indicator alone ends with all its members at one value of x1. */
  @Test
  @Tag("slow")
  void itsPopulationStaysSpreadOverARuggedFront() {
    var problem =
        RobustProblem.of(new UF1())
            .withNoise(Noise.normal(0, 0.02))
            .withScenarios(Sampling.sobol(8))
            .withReference(2, 2);
    for (int seed = 1; seed <= 3; seed++) {
      PRNG.setSeed(seed);
      var emoa = new RobustEMOA(problem);
      emoa.setInitialPopulationSize(40);
      emoa.run(4_000);

      DoubleSummaryStatistics first =
          emoa.getPopulation().asList().stream()
              .mapToDouble(each -> RealVariable.getReal(each.getVariable(0)))
              .summaryStatistics();
      assertThat(first.getMax() - first.getMin()).isGreaterThan(0.5);
    }
  }

  @Test
  void itSearchesForSetsWhichAStockAlgorithmCannot() {
    RobustProblem problem =
        RobustProblem.of(BuiltIns.named("gmm"))
            .withScenarios(Sampling.sobol(16))
            .withRobustness(Robustness.perScenario(Risk.mean()));
    var emoa = new RobustEMOA(problem);
    emoa.setInitialPopulationSize(6);
    emoa.run(60);

    double mean =
        IntStream.range(0, 16)
            .mapToDouble(
                n ->
                    RobustIndicator.hypervolume(
                            problem
                                .withRobustness(Robustness.rts(Risk.mean()))
                                .withScenarios(problem.uncertainProblem().scenarios().only(n)))
                        .evaluate(emoa.getResult()))
            .average()
            .orElseThrow();
    assertThat(RobustIndicator.hypervolume(problem).evaluate(emoa.getResult()))
        .isPositive()
        .isCloseTo(mean, within(1e-12));
    assertThatThrownBy(() -> new NSGAII(problem).run(100))
        .hasMessageContaining("Use RobustEMOA or RacingEMOA, or write str(mean)");
  }
}
