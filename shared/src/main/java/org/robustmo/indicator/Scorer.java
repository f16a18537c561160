package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * Scores sets of designs from their outcomes.
 *
 * <pre>{@code
 * Scorer scorer = Scorer.of(scale, Robustness.str(Risk.cvar(0.9)));
 * double volume = scorer.score(Indicator.hypervolume(), outcomes).value();
 * }</pre>
 *
 * <p>Every set meets the same directions, and results do not depend on the number of threads.
 * Infeasible designs add nothing. An empty set has the worst value that the indicator can take.
 * Immutable and thread-safe; keep one, since it remembers its directions.
 */
public final class Scorer {
  private static final int MAX_DIRECTIONS = 10_000_000;

  private final Scale scale;
  private final Robustness robustness;
  private final int directions;
  private final long seed;
  private final @Nullable Preferences preferences;
  private final @Nullable PreferenceSample targets;
  private final Executor executor;

  private record SampleKey(boolean directions, @Nullable Preferences given) {}

  private final Map<SampleKey, PreferenceSample> samples = new ConcurrentHashMap<>();

  private Scorer(
      Scale scale,
      Robustness robustness,
      int directions,
      long seed,
      @Nullable Preferences preferences,
      @Nullable PreferenceSample targets,
      Executor executor) {
    this.scale = scale;
    this.robustness = robustness;
    this.directions = directions;
    this.seed = seed;
    this.preferences = preferences;
    this.targets = targets;
    this.executor = executor;
  }

  /** A scorer with the default directions, which uses all cores. */
  public static Scorer of(Scale scale, Robustness robustness) {
    // Tried on one point, so that a robustness that does not fit the objectives fails here.
    Probabilities certain = Probabilities.equal(1);
    for (String name : robustness.weightNames()) {
      certain = certain.withAlternative(name, 1);
    }
    robustness.riskValues(
        scale.gains(Outcomes.ofColumns(new double[scale.objectives().size()][1], certain)));
    int directions = PreferenceSample.defaultSize(scale.objectives().size());
    return new Scorer(scale, robustness, directions, 0, null, null, ForkJoinPool.commonPool());
  }

  /** Samples this many directions, rounded up to a multiple of 8, for hypervolume and R2. */
  public Scorer withDirections(int count) {
    Check.between("the number of directions", count, 1, MAX_DIRECTIONS);
    return new Scorer(scale, robustness, count, seed, preferences, targets, executor);
  }

  /** Samples other directions. Scores are comparable only under one seed. */
  public Scorer withSeed(long seed) {
    return new Scorer(scale, robustness, directions, seed, preferences, targets, executor);
  }

  /** Averages R2 over these preferences. The hypervolume keeps its own directions. */
  public Scorer withPreferences(Preferences preferences) {
    preferences.vectors(scale.objectives().size(), Scalarisation.length());
    return new Scorer(scale, robustness, directions, seed, preferences, targets, executor);
  }

  /** Measures IGD to these points, one per row, in the user's units. */
  public Scorer withTargets(double[]... points) {
    Check.that(points.length > 0, "IGD needs at least one target");
    double[][] gains = Arrays.stream(points).map(scale::gain).toArray(double[][]::new);
    return new Scorer(
        scale, robustness, directions, seed, preferences, PreferenceSample.given(gains), executor);
  }

  /**
   * Shares the work between the caller and this executor; {@code Runnable::run} gives one thread.
   */
  public Scorer withExecutor(Executor executor) {
    return new Scorer(scale, robustness, directions, seed, preferences, targets, executor);
  }

  /** The number of directions that are sampled. */
  public int directions() {
    return directions;
  }

  /**
   * Scores one set.
   *
   * @throws InvalidInputException for IGD without {@link #withTargets targets}: measured against
   *     its own front, a set could not be compared with another
   */
  public Score score(Indicator indicator, Collection<Outcomes> set) {
    Check.that(
        indicator.kind() != Indicator.Kind.IGD || targets != null,
        "%s needs targets. Give them with withTargets, or score all the sets together with compare",
        indicator);
    return compare(List.of(indicator), List.of(set)).get(0).get(0);
  }

  /**
   * Scores several sets. Without stated targets, IGD takes them from the robust front of all the
   * sets together. Plain IGD under STR takes the front of {@code str(best)}, since it would
   * otherwise reward worse designs.
   *
   * @param sets may load each set on demand, from any thread; a set is not kept once it is scored
   * @return for each set, one score per indicator
   */
  public List<List<Score>> compare(
      List<Indicator> indicators, List<? extends Collection<Outcomes>> sets) {
    Map<Robustness, PreferenceSample> fronts = new HashMap<>();
    List<Function<SetScores, Score>> measures = new ArrayList<>();
    for (Indicator indicator : indicators) {
      Supplier<PreferenceSample> aims = aims(indicator, sets, fronts);
      measures.add(set -> set.score(indicator, aims));
    }
    return Parallel.map(
        sets.size(),
        executor,
        i -> {
          var set = new SetScores(sets.get(i), scale, robustness, executor);
          List<String> warnings = set.referenceWarnings();
          return measures.stream()
              .map(measure -> measure.apply(set).withWarnings(warnings))
              .toList();
        });
  }

