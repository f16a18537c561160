package org.robustmo.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.SimulationException;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Budget;
import org.robustmo.problem.EvaluationQueue;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.internal.emoa.SurrogateSteps;
import org.robustmo.search.internal.sequential.ExperimentColumns;
import org.robustmo.search.internal.sequential.RegionSampler;

/**
 * Sets a run's problem up for its searches, and counts all their calls against one budget. The
 * first sample of designs serves as the pilot sample too.
 */
final class Setup<S> {
  /** With fewer calls left, RacingEMOA would not better even a poor model's designs. */
  static final long LEAST_HANDOVER = 10_000;

  private static final int SEARCH_SCENARIOS = 128;

  /** So many results are enough for a scale and a first model. */
  private static final int ENOUGH_TO_START = 40;

  /** RacingEMOA has a scenario for so many calls, within these numbers. */
  private static final int CALLS_PER_SCENARIO = 100;

  private static final int FEWEST_SCENARIOS = 8;
  private static final int MOST_SCENARIOS = 512;

  /** A search keeps within this share of the allowed chance of failure. */
  private static final double SEARCH_AIM = 0.2;

  private final Task task;
  private final Optimiser.Settings<?> settings;
  private final Evaluator<?> whole;
  private final Random random;
  private final List<double[]> rows = new ArrayList<>();
  private UncertainProblem<?> problem;
  private Optional<EvaluationQueue<S>> sampling = Optional.empty();

  Setup(Task task, Optimiser.Settings<?> settings, long budget) {
    this.task = task;
    this.settings = settings;
    this.random = new Random(Seeds.derive(settings.seed, 1));
    this.whole = Evaluator.of(settings.problem, Budget.ofSimulations(budget));
    this.problem =
        task.specification()
            .constraining(whole.problem(), task.isExact() ? 1 : SEARCH_AIM)
            .withHoldBack(!task.isExact());
    if (!task.source().isFinite()
        || (!task.isExact() && problem.scenarios().size() > MOST_SCENARIOS)) {
      this.problem = withSample(SEARCH_SCENARIOS);
    }
  }

  /** The calls whose results have been received, and those of the sample that are under way. */
  long spent() {
    return whole.simulations() + sampling.map(EvaluationQueue::calls).orElse(0L);
  }

  long received() {
    return whole.simulations();
  }

  /** Waits for the rest of the sample, and returns its rows once. */
  List<double[]> restOfSample() {
    sampling.ifPresent(EvaluationQueue::receiveAll);
    List<double[]> rest = List.copyOf(rows);
    rows.clear();
    return rest;
  }

  /** Drops whatever of the sample is still under way. */
  void cancel() {
    sampling.ifPresent(EvaluationQueue::cancel);
  }

  private UncertainProblem<?> withSample(int count) {
    Scenarios scenarios = task.source().spread(count, settings.seed);
    return problem.withScenarios(
        task.source().isListed()
            ? scenarios
            : scenarios.withNumbers(IntStream.rangeClosed(1, scenarios.size()).toArray()));
  }

  /**
   * Simulates a sample, as far as earlier simulations do not replace it, and so settles the scale.
   *
   * @param callsLeft those that the search still has, which a limit on time may lower
   * @return the rows of {@link ExperimentColumns} so far, if there is to be a model
   */
  List<double[]> sample(LongSupplier callsLeft) {
    long calls = callsLeft.getAsLong();
    rows.addAll(task.hasModel() ? earlierRows() : List.of());
    List<Objective> objectives = problem.objectives();
    int inputs = problem.space().names().size() + problem.uncertainty().names().size();
    List<double[]> results = new ArrayList<>();
    rows.forEach(row -> results.add(Arrays.copyOfRange(row, inputs, inputs + objectives.size())));
    double[] signs = objectives.stream().mapToDouble(Objective::sign).toArray();
    DirectContext<S> context =
        contextOf(
            problem.withScale(Scale.of(objectives, new double[signs.length], signs)),
            1,
            (solution, outcomes) -> {});
    EvaluationQueue<S> queue = context.evaluator().queue();
    List<String> failures = new ArrayList<>();
    sampling = Optional.of(queue);
    for (int round = 0;
        round == 0 || (usable(results).isEmpty() && callsLeft.getAsLong() > spent());
        round++) {
      for (S solution :
          designs(context, calls, round == 0 ? usable(results).size() : 0, round == 0)) {
        if (whole.simulations() >= FEWEST_SCENARIOS && callsLeft.getAsLong() < spent()) {
          break;
        }
        Scenarios one = problem.scenarios().only(random.nextInt(problem.scenarios().size()));
        queue.evaluate(
            solution,
            one,
            known -> {
              double[] outputs = Evidence.outputsOf(known.outcomes(), problem);
              results.add(Arrays.copyOf(outputs, objectives.size()));
              failures.addAll(known.outcomes().failures());
              if (task.hasModel()) {
                rows.add(ModelledSearch.rowOf(problem, context.variables(solution), one, outputs));
              }
            });
        queue.receiveWhileFull();
      }
      // The workers go on with half a lag, while the first model is made.
      while (queue.calls()
          > (task.hasModel() && usable(results).size() >= ENOUGH_TO_START ? settings.lag / 2 : 0)) {
        queue.receive();
      }
      if (!problem.needsPilot() && !task.hasModel()) {
        break;
      }
    }
    if (usable(results).isEmpty() && (problem.needsPilot() || task.hasModel())) {
      throw new SimulationException(
          "every simulation failed. The last one: " + failures.get(failures.size() - 1), null);
    }
    if (problem.needsPilot()) {
      problem =
          problem.withScaleOf(
              problem.withScale(Scale.fit(objectives, null, null, usable(results))));
    }
    List<double[]> first = List.copyOf(rows);
    rows.clear();
    return first;
  }

