package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;
import org.robustmo.search.internal.emoa.RobustEmoaSearch;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A steady-state algorithm that sees each design's whole robust front. It keeps every member's
 * value under many preferences, and drops the one whose loss costs the robust indicator least.
 *
 * <p>It takes the problem's robustness, scale and constraints, and any encoding that has operators.
 * Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each generation. Its result is its whole population.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class RobustEMOA<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final RobustProblem<S> problem;
  private final int populationSize;
  private final int maxEvaluations;
  private final CrossoverOperator<S> crossover;
  private final MutationOperator<S> mutation;
  private final Observable<Map<String, Object>> observable = new DefaultObservable<>("RobustEMOA");
  private RobustEmoaSearch.Settings settings = RobustEmoaSearch.Settings.DEFAULT;
  private Executor executor = ForkJoinPool.commonPool();
  private @Nullable RobustEmoaSearch<S> search;

  /** An algorithm that makes exactly {@code maxEvaluations} evaluations. */
  public RobustEMOA(
      RobustProblem<S> problem,
      int populationSize,
      int maxEvaluations,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    this.problem = problem;
    this.populationSize = Check.between("the population", populationSize, 1, Integer.MAX_VALUE);
    this.maxEvaluations =
        Check.between(
            "the number of evaluations", maxEvaluations, populationSize, Integer.MAX_VALUE);
    this.crossover = crossover;
    this.mutation = mutation;
  }

  /** Selects by the hypervolume, which is the default, or by an R2 indicator. */
  public RobustEMOA<S> setIndicator(Indicator indicator) {
    settings = settings.withIndicator(indicator);
    return this;
  }

  /** Keeps values under this many preferences. 0, the default, is 8 per member and at least 256. */
  public RobustEMOA<S> setDirections(int count) {
    settings = settings.withDirections(count);
    return this;
  }

  /** Breeds this many children at a time, and simulates them in parallel. The default is 1. */
  public RobustEMOA<S> setBatchSize(int count) {
    settings = settings.withBatchSize(count);
    return this;
  }

  /** The threads that help to simulate a batch; by default, all cores. They change no result. */
  public RobustEMOA<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    long start = System.currentTimeMillis();
    var host = new Host();
    var started =
        new RobustEmoaSearch<>(
            host,
            populationSize,
            settings,
            problem.uncertainProblem().scale(),
            problem.robustness());
    search = started;
    List<S> first = Stream.generate(problem::createSolution).limit(populationSize).toList();
    started.admit(first, host.evaluate(first));
    publish(populationSize, start);
    for (int done = populationSize; done < maxEvaluations; ) {
      int children = Math.min(populationSize, maxEvaluations - done);
      started.advance(children);
      done += children;
      publish(done, start);
    }
  }

  private void publish(int evaluations, long start) {
    Map<String, Object> state = new HashMap<>();
    state.put("EVALUATIONS", evaluations);
    state.put("POPULATION", result());
    state.put("COMPUTING_TIME", System.currentTimeMillis() - start);
    observable.setChanged();
    observable.notifyObservers(state);
  }

  /** A copy of the list of the whole population, at any time. */
  @Override
  public List<S> result() {
    return new ArrayList<>(search == null ? List.of() : search.population());
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    return observable;
  }

  @Override
  public String name() {
    return "RobustEMOA";
  }

  @Override
  public String description() {
    return "Steady-state selection by a robust indicator";
  }

  private final class Host implements RobustEmoaSearch.Host<S> {
    @Override
    public int random(int bound) {
      return JMetalRandom.getInstance().nextInt(0, bound - 1);
    }

    /** Some crossovers hand back a parent itself, which mutation must not change. */
    @Override
    @SuppressWarnings("unchecked") // A solution's copy has its type.
    public S breed(Supplier<S> parents) {
      List<S> chosen = Stream.generate(parents).limit(crossover.numberOfRequiredParents()).toList();
      return mutation.execute((S) crossover.execute(chosen).get(0).copy());
    }

    @Override
    public List<Outcomes> evaluate(List<S> solutions) {
      return problem.evaluateAll(solutions, settings.batchSize() == 1 ? Runnable::run : executor);
    }
  }
}
