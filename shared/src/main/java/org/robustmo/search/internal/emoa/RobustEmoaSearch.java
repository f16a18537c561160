package org.robustmo.search.internal.emoa;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.AlgorithmProperties;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluator;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.SearchContext;

/**
 * The steady-state loop of RobustEMOA. Children are bred in batches from one population, and then
 * compete for a place one at a time, in order. So threads can only change how soon it ends.
 *
 * @param <S> the framework's type of solution
 */
public final class RobustEmoaSearch<S> implements SearchAlgorithm<S> {

  /**
   * The algorithm's own settings.
   *
   * @param indicator the hypervolume, or an R2 indicator
   * @param directions how many preferences it keeps values under; 0 for the default
   * @param batchSize how many children are evaluated together
   */
  public record Settings(Indicator indicator, int directions, int batchSize) {
    /** Strictly steady-state, by hypervolume. */
    public static final Settings DEFAULT = new Settings(Indicator.hypervolume(), 0, 1);

    private static final int FEWEST_DIRECTIONS = 256;
    private static final int DIRECTIONS_PER_MEMBER = 8;
    private static final long MOST_VALUES = 200_000_000;

    /** Refuses IGD, whose targets a search does not have, and counts out of range. */
    public Settings {
      Check.that(
          indicator.higherIsBetter(), "RobustEMOA selects by hv or r2, not by %s", indicator);
      Check.between("the number of directions", directions, 0, 1_000_000);
      Check.between("the batch size", batchSize, 1, 1_000_000);
    }

    /** With whichever of {@code indicator}, {@code directions} and {@code batchSize} are given. */
    public Settings with(AlgorithmProperties properties) {
      return new Settings(
          properties.text("indicator").map(Indicator::parse).orElse(indicator),
          properties.whole("directions", directions),
          properties.whole("batchSize", batchSize));
    }

    /** With another indicator. */
    public Settings withIndicator(Indicator other) {
      return new Settings(other, directions, batchSize);
    }

    /** With this many directions. */
    public Settings withDirections(int count) {
      return new Settings(indicator, count, batchSize);
    }

    /** With this batch size. */
    public Settings withBatchSize(int count) {
      return new Settings(indicator, directions, count);
    }

    private int directionsFor(int population) {
      long count =
          directions > 0
              ? directions
              : Math.max(FEWEST_DIRECTIONS, (long) DIRECTIONS_PER_MEMBER * population);
      Check.that(
          count * population <= MOST_VALUES,
          "RobustEMOA would keep %d values for each of %d designs, but the limit is %,d in all. Use fewer directions",
          count,
          population,
          MOST_VALUES);
      return (int) count;
    }
  }

  private record Running<S>(SearchContext<S> context, IndicatorSelection<S> selection) {}

  private Settings settings = Settings.DEFAULT;
  private @Nullable Running<S> running;

  /** With the settings that these properties give. */
  public static <S> RobustEmoaSearch<S> of(AlgorithmProperties properties) {
    var search = new RobustEmoaSearch<S>();
    search.change(settings -> settings.with(properties));
    return search;
  }

  /** Its settings. */
  public Settings settings() {
    return settings;
  }

  /** Changes the settings of the next search. */
  public void change(UnaryOperator<Settings> change) {
    settings = change.apply(settings);
  }

  @Override
  public void initialise(SearchContext<S> context) {
    initialise(
        context, Stream.generate(context::newSolution).limit(context.populationSize()).toList());
  }

  /** Starts from this population, which is not yet evaluated. */
  public void initialise(SearchContext<S> context, List<S> population) {
    admit(start(context), population);
  }

  /** Goes on from a saved population, whose outcomes are to be had without a charge. */
  public void resume(SearchContext<S> context, List<S> population, Function<S, Outcomes> outcomes) {
    IndicatorSelection<S> selection = start(context).selection();
    population.forEach(solution -> selection.offer(solution, outcomes.apply(solution)));
  }

  private Running<S> start(SearchContext<S> context) {
    int size = Check.between("the population", context.populationSize(), 1, Integer.MAX_VALUE);
    Evaluator<S> evaluator = context.evaluator();
    running =
        new Running<>(
            context,
            new IndicatorSelection<>(
                size,
                evaluator.problem().scale(),
                evaluator.robustness(),
                settings.indicator(),
                settings.directionsFor(size)));
    return running;
  }

  private void admit(Running<S> search, List<S> solutions) {
    Executor executor = settings.batchSize() == 1 ? Runnable::run : search.context().executor();
    search
        .context()
        .evaluator()
        .evaluateAll(solutions, executor)
        .forEach(each -> search.selection().offer(each.solution(), each.outcomes()));
  }

  /** Breeds and judges as many children as the population has members, or as the budget allows. */
  @Override
  public boolean step() {
    Running<S> search = Objects.requireNonNull(running);
    SearchContext<S> context = search.context();
    int size = context.populationSize();
    Supplier<S> parents =
        () -> search.selection().fitter(context.random(size), context.random(size));
    for (long left = size; left > 0; left -= settings.batchSize()) {
      long count = Math.min(Math.min(left, settings.batchSize()), context.evaluator().affordable());
      admit(search, Stream.generate(() -> context.breed(parents)).limit(count).toList());
    }
    return context.evaluator().affordable() > 0;
  }

  /** The population, oldest first. */
  @Override
  public List<S> result() {
    return running == null ? List.of() : running.selection().solutions();
  }

  @Override
  public String name() {
    return "RobustEMOA";
  }
}
