package org.robustmo.optimise;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.decision.Requirement;
import org.robustmo.internal.Check;
import org.robustmo.problem.Observations;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.risk.Risk;
import org.robustmo.search.internal.sequential.ExperimentColumns;
import org.robustmo.value.Robustness;

/**
 * Finds the best design that meets a requirement, and shows that it does, within one budget of
 * simulations. Immutable and thread-safe.
 *
 * <pre>{@code
 * var requirement = new Requirement(Condition.parseAll("flood<=0"), 0.9, "cost");
 * Answer answer = Optimiser.of(wall).withRequirement(requirement).run(300);
 * List<String> design = answer.best().design();
 * }</pre>
 *
 * <p>It searches a surrogate model of the simulator if the variables are numbers or labels, and
 * otherwise races designs. It then tests its choice in fresh scenarios, and tries a safer design if
 * that fails. The problem's constraints are requirements too. With neither, it tests a shortlist of
 * three. The same settings give the same answer, on any number of threads.
 *
 * @param <D> the problem's type of design
 */
public final class Optimiser<D> {
  /** Is told of a run's progress, on the run's own thread. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Is called after each step of the search, and each simulation of a test.
     *
     * @param soFar gives the answer that the run would end with now, if it has one. That takes a
     *     fraction of a second, and changes nothing. It must not be kept
     */
    void stepped(Supplier<Optional<Answer>> soFar);

