package org.robustmo.search.internal.emoa;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluation;
import org.robustmo.search.SearchContext;

/**
 * The steady-state loop of RobustEMOA. Children are bred in batches from one population, and then
 * compete for a place one at a time, in order. So threads can only change how soon it ends.
 *
 * @param <S> the framework's type of solution
 */
public final class RobustEmoaSearch<S> extends EmoaSearch<S> {
  private record Running<S>(SearchContext<S> context, TwoArchives<S> archives) {}

  private @Nullable Running<S> running;

  /** With the default settings. */
  public RobustEmoaSearch() {}

  @Override
  public void initialise(SearchContext<S> context) {
    initialise(
        context, Stream.generate(context::newSolution).limit(context.populationSize()).toList());
  }

  /** Starts from this population, which is not yet evaluated. */
  public void initialise(SearchContext<S> context, List<S> population) {
    admit(start(context), population);
  }

  /**
   * Goes on from a saved population and {@linkplain #archive archive}.
   *
   * @param outcomes gives a solution's outcomes without a charge
   */
  public void resume(
      SearchContext<S> context,
      List<S> population,
      List<S> archive,
      Function<S, Outcomes> outcomes) {
    TwoArchives<S> archives = start(context).archives();
    var known = new IdentityHashMap<S, Performance>();
    Function<S, Performance> performance =
        solution -> known.computeIfAbsent(solution, outcomes.andThen(archives::performanceOf));
    population.forEach(
        solution -> archives.population().offer(solution, performance.apply(solution)));
    archive.forEach(solution -> archives.archive().offer(solution, performance.apply(solution)));
  }

  private Running<S> start(SearchContext<S> context) {
    running = new Running<>(context, new TwoArchives<>(context, settings(), true));
    return running;
  }

  private void admit(Running<S> search, List<S> solutions) {
    Executor executor = settings().executorOf(search.context());
    for (Evaluation<S> each : search.context().evaluator().evaluateAll(solutions, executor)) {
      search.archives().offer(each.solution(), each.outcomes());
    }
  }

  /** Breeds and judges as many children as the population has members, or as the budget allows. */
  @Override
  public boolean step() {
    Running<S> search = Objects.requireNonNull(running);
    SearchContext<S> context = search.context();
    var breeder = new Breeder<>(context, settings());
    int batchSize = settings().batchSize();
    for (long left = context.populationSize(); left > 0; left -= batchSize) {
      long count = Math.min(Math.min(left, batchSize), context.evaluator().affordable());
      admit(search, breeder.children(count, search.archives()::parent));
    }
    return context.evaluator().affordable() > 0;
  }

  /** The population, oldest first. */
  @Override
  public List<S> result() {
    return running == null ? List.of() : running.archives().population().members();
  }

  /** The solutions that are kept for their diversity. Some may be in the population too. */
  public List<S> archive() {
    return running == null ? List.of() : running.archives().archive().members();
  }

  @Override
  public String name() {
    return "RobustEMOA";
  }
}