  private static List<Outcomes> usable(List<double[]> results) {
    return results.stream()
        .filter(row -> !Double.isNaN(Vectors.dot(row, row)))
        .map(Outcomes::of)
        .toList();
  }

  private List<S> designs(DirectContext<S> context, long calls, int known, boolean isFirst) {
    if (!task.hasModel()) {
      long count =
          problem.needsPilot()
              ? Math.max(1, Math.min(64, Math.min(calls / 10, calls - spent())))
              : 0;
      return Stream.generate(context::newSolution).limit(count).toList();
    }
    // Enough to keep the workers busy until the search's own batches do.
    long wanted =
        Math.max(
            SurrogateSteps.sampleSize((double) calls + known), Math.min(settings.lag, calls / 3));
    List<S> designs = new ArrayList<>();
    settings.initial.stream()
        .limit(isFirst ? Math.max(0, calls / 2) : 0)
        .map(context::parse)
        .forEach(designs::add);
    int count =
        (int) Math.min(Math.max(1, calls - spent()), Math.max(0, wanted - known - designs.size()));
    new RegionSampler(problem.region())
        .sample(count, random.nextLong()).stream().map(context::newSolution).forEach(designs::add);
    return designs;
  }

  /** A design that was tested has hundreds of rows, which would crowd the others out of a model. */
  private List<double[]> earlierRows() {
    ExperimentColumns columns = ExperimentColumns.of(problem);
    Map<Integer, Integer> counts = new HashMap<>();
    return settings.history.map(columns::read).orElse(List.of()).stream()
        .filter(
            row ->
                counts.merge(Arrays.hashCode(columns.design(row)), 1, Integer::sum)
                    <= ModelledSearch.MOST_OF_A_DESIGN)
        .toList();
  }

  /** The context of the search with a model, and of all tests. */
  DirectContext<S> context() {
    return contextOf(problem, settings.population, (solution, outcomes) -> {});
  }

  /** A search without a model, from these designs and the initial ones. */
  RacedSearch<S> racing(long calls, List<S> first) {
    int count =
        (int) Math.max(FEWEST_SCENARIOS, Math.min(MOST_SCENARIOS, calls / CALLS_PER_SCENARIO));
    boolean takesAll =
        task.isExact()
            && (problem.scenarios().size() <= count || !task.robustness().weightNames().isEmpty());
    UncertainProblem<?> sampled = takesAll ? problem : withSample(count).withHoldBack(true);
    UncertainProblem<?> searched = sampled.withScale(problem.scale());
    Map<List<String>, Outcomes> complete = new LinkedHashMap<>();
    DirectProblem<S> plain = DirectProblem.of(searched);
    DirectContext<S> all =
        contextOf(
            searched,
            (int)
                Math.max(4, Math.min(settings.population, calls / 4 / searched.scenarios().size())),
            (solution, outcomes) -> {
              if (!outcomes.isMissing()
                  && outcomes.probabilitiesWithSkipped().size() == searched.scenarios().size()) {
                complete.put(plain.format(solution), outcomes);
              }
            });
    DirectContext<S> context =
        all.within(Budget.ofSimulations(Math.max(calls, searched.scenarios().size())));
    List<S> starts = new ArrayList<>(first);
    settings.initial.stream().map(context::parse).forEach(starts::add);
    return new RacedSearch<>(task, context, complete, starts);
  }

  @SuppressWarnings("unchecked") // A variation is used only where the solutions are the designs.
  private DirectContext<S> contextOf(
      UncertainProblem<?> derived, int population, BiConsumer<S, Outcomes> observer) {
    DirectProblem<S> direct =
        DirectProblem.<S>of(derived)
            .withRobustness(task.robustness())
            .withWorkers(settings.workers)
            .withLag(settings.lag)
            .withObserver(observer);
    Optional<Function<Supplier<S>, S>> variation =
        settings.variation.map(each -> (Function<Supplier<S>, S>) (Object) each);
    return new DirectContext<>(
        direct,
        direct.evaluator(),
        population,
        variation,
        new Random(random.nextLong()),
        settings.executor);
  }
}
