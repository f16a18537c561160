package org.robustmo.moea;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.core.Settings;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.OperatorFactory;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.PredictionError;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.SearchLoop;

/**
 * A {@link SearchAlgorithm} as an MOEA Framework algorithm, with that framework's operators and
 * random numbers.
 *
 * <pre>{@code
 * SearchAlgorithm<Solution> algorithm = new RandomSearch<>(); // your own class
 * var search = new SearchAlgorithmAdapter(problem, algorithm, Budget.ofEvaluations(100));
 * search.run();
 * NondominatedPopulation result = search.getResult();
 * }</pre>
 *
 * <p>It terminates when the algorithm or its budget ends, or on any condition that it is run with.
 * Its result is the algorithm's own, and is not filtered by dominance. It is not thread-safe, and
 * cannot be saved in a checkpoint.
 */
public sealed class SearchAlgorithmAdapter extends AbstractAlgorithm
    permits RacingEMOA, SurrogateEMOA, SequentialAlgorithm {
  private final String name;

  /** These are behind lambdas, since an instrumenter reads every field and fails on the JDK's. */
  private final Supplier<SearchLoop<Solution>> starter;

  private Supplier<Optional<SearchLoop<Solution>>> loop = Optional::empty;
  private Executor executor = task -> ForkJoinPool.commonPool().execute(task);
  private int populationSize = Settings.DEFAULT_POPULATION_SIZE;
  private @Nullable Variation variation;

  /**
   * Prepares a search with the framework's default population size and operators.
   *
   * @param problem counts what the search spends
   * @param algorithm must not be running elsewhere
   * @param budget the most that it may spend
   */
  public SearchAlgorithmAdapter(
      RobustProblem problem, SearchAlgorithm<Solution> algorithm, Budget budget) {
    super(problem);
    this.name = algorithm.name();
    this.starter = () -> new SearchLoop<>(algorithm, context(problem, budget));
  }

  private MoeaContext context(RobustProblem robust, Budget budget) {
    Evaluator<Solution> evaluator = robust.evaluator().within(budget);
    return new MoeaContext(
        robust, evaluator, populationSize, this::variation, task -> executor.execute(task));
  }

  /**
   * Sets the population that the algorithm is told of. Call it before the search starts.
   *
   * @param size 1 or more; by default 100
   * @throws InvalidInputException if the size is below 1
   */
  public final void setPopulationSize(int size) {
    assertNotInitialized();
    populationSize = Check.between("the population", size, 1, Integer.MAX_VALUE);
  }

  /**
   * Sets the operators by which the algorithm breeds.
   *
   * @param variation of which only the first child is used
   */
  public final void setVariation(Variation variation) {
    this.variation = variation;
  }

  /**
   * Sets the threads that the algorithm may use; by default, all cores.
   *
   * @param executor changes no result
   */
  @SuppressWarnings("UnnecessaryMethodReference") // It hides the pool from an instrumenter.
  public void setExecutor(Executor executor) {
    this.executor = executor::execute;
  }

  /**
   * Says how well the algorithm's surrogate model has predicted so far.
   *
   * @return one for each modelled output; none if it has no model, or has not yet tested it
   */
  public final List<PredictionError> predictionErrors() {
    return loop.get().map(SearchLoop::predictionErrors).orElse(List.of());
  }

  private Variation variation() {
    if (variation == null) {
      variation = OperatorFactory.getInstance().getVariation(problem);
    }
    Check.that(
        variation != null,
        "MOEA Framework has no stock operators for the variables of '%s'",
        problem.getName());
    return Objects.requireNonNull(variation);
  }

  /** Runs until the algorithm or its budget ends. */
  public final void run() {
    run(Integer.MAX_VALUE);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void initialize() {
    super.initialize();
    Optional<SearchLoop<Solution>> started = Optional.of(starter.get());
    loop = () -> started;
    iterate();
  }

  @Override
  protected void iterate() {
    SearchLoop<Solution> running = loop.get().orElseThrow();
    running.advance();
    numberOfEvaluations = running.evaluations();
  }

  @Override
  public void step() {
    super.step();
    if (loop.get().orElseThrow().isFinished()) {
      terminate();
    }
  }

  @Override
  public void terminate() {
    loop.get().ifPresent(SearchLoop::abandon);
    super.terminate();
  }

  @Override
  public NondominatedPopulation getResult() {
    return RobustIndicator.unfiltered(loop.get().map(SearchLoop::result).orElse(List.of()));
  }

  @Override
  public void saveState(ObjectOutputStream stream) throws IOException {
    throw new NotSerializableException(name + " cannot be saved in a checkpoint");
  }
}
