package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.indicator.Score;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Formulation;
import org.robustmo.problem.Noise;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.search.RTEA;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.sequential.SequentialMethod;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;

/**
 * The examples of the Javadoc that need MOEA Framework. {@code DocsTest} checks that they are the
 * same there.
 */
class JavadocExamplesTest {
  private final RobustProblem problem =
      RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.sobol(16));

  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  @Test
  void robustProblem() {
    RobustProblem problem =
        RobustProblem.of(new DTLZ2(2))
            .withNoise(Noise.normal(0, 0.05))
            .withScenarios(Sampling.sobol(32))
            .withRobustness(Robustness.str(Risk.cvar(0.9)))
            .withReference(2, 2);
    var nsga = new NSGAII(problem);
    nsga.run(500);
    double[] risks = problem.riskValues(nsga.getPopulation().get(0));

    assertThat(risks).hasSize(2);
    assertThat(problem.simulations()).isEqualTo(500 * 32);
  }

  @Test
  void observer() {
    Queue<Outcomes> seen = new ConcurrentLinkedQueue<>();
    var watched = problem.withObserver((solution, outcomes) -> seen.add(outcomes));

    new NSGAII(watched).run(200);
    assertThat(seen).hasSize(200);
  }

  @Test
  void formulation() {
    // The algorithm sees five objectives: the robust value under each of five trade-offs.
    var byPreference =
        problem.withFormulation(Formulation.preferences(Preferences.evenlySpread(5)));
    // A baseline that ignores the uncertainty.
    var nominal = problem.withFormulation(Formulation.nominal());

    new NSGAII(nominal).run(100);
    assertThat(byPreference.getNumberOfObjectives()).isEqualTo(5);
    assertThat(nominal.simulations()).isEqualTo(100);
  }

  @Test
  void robustEmoaAndIndicator() {
    var emoa = new RobustEMOA(problem);
    emoa.setInitialPopulationSize(20);
    emoa.run(400);
    NondominatedPopulation result = emoa.getResult();
    assertThat(result).hasSize(20);

    var algorithm = emoa;
    RobustIndicator hypervolume = RobustIndicator.hypervolume(problem);
    double inSearch = hypervolume.evaluate(algorithm.getPopulation());
    Score fresh = hypervolume.withHoldout(Sampling.sobol(256)).score(algorithm.getPopulation());
    assertThat(fresh.value()).isPositive().isCloseTo(inSearch, withinPercentage(20));
  }

  @Test
  void surrogateEmoa() {
    var search = new SurrogateEMOA(problem, Budget.ofSimulations(100));
    search.setPopulationSize(20);
    search.run();
    NondominatedPopulation result = search.getResult();
    List<PredictionError> errors = search.predictionErrors();

    assertThat(result).hasSize(20);
    assertThat(errors).hasSameSizeAs(problem.uncertainProblem().objectives());
    assertThat(problem.simulations()).isEqualTo(100);
  }

  @Test
  void racingEmoa() {
    var racing = new RacingEMOA(problem, Budget.ofSimulations(2_000));
    racing.setPopulationSize(20);
    racing.run();
    NondominatedPopulation result = racing.getResult();

    assertThat(result).isNotEmpty();
    assertThat(problem.simulations()).isBetween(1_900L, 2_000L);
  }

  @Test
  void rtea() {
    var rtea = new SearchAlgorithmAdapter(problem, new RTEA<>(), Budget.ofSimulations(2_000));
    rtea.run();

    assertThat(rtea.getResult()).isNotEmpty();
    assertThat(problem.simulations()).isBetween(1_900L, 2_000L);
  }

  @Test
  void searchAlgorithm() {
    SearchAlgorithm<Solution> algorithm = new RandomSearch<>(); // your own class
    var search = new SearchAlgorithmAdapter(problem, algorithm, Budget.ofEvaluations(100));
    search.run();
    NondominatedPopulation result = search.getResult();

    assertThat(result).hasSize(100);
  }

  @Test
  void sequentialAlgorithm() {
    var algorithm = new SequentialAlgorithm(problem, SequentialMethod.strHviUcb());
    algorithm.run(8);
    NondominatedPopulation tried = algorithm.getResult();

    assertThat(tried).hasSize(8);
    assertThat(problem.simulations()).isEqualTo(8);
  }

  @Test
  void checkpoints(@TempDir Path folder) {
    var nsga = new NSGAII(problem);
    RobustCheckpoints.attach(
        nsga, problem, folder.resolve("run.state"), Frequency.ofEvaluations(100));
    // After a restart, this goes on from the last checkpoint.
    while (nsga.getNumberOfEvaluations() < 300) {
      nsga.step();
    }

    var resumed = new NSGAII(problem);
    RobustCheckpoints.attach(
        resumed, problem, folder.resolve("run.state"), Frequency.ofEvaluations(100));
    assertThat(resumed.getNumberOfEvaluations()).isEqualTo(300);
  }

  @Test
  void solutionSpace() {
    UncertainProblem<Solution> jobs =
        UncertainProblem.builder("jobs")
            .uncertain("delay", Distribution.uniform(1, 2))
            .minimise("wait")
            .build(
                SolutionSpace.of(new Permutation("order", 8)),
                (design, scenario) -> {
                  int[] order = Permutation.getPermutation(design.getVariable(0));
                  return new double[] {order[0] * scenario[0]};
                });
    RobustProblem problem = RobustProblem.of(jobs);

    assertThat(problem.format(problem.newSolution())).containsExactly("[0 1 2 3 4 5 6 7]");
    assertThat(problem.simulate(problem.newSolution()).column(0)).containsOnly(0);
  }
}
