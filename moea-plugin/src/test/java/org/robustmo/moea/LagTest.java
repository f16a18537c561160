package org.robustmo.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.problem.Budget;
import org.robustmo.problem.EvaluationQueue;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;
import org.robustmo.sequential.SequentialMethod;

class LagTest {
  private final RobustProblem problem =
      RobustProblem.of(BuiltIns.rocketInjector()).withScenarios(Sampling.sobol(8));
  private final ExecutorService executor = Executors.newFixedThreadPool(4);

  @TempDir Path folder;

  @AfterEach
  void stop() {
    executor.shutdown();
  }

  /** The example of {@link EvaluationQueue}. */
  private static final class QueuedRandomSearch<S> implements SearchAlgorithm<S> {
    private final List<S> tried = new ArrayList<>();
    private SearchContext<S> context;

    @Override
    public void initialise(SearchContext<S> context) {
      this.context = context;
    }

    @Override
    public boolean step() {
      EvaluationQueue<S> queue = context.evaluator().queue();
      while (!queue.isFull() && queue.affordable() > 0) {
        queue.evaluate(context.newSolution(), known -> tried.add(known.solution()));
      }
      queue.receive();
      return !queue.isEmpty() || queue.affordable() > 0;
    }

    @Override
    public List<S> result() {
      return tried;
    }
  }

  private static List<List<String>> search(
      RobustProblem problem, SearchAlgorithm<Solution> algorithm) {
    PRNG.setSeed(1);
    new SearchAlgorithmAdapter(problem, algorithm, Budget.ofEvaluations(30)).run();
    return algorithm.result().stream().map(problem::format).toList();
  }

  @Test
  void aQueueChangesNothingForAnAlgorithmThatIgnoresItsResponses() {
    var fed = problem.withExecutor(executor).withLag(96);

    assertThat(search(fed, new QueuedRandomSearch<>()))
        .hasSize(30)
        .isEqualTo(search(problem, new RandomSearch<>()));
    assertThat(fed.simulations()).isEqualTo(30 * 8);
  }

  private List<List<String>> checkpointed(
      RobustProblem searched, String file, long seed, int evaluations) {
    PRNG.setSeed(seed);
    var emoa = new RobustEMOA(searched);
    emoa.setInitialPopulationSize(10);
    RobustCheckpoints.attach(emoa, searched, folder.resolve(file), Frequency.ofEvaluations(10));
    while (emoa.getNumberOfEvaluations() < evaluations) {
      emoa.step();
    }
    assertThat(searched.evaluations()).isEqualTo(evaluations);
    return emoa.getPopulation().asList().stream().map(searched::format).toList();
  }

  @Test
  void aCheckpointKeepsTheChildrenThatWereUnderWay() {
    checkpointed(problem.withLag(40).withWorkers(4), "parts", 1, 40);

    assertThat(checkpointed(problem.withLag(40).withExecutor(executor), "parts", 99, 80))
        .isEqualTo(checkpointed(problem.withLag(40), "whole", 1, 80))
        .isNotEqualTo(checkpointed(problem.withLag(1), "in turn", 1, 80));
  }

  @ParameterizedTest
  @ValueSource(strings = {"STR-HVI-UCB", "MARS", "NParEGO", "NEHVI", "PFES", "JES-LB"})
  void aMethodThatChoosesBatchesRepeatsNoDesignAndFindsTheOptimum(String name) {
    var bowl =
        RobustProblem.of(
                UncertainProblem.builder("bowl")
                    .variable("x", 0, 1)
                    .variable("y", 0, 1)
                    .uncertain("u", Distribution.uniform(0, 0.01))
                    .minimise("f")
                    .minimise("g")
                    .build((x, u) -> new double[] {x[0] + x[1] + u[0], 1 - x[0] + x[1] + u[0]})
                    .withReference(3, 3)
                    .withIdeal(0, 0))
            .withLag(6);
    List<List<String>> tried =
        search(
            bowl, SequentialMethod.named(name).withScenarios(8).algorithm(bowl.uncertainProblem()));

    // The front is at y = 0, and random designs have a median of a half.
    double[] late =
        tried.stream()
            .skip(15)
            .mapToDouble(design -> Double.parseDouble(design.get(1)))
            .sorted()
            .toArray();
    assertThat(tried).hasSize(30).doesNotHaveDuplicates();
    assertThat(late[late.length / 2]).isLessThan(0.1);
  }
}
