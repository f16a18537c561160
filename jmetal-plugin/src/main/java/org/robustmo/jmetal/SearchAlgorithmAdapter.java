package org.robustmo.jmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;
import org.robustmo.search.internal.SearchLoop;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A {@link SearchAlgorithm} as a jMetal algorithm, with jMetal's operators and random numbers.
 *
 * <pre>{@code
 * var search = new SearchAlgorithmAdapter<>(
 *     problem, new MyAlgorithm<>(), Budget.ofSimulations(32_000), 40, crossover, mutation);
 * search.run();
 * List<DoubleSolution> answer = search.result();
 * }</pre>
 *
 * <p>Like jMetal's component algorithms, it publishes {@code EVALUATIONS}, {@code POPULATION} and
 * {@code COMPUTING_TIME} after each step. Each run starts afresh, with the whole budget.
 *
 * @param <S> the type of solution
 */
@SuppressWarnings("serial") // Serializable only because jMetal's interface is.
public final class SearchAlgorithmAdapter<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> {
  private final RobustProblem<S> problem;
  private final SearchAlgorithm<S> algorithm;
  private final Budget budget;
  private final int populationSize;
  private final Function<Supplier<S>, S> variation;
  private final Observable<Map<String, Object>> observable;
  private Executor executor = ForkJoinPool.commonPool();
  private @Nullable SearchLoop<S> loop;

  /**
   * Prepares a search.
   *
   * @param problem counts what the search spends
   * @param algorithm must not be running elsewhere
   * @param budget the most that a run may spend
   * @param populationSize the population that the algorithm is told of; 1 or more
   * @param crossover of which only the first child is used
   * @param mutation is applied to that child
   */
  public SearchAlgorithmAdapter(
      RobustProblem<S> problem,
      SearchAlgorithm<S> algorithm,
      Budget budget,
      int populationSize,
      CrossoverOperator<S> crossover,
      MutationOperator<S> mutation) {
    this(
        problem, algorithm, budget, populationSize, parents -> breed(parents, crossover, mutation));
  }

  SearchAlgorithmAdapter(
      RobustProblem<S> problem,
      SearchAlgorithm<S> algorithm,
      Budget budget,
      int populationSize,
      Function<Supplier<S>, S> variation) {
    this.problem = problem;
    this.algorithm = algorithm;
    this.budget = budget;
    this.populationSize = Check.between("the population", populationSize, 1, Integer.MAX_VALUE);
    this.variation = variation;
    this.observable = new DefaultObservable<>(algorithm.name());
  }

  /** Some crossovers hand back a parent itself, which mutation must not change. */
  @SuppressWarnings("unchecked") // A solution's copy has its type.
  private static <S extends Solution<?>> S breed(
      Supplier<S> parents, CrossoverOperator<S> crossover, MutationOperator<S> mutation) {
    List<S> chosen = Stream.generate(parents).limit(crossover.numberOfRequiredParents()).toList();
    return mutation.execute((S) crossover.execute(chosen).get(0).copy());
  }

  /**
   * Sets the threads that the algorithm may use; by default, all cores.
   *
   * @param executor changes no result
   * @return this algorithm
   */
  public SearchAlgorithmAdapter<S> setExecutor(Executor executor) {
    this.executor = executor;
    return this;
  }

  @Override
  public void run() {
    long start = System.currentTimeMillis();
    var running =
        new SearchLoop<>(
            algorithm,
            new Context<>(
                problem, problem.evaluator().within(budget), populationSize, variation, executor));
    loop = running;
    do {
      running.advance();
      Map<String, Object> state = new HashMap<>();
      state.put("EVALUATIONS", running.evaluations());
      state.put("POPULATION", result());
      state.put("COMPUTING_TIME", System.currentTimeMillis() - start);
      observable.setChanged();
      observable.notifyObservers(state);
    } while (!running.isFinished());
  }

  /** A copy of the list of the algorithm's answer. */
  @Override
  public List<S> result() {
    return loop == null ? new ArrayList<>() : loop.result();
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    return observable;
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public String description() {
    return algorithm.name() + ", which runs in both jMetal and MOEA Framework";
  }

  private record Context<S extends Solution<?>>(
      RobustProblem<S> problem,
      Evaluator<S> evaluator,
      int populationSize,
      Function<Supplier<S>, S> variation,
      Executor executor)
      implements SearchContext<S> {
    @Override
    public S newSolution() {
      return problem.createSolution();
    }

    @Override
    public S breed(Supplier<S> parents) {
      return variation.apply(parents);
    }

    @Override
    public int random(int bound) {
      return JMetalRandom.getInstance().nextInt(0, bound - 1);
    }

    @Override
    public long newSeed() {
      return Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
    }
  }
}