    /**
     * Is called before a design's test. By default it does nothing.
     *
     * @param design as the problem's space formats it
     */
    default void testing(List<String> design) {}
  }

  /**
   * How a run would use a budget.
   *
   * @param method the name of the algorithm that it would search with
   * @param searchCalls the most that the search would have
   * @param testCalls those that would be kept for tests
   * @param leastBudget the least with which it would start
   */
  public record Plan(String method, long searchCalls, long testCalls, long leastBudget) {}

  /** Is changed only while it is being copied. */
  static final class Settings<D> {
    final UncertainProblem<D> problem;
    Optional<Requirement> requirement = Optional.empty();
    Robustness robustness = Robustness.str(Risk.cvar(0.9));
    long seed = 1;
    int workers = 1;
    int lag = 1;
    int population = 24;
    boolean isRandom;
    Optional<Duration> time = Optional.empty();
    Optional<Observations> history = Optional.empty();
    List<List<String>> initial = List.of();
    Optional<Function<Supplier<D>, D>> variation = Optional.empty();
    Executor executor = ForkJoinPool.commonPool();
    Listener listener = soFar -> {};

    Settings(UncertainProblem<D> problem) {
      this.problem = problem;
    }
  }

  private final Consumer<Settings<D>> changes;
  private final Settings<D> settings;

  private Optimiser(UncertainProblem<D> problem, Consumer<Settings<D>> changes) {
    this.changes = changes;
    this.settings = new Settings<>(problem);
    changes.accept(settings);
  }

  private Optimiser<D> with(Consumer<Settings<D>> change) {
    return new Optimiser<>(settings.problem, changes.andThen(change));
  }

  /**
   * An optimiser without a requirement, under {@code str(cvar(0.9))}, with the seed 1.
   *
   * @param problem needs no scenarios, reference or ideal. If it draws its scenarios, they are
   *     drawn afresh. If it lists them, they are all the cases that there are
   * @param <D> its type of design
   * @return an optimiser that has simulated nothing
   */
  public static <D> Optimiser<D> of(UncertainProblem<D> problem) {
    return new Optimiser<>(problem, unchanged -> {});
  }

  /**
   * Says what a design must achieve.
   *
   * @param requirement its objective decides among the designs that meet it
   * @return a copy
   */
  public Optimiser<D> withRequirement(Requirement requirement) {
    return with(copy -> copy.requirement = Optional.of(requirement));
  }

  /**
   * Says how objectives are judged over the scenarios.
   *
   * @param robustness any that values single designs
   * @return a copy
   */
  public Optimiser<D> withRobustness(Robustness robustness) {
    return with(copy -> copy.robustness = robustness);
  }

  /**
   * Chooses the random numbers.
   *
   * @param seed any. Runs with different seeds test in different scenarios
   * @return a copy
   */
  public Optimiser<D> withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Keeps several calls under way, if the model is thread-safe.
   *
   * @param count from 1 to 100,000
   * @param lag how many calls a choice may be ahead of the results. Three for each worker keeps
   *     them busy. The answer depends on it, but not on the count
   * @return a copy
   * @throws InvalidInputException if either is out of range
   */
  public Optimiser<D> withWorkers(int count, int lag) {
    Check.between("the number of workers", count, 1, 100_000);
    Check.between("the lag", lag, 1, 1_000_000);
    return with(copy -> copy.workers = count).with(copy -> copy.lag = lag);
  }

  /**
   * Says that the model may give different results for the same design and scenario. Listed
   * scenarios are then a sample, and no longer all the cases that there are.
   *
   * @return a copy
   */
  public Optimiser<D> withRandomModel() {
    return with(copy -> copy.isRandom = true);
  }

  /**
   * Limits the clock as the budget limits the calls. The answer then depends on timing.
   *
   * @param time from the start of a run. Calls that are under way at its end are waited for
   * @return a copy
   */
  public Optimiser<D> withTime(Duration time) {
    return with(copy -> copy.time = Optional.of(time));
  }

  /**
   * Starts from earlier simulations, which are not charged and take no part in a test. Give another
   * seed than that of the run which made them.
   *
   * @param history with a column for each variable, uncertain parameter, objective and limited
   *     output. It is ignored unless the search has a model
   * @return a copy
   */
  public Optimiser<D> withHistory(Observations history) {
    return with(copy -> copy.history = Optional.of(history));
  }

  /**
   * Simulates some designs first.
   *
   * @param designs each as the problem's space formats it
   * @return a copy
   * @throws InvalidInputException if one is no design of the problem
   */
  public Optimiser<D> withInitial(List<List<String>> designs) {
    designs.forEach(settings.problem.space()::parse);
    List<List<String>> own = designs.stream().map(List::copyOf).toList();
    return with(copy -> copy.initial = own);
  }

  /**
   * Says how to breed designs that are not numbers, such as permutations. By default, a child takes
   * each variable from either parent, and one of them at random.
   *
   * @param variation makes one child from as many parents as it asks for, and changes none of them
   * @return a copy
   */
  public Optimiser<D> withVariation(Function<Supplier<D>, D> variation) {
    return with(copy -> copy.variation = Optional.of(variation));
  }

  /**
   * Shares its own work with these threads, in place of the common fork-join pool.
   *
   * @param executor never calls the model
   * @return a copy
   */
  public Optimiser<D> withExecutor(Executor executor) {
    return with(copy -> copy.executor = executor);
  }

  /**
   * Reports progress.
   *
   * @param listener may end the run by throwing an exception
   * @return a copy
   */
  public Optimiser<D> withListener(Listener listener) {
    return with(copy -> copy.listener = listener);
  }

  /**
   * Says how a budget would be used, and simulates nothing.
   *
   * @param budget the calls of the model in all, which may be too few
   * @return the division, with the least budget that could do
   * @throws InvalidInputException if no budget would do, as for a probability of 1 in a sample
   */
  public Plan plan(long budget) {
    Task task = task(budget);
    long testing = Math.min(Math.max(0, budget), task.testCalls(budget));
    String method = task.hasModel() ? "SurrogateEMOA" : "RacingEMOA";
    return new Plan(method, Math.max(0, budget - testing), testing, task.leastBudget());
  }

  private Task task(long budget) {
    var source = new ScenarioSource(settings.problem, settings.isRandom, settings.seed);
    int known =
        settings
            .history
            .filter(unused -> DesignTypes.areNumbers(settings.problem))
            .map(each -> ExperimentColumns.of(settings.problem).read(each).size())
            .orElse(0);
    return Task.of(
        settings.problem, settings.requirement, settings.robustness, source, budget, known);
  }

  /**
   * Searches and tests. It may stop early, if more calls would buy nothing.
   *
   * @param budget the most calls of the model, with those for the scale and for retries
   * @return a verified design, or else the nearest
   * @throws InvalidInputException before any call, if the budget is less than the {@link #plan}
   *     needs
   * @throws SimulationException if the model fails and the problem has no rule for that, or if
   *     hardly any simulation gives a result
   */
  public Answer run(long budget) {
    Task task = task(budget);
    Check.that(
        budget >= task.leastBudget(),
        "a budget of %d calls is too small to find and verify a design. It takes at least %d",
        budget,
        task.leastBudget());
    var setup = new Setup<>(task, settings, budget);
    var allowance = new Allowance(budget, settings.time, setup::received, System::nanoTime);
    try {
      return new Run<>(task, setup, allowance, settings.listener).answer();
    } finally {
      setup.cancel();
    }
  }

  @Override
  public String toString() {
    return "Optimiser[" + settings.problem.name() + ", " + settings.robustness + "]";
  }
}
