package org.robustmo.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Noise;
import org.robustmo.problem.PredictionError;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.search.RTEA;
import org.robustmo.sequential.SequentialMethod;
import org.robustmo.value.Robustness;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** The examples of the plugin's Javadoc. {@code DocsTest} checks that they are the same there. */
class JavadocExamplesTest {
  private final RobustProblem<DoubleSolution> problem =
      RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.sobol(16));
  private final SBXCrossover crossover = new SBXCrossover(0.9, 20);
  private final PolynomialMutation mutation = new PolynomialMutation(0.5, 20);

  @BeforeEach
  void seed() {
    JMetalRandom.getInstance().setSeed(1);
  }

  @Test
  void robustProblem() {
    RobustProblem<DoubleSolution> problem =
        RobustProblem.of(new ZDT1(6))
            .withNoise(Noise.normal(0, 0.02))
            .withScenarios(Sampling.sobol(32))
            .withRobustness(Robustness.str(Risk.cvar(0.9)))
            .withReference(1.2, 6);
    var nsga =
        new NSGAIIBuilder<>(problem, 20, 20, crossover, mutation)
            .setTermination(new TerminationByEvaluations(400))
            .build();
    nsga.run();
    double[] risks = problem.riskValues(nsga.result().get(0));

    assertThat(risks).hasSize(2);
    assertThat(problem.simulations()).isEqualTo(400 * 32);
  }

  @Test
  void robustEmoaAndIndicator() {
    var emoa =
        new RobustEMOA<>(
            problem, 20, 400, new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20));
    emoa.run();
    List<DoubleSolution> result = emoa.result();
    assertThat(result).hasSize(20);

    var algorithm = emoa;
    RobustIndicator<DoubleSolution> hypervolume = RobustIndicator.hypervolume(problem);
    double inSearch = hypervolume.compute(algorithm.result());
    Score fresh = hypervolume.withHoldout(Sampling.sobol(256)).score(algorithm.result());
    assertThat(fresh.value()).isPositive().isCloseTo(inSearch, withinPercentage(20));
  }

  @Test
  void indicatorObserver() {
    var emoa = new RobustEMOA<>(problem, 20, 300, crossover, mutation);
    var observer = new IndicatorObserver<>(RobustIndicator.hypervolume(problem), 100);
    emoa.observable().register(observer);
    emoa.run();
    NavigableMap<Integer, Double> curve = observer.curve(); // at 100, 200 and 300

    assertThat(curve).containsOnlyKeys(100, 200, 300);
  }

  @Test
  void surrogateEmoa() {
    var search = new SurrogateEMOA<>(problem, 20, Budget.ofSimulations(100), crossover, mutation);
    search.run();
    List<DoubleSolution> result = search.result();
    List<PredictionError> errors = search.predictionErrors();

    assertThat(result).hasSize(20);
    assertThat(errors).hasSameSizeAs(problem.uncertainProblem().objectives());
    assertThat(problem.simulations()).isEqualTo(100);
  }

  @Test
  void racingEmoa() {
    var racing = new RacingEMOA<>(problem, 20, Budget.ofSimulations(2_000), crossover, mutation);
    racing.run();
    List<DoubleSolution> result = racing.result();

    assertThat(result).isNotEmpty();
    assertThat(problem.simulations()).isBetween(1_900L, 2_000L);
  }

  @Test
  void searchAlgorithmAdapter() {
    var search =
        new SearchAlgorithmAdapter<>(
            problem, new RTEA<>(), Budget.ofSimulations(2_000), 20, crossover, mutation);
    search.run();
    List<DoubleSolution> result = search.result();

    assertThat(result).isNotEmpty();
    assertThat(problem.simulations()).isBetween(1_900L, 2_000L);
  }

  @Test
  void sequentialAlgorithm() {
    var algorithm = new SequentialAlgorithm<>(problem, SequentialMethod.strHviUcb(), 8);
    algorithm.run();
    List<DoubleSolution> tried = algorithm.result();

    assertThat(tried).hasSize(8);
    assertThat(problem.simulations()).isEqualTo(8);
  }

  @Test
  void algorithmFactory() {
    new SteadyNsga().create(problem, 10, 50, Map.of()).run();

    assertThat(problem.evaluations()).isEqualTo(50);
  }

  @Test
  void labStudy(@TempDir Path folder) throws IOException {
    var entry = new ExperimentProblem<>(problem);
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < 3; run++) {
      var emoa = new RobustEMOA<>(problem, 10, 100, crossover, mutation);
      runs.add(new SeededExperimentAlgorithm<>(emoa, "RobustEMOA", entry, run));
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("study")
            .setExperimentBaseDirectory(folder.toString())
            .setProblemList(List.of(entry))
            .setAlgorithmList(runs)
            .setIndependentRuns(3)
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .build();
    new ExecuteAlgorithms<>(experiment).run();
    var robust = new ComputeRobustIndicators<>(experiment, Indicator.hypervolume());
    robust.run();
    new GenerateLatexTablesWithStatistics(robust.experiment()).run();

    assertThat(folder.resolve("study/latex/study.tex")).content().contains("RobustHVGap");
  }

  @Test
  void solutionSpace() {
    SolutionSpace<PermutationSolution<Integer>> orders =
        SolutionSpace.of(() -> new IntegerPermutationSolution(8, 0, 0));
    var jobs =
        UncertainProblem.builder("jobs")
            .uncertain("delay", Distribution.uniform(1, 2))
            .minimise("wait")
            .build(
                orders, (order, scenario) -> new double[] {order.variables().get(0) * scenario[0]});
    RobustProblem<PermutationSolution<Integer>> problem = RobustProblem.ofSolutions(jobs);

    PermutationSolution<Integer> order = problem.createSolution();
    assertThat(problem.simulate(order, jobs.uncertainty().nominal()).get(0, 0))
        .isEqualTo(1.5 * order.variables().get(0));
  }

  @Test
  void queuedEvaluation() {
    var plain =
        new NSGAIIBuilder<>(problem, 20, 20, crossover, mutation)
            .setTermination(new TerminationByEvaluations(400))
            .build();
    plain.run();
    seed();
    Executor executor = ForkJoinPool.commonPool();
    RobustProblem<DoubleSolution> shared = problem.withExecutor(executor);
    var nsga =
        new NSGAIIBuilder<>(shared, 20, 20, crossover, mutation)
            .setEvaluation(new QueuedEvaluation<>(shared))
            .setTermination(new TerminationByEvaluations(400))
            .build();
    nsga.run();
    assertThat(nsga.result())
        .map(shared::format)
        .isEqualTo(plain.result().stream().map(problem::format).toList());
  }
}
