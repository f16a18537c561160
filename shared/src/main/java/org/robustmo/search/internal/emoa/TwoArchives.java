package org.robustmo.search.internal.emoa;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Evaluator;
import org.robustmo.scenario.Probabilities;
import org.robustmo.search.SearchContext;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;
import org.robustmo.value.internal.SetUtility;
import org.robustmo.value.internal.Tour;

/**
 * The two sets that RobustEMOA and RacingEMOA breed from, as in the two-archive algorithms (Wang,
 * Jiao and Yao 2015). The population serves the indicator, and is the result. Left to itself it can
 * close in on one part of the front, so half of the parents come from a {@link DiversityArchive}.
 *
 * @param <T> what stands for a design
 */
final class TwoArchives<T> {
  /** Sorting the archive takes a time that grows with the square of its size. */
  private static final int LARGEST_ARCHIVE = 50;

  private final SearchContext<?> context;
  private final Scale scale;
  private final IndicatorSelection<T> population;
  private final DiversityArchive<T> archive;

  /**
   * Starts empty.
   *
   * @param keepsDiversity whether it has the second archive, which is half as large as the
   *     population
   */
  TwoArchives(SearchContext<?> context, EmoaSettings settings, boolean keepsDiversity) {
    this(context, settings, keepsDiversity, 1);
  }

  /** The same, for designs that are each offered with so many readings of their outcomes. */
  TwoArchives(
      SearchContext<?> context, EmoaSettings settings, boolean keepsDiversity, int readings) {
    int size = Check.between("the population", context.populationSize(), 1, Integer.MAX_VALUE);
    Scale stated = context.evaluator().problem().scale();
    this.context = context;
    this.scale = settings.indicator().isVolume() ? stated.withScaling(true) : stated;
    Valuation each = valuation(context.evaluator(), settings, size);
    this.population =
        new IndicatorSelection<>(
            size, readings == 1 ? each : new ExpectedValuation(each, readings));
    this.archive = new DiversityArchive<>(keepsDiversity ? Math.min(LARGEST_ARCHIVE, size / 2) : 0);
  }

  private static Valuation valuation(Evaluator<?> evaluator, EmoaSettings settings, int size) {
    Robustness robustness = evaluator.robustness();
    Scale scale = evaluator.problem().scale();
    Scalarisation scalarisation = settings.indicator().scalarisation();
    Contribution contribution =
        Contribution.of(settings.indicator().isVolume(), scalarisation, robustness, scale);
    int objectives = scale.objectives().size();
    IntFunction<double[][]> preferences =
        count ->
            Preferences.evenlySpread(objectives == 1 ? 1 : count)
                .vectors(objectives, scalarisation);
    if (!evaluator.searchesForSets()) {
      return new Valuation.PerPreference(
          scalarisation, new Tour(preferences.apply(settings.directionsFor(size))), contribution);
    }
    Probabilities probabilities = evaluator.problem().scenarios().probabilities();
    return new SetValuation(
        scalarisation,
        preferences.apply(settings.directionsForSets(size, probabilities.size())),
        new SetUtility(robustness, probabilities, contribution, mean -> mean));
  }

  Performance performanceOf(Outcomes outcomes) {
    return Performance.of(outcomes, scale, context.evaluator().robustness());
  }

  /** Lets the design compete for a place in each. */
  void offer(T design, Outcomes outcomes) {
    offer(design, List.of(outcomes));
  }

  /** The same, with each reading of its outcomes. The first says whether it is feasible. */
  void offer(T design, List<Outcomes> readings) {
    List<Gains> others = readings.stream().skip(1).map(scale::gains).toList();
    Performance performance = performanceOf(readings.get(0)).withOthers(others);
    population.offer(design, performance);
    archive.offer(design, performance);
  }

  IndicatorSelection<T> population() {
    return population;
  }

  DiversityArchive<T> archive() {
    return archive;
  }

  /** Each member of either once, those of the population first. */
  List<T> members() {
    return Stream.concat(population.members().stream(), archive.members().stream())
        .distinct()
        .toList();
  }

  /** Draws a parent. The population must not be empty. */
  T parent() {
    return archive.isEmpty() || context.random(2) == 0
        ? population.parent(context::random)
        : archive.parent(context::random);
  }
}