  /**
   * Orders designs so that each adds most to the indicator of those before it, which makes the
   * first K a good shortlist of K. Ties, as when nothing more can be gained, go to the design that
   * scores best alone, then to the first. Infeasible designs come last. With one preference for R2,
   * or one target for IGD, the first is the best design for it.
   *
   * <p>Under a robustness that {@linkplain Robustness#valuesSets values sets}, two designs may be
   * of use only together, and the greedy choice then has no guarantee. So unless the indicator is a
   * mean over the scenarios, a better set of {@code count} designs is sought by exchanges. If one
   * is more than 1% better, it is returned instead, in its own greedy order.
   *
   * @param count the most designs to return
   */
  public List<Pick> shortlist(Indicator indicator, List<Outcomes> designs, int count) {
    Check.between("the length of a shortlist", count, 0, Integer.MAX_VALUE);
    Supplier<PreferenceSample> aims = aims(indicator, List.of(designs), new HashMap<>());
    var set = new SetScores(designs, scale, robustness, executor);
    int[] feasible =
        IntStream.range(0, designs.size()).filter(i -> designs.get(i).isFeasible()).toArray();
    List<Pick> picks = new ArrayList<>();
    set.shortlist(indicator, aims, count)
        .forEach(pick -> picks.add(new Pick(feasible[pick.design()], pick.value())));
    double value =
        picks.isEmpty()
            ? new SetScores(List.of(), scale, robustness, executor).score(indicator, aims).value()
            : picks.get(picks.size() - 1).value();
    IntStream.range(0, designs.size())
        .filter(i -> !designs.get(i).isFeasible())
        .limit((long) count - picks.size())
        .forEach(i -> picks.add(new Pick(i, value)));
    return List.copyOf(picks);
  }

  /**
   * Scores designs in an order of your own, as {@link #shortlist} does in its order.
   *
   * @param indicator what is measured
   * @param designs all of them, from which IGD takes any default targets
   * @param order the positions of some of them
   * @return for each of those, the indicator of it together with all before it
   */
  public List<Pick> inOrder(Indicator indicator, List<Outcomes> designs, int... order) {
    Supplier<PreferenceSample> aims = aims(indicator, List.of(designs), new HashMap<>());
    PrimitiveIterator.OfDouble values =
        Arrays.stream(
                new SetScores(
                        Arrays.stream(order).mapToObj(designs::get).toList(),
                        scale,
                        robustness,
                        executor)
                    .runningValues(indicator, aims))
            .iterator();
    double value =
        new SetScores(List.of(), scale, robustness, executor).score(indicator, aims).value();
    List<Pick> picks = new ArrayList<>();
    for (int design : order) {
      value = designs.get(design).isFeasible() ? values.nextDouble() : value;
      picks.add(new Pick(design, value));
    }
    return List.copyOf(picks);
  }

  /** One warning for each objective in which no feasible outcome beats the reference. */
  public List<String> referenceWarnings(Collection<Outcomes> set) {
    return new SetScores(set, scale, robustness, executor).referenceWarnings();
  }

  /**
   * What the indicator averages over. Directions are sampled only if they are asked for.
   *
   * @param fronts keeps the default targets of these sets
   */
  private Supplier<PreferenceSample> aims(
      Indicator indicator,
      List<? extends Collection<Outcomes>> sets,
      Map<Robustness, PreferenceSample> fronts) {
    if (indicator.scalarisation() instanceof Distance distance) {
      PreferenceSample aims =
          targets != null
              ? targets
              : fronts.computeIfAbsent(targetFront(distance), front -> defaultTargets(front, sets));
      return () -> aims;
    }
    return () ->
        sample(
            indicator.scalarisation(), indicator.kind() == Indicator.Kind.R2 ? preferences : null);
  }

  private PreferenceSample sample(Scalarisation scalarisation, @Nullable Preferences given) {
    int objectives = scale.objectives().size();
    return samples.computeIfAbsent(
        new SampleKey(scalarisation.usesDirections(), given),
        key ->
            given != null
                ? PreferenceSample.given(given.vectors(objectives, scalarisation))
                : PreferenceSample.uniform(directions, objectives, key.directions(), seed));
  }

  private Robustness targetFront(Distance distance) {
    return (robustness.scalarisesFirst() || robustness.valuesSets()) && !distance.shortfallOnly()
        ? Robustness.str(Risk.best())
        : robustness;
  }

  private PreferenceSample defaultTargets(
      Robustness front, List<? extends Collection<Outcomes>> sets) {
    var pooled = new DefaultTargets(scale.objectives().size(), executor);
    for (Collection<Outcomes> set : sets) {
      pooled.add(front, new SetScores(set, scale, front, executor).gains(scale));
    }
    return PreferenceSample.given(pooled.targets());
  }
}
