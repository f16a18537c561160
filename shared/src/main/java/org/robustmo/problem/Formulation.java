package org.robustmo.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.model.ScenarioLimits;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.internal.adapter.Normalisation;
import org.robustmo.problem.internal.adapter.SearchObjectives;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * How a design's outcomes become the objectives that an ordinary algorithm minimises. It steers the
 * search, and has no effect on how the result is scored.
 *
 * <pre>{@code
 * // The algorithm sees five objectives: the robust value under each of five trade-offs.
 * var byPreference =
 *     problem.withFormulation(Formulation.preferences(Preferences.evenlySpread(5)));
 * // A baseline that ignores the uncertainty.
 * var nominal = problem.withFormulation(Formulation.nominal());
 * }</pre>
 *
 * <p>Here {@code problem} is either plugin's {@code RobustProblem}.
 *
 * <p>Objectives that stand for the user's own keep their units, and are negated if maximised.
 * Immutable and thread-safe.
 */
public final class Formulation {
  /** Fresh scenarios are numbered from here, well clear of the search's and the holdout's. */
  private static final int FIRST_FRESH_NUMBER = 1 << 30;

  private record Sample(long generation, Scenarios scenarios) {}

  private final String term;
  private final boolean hasOneScenario;
  private final BiFunction<UncertainProblem<?>, Robustness, SearchObjectives> preparer;

  private Formulation(
      String term,
      boolean hasOneScenario,
      BiFunction<UncertainProblem<?>, Robustness, SearchObjectives> preparer) {
    this.term = term;
    this.hasOneScenario = hasOneScenario;
    this.preparer = preparer;
  }

  /**
   * One objective for each of the problem's own; the default. Under RTS they are the risk values.
   * Under STR they are the point of the design's own front that lies toward its risk values. That
   * is a heuristic, since one point stands for a whole surface, but it suits any algorithm.
   *
   * @return a formulation that simulates each design in all the search scenarios
   */
  public static Formulation ownDirection() {
    return new Formulation("own-direction", false, Formulation::inOwnDirection);
  }

  private static SearchObjectives inOwnDirection(
      UncertainProblem<?> problem, Robustness robustness) {
    return SearchObjectives.own(
        problem.objectives(),
        true,
        evaluation -> problem.scenarios(),
        outcomes -> problem.scale().point(frontPoint(problem.scale().gains(outcomes), robustness)));
  }

  private static double[] frontPoint(Gains gains, Robustness robustness) {
    double[] risks = robustness.riskValues(gains);
    // Outside the reference every length is 0, but the risk values can still guide a search.
    if (robustness.isObjectiveWise() || Arrays.stream(risks).anyMatch(risk -> risk <= 0)) {
      return risks;
    }
    RobustValue value = robustness.valueOf(gains, Scalarisation.length());
    double[] direction = Preferences.of(risks).vectors(risks.length, Scalarisation.length())[0];
    double clamped = value.under(direction);
    // The length can be 0 even here, if each objective fails in scenarios of its own.
    double length = clamped > 0 ? clamped : value.unclamped().under(direction);
    return Arrays.stream(direction).map(component -> component * length).toArray();
  }

  /**
   * One objective per preference: the design's robust length under it, negated. The best design for
   * each preference is Pareto-optimal, so none is lost.
   *
   * @param preferences as many as the algorithm can take objectives
   * @return a formulation whose lengths fall below 0 outside the reference, so that a search can
   *     climb there
   */
  public static Formulation preferences(Preferences preferences) {
    return preferences(preferences, Scalarisation.length());
  }

  /**
   * One objective per preference: the design's robust value under this scalarisation, negated.
   *
   * @param preferences as many as the algorithm can take objectives
   * @param scalarisation gives the value, and decides whether the preferences are directions or
   *     weights
   * @return a formulation whose objectives are on the scale of gains, not in the user's units
   */
  public static Formulation preferences(Preferences preferences, Scalarisation scalarisation) {
    return new Formulation(
        Term.print("preferences", preferences, scalarisation),
        false,
        (problem, robustness) -> perPreference(problem, robustness, preferences, scalarisation));
  }

  private static SearchObjectives perPreference(
      UncertainProblem<?> problem,
      Robustness robustness,
      Preferences preferences,
      Scalarisation scalarisation) {
    double[][] vectors = preferences.vectors(problem.objectives().size(), scalarisation);
    int count = vectors.length;
    Function<Outcomes, double[]> values =
        outcomes -> {
          Gains gains = problem.scale().gains(outcomes);
          RobustValue value = robustness.valueOf(gains, scalarisation).unclamped();
          return Vectors.of(count, k -> -value.under(vectors[k]));
        };
    Function<Scale, Normalisation> normalisation =
        scale -> {
          // These are values of gains already, and only need to start from 0.
          double[] ideal = scale.gain(scale.ideal());
          double[] best = Vectors.of(count, k -> -scalarisation.value(ideal, vectors[k], ideal));
          return new Normalisation(best, Vectors.of(count, unused -> 1));
        };
    return new SearchObjectives(
        count, true, evaluation -> problem.scenarios(), values, normalisation);
  }

  /**
   * A baseline that ignores uncertainty: the outcome in the nominal scenario.
   *
   * @return a formulation that costs one simulation for each evaluation
   */
  public static Formulation nominal() {
    return inOneScenario(
        "nominal",
        problem -> {
          Scenarios nominal = problem.uncertainty().nominal();
          return evaluation -> nominal;
        });
  }

  /**
   * A baseline that sees noise: the outcome in one scenario, drawn afresh for each evaluation.
   *
   * @param seed decides which search scenario each evaluation in turn gets, by their probabilities
   * @return a formulation that costs one simulation for each evaluation
   */
  public static Formulation singleDraw(long seed) {
    return inOneScenario(
        Term.print("single-draw", seed), problem -> draws(problem.scenarios(), seed));
  }

  private static LongFunction<Scenarios> draws(Scenarios scenarios, long seed) {
    double[] cumulative = Vectors.cumulative(scenarios.probabilities().toArray());
    return evaluation -> {
      double level = Seeds.generator(Seeds.derive(seed, evaluation)).nextDouble();
      int found = Arrays.binarySearch(cumulative, level);
      return scenarios.only(Math.min(found >= 0 ? found + 1 : -found - 1, cumulative.length - 1));
    };
  }

  private static Formulation inOneScenario(
      String term, Function<UncertainProblem<?>, LongFunction<Scenarios>> scenarios) {
    Function<Outcomes, double[]> point =
        outcomes -> Vectors.of(outcomes.objectiveCount(), m -> outcomes.get(0, m));
    return new Formulation(
        term,
        true,
        (problem, robustness) ->
            SearchObjectives.own(problem.objectives(), false, scenarios.apply(problem), point));
  }

  /**
   * The same objectives, judged in a few scenarios that are drawn afresh for each generation: a
   * Latin hypercube from the distributions or, if the scenarios were given, a sample of those.
   * Designs that survive keep the values of their own generation.
   *
   * @param count the number of scenarios; 1 or more
   * @param generationSize so many evaluations in a row share their scenarios; 1 or more
   * @param seed the same seed gives the same scenarios
   * @return a formulation that costs {@code count} simulations for each evaluation. A problem
   *     refuses it if its robustness values sets
   * @throws InvalidInputException for the nominal and single-draw formulations, or if a size is
   *     below 1
   */
  public Formulation resampled(int count, int generationSize, long seed) {
    Check.that(!hasOneScenario, "%s has one scenario, so it cannot be resampled", this);
    Check.between("the number of scenarios to resample", count, 1, Integer.MAX_VALUE);
    Check.between("the size of a generation", generationSize, 1, Integer.MAX_VALUE);
    return new Formulation(
        Term.print("resampled", this, count, generationSize, seed),
        false,
        (problem, robustness) -> {
          Check.that(
              !robustness.valuesSets(),
              "%s compares designs in the same scenarios, so it cannot be resampled",
              robustness);
          ScenarioLimits.check("a resampled search", count, problem.uncertainty().names().size());
          LongFunction<Scenarios> draw =
              number -> fresh(problem, count, Seeds.derive(seed, number));
          return prepare(problem, robustness).withScenarios(byGeneration(generationSize, draw));
        });
  }

  /** Gives each evaluation its generation's scenarios, and keeps the latest that were drawn. */
  private static LongFunction<Scenarios> byGeneration(int size, LongFunction<Scenarios> draw) {
    var latest = new AtomicReference<>(new Sample(0, draw.apply(0)));
    return evaluation -> {
      long number = evaluation / size;
      UnaryOperator<Sample> update =
          last -> last.generation() == number ? last : new Sample(number, draw.apply(number));
      return Objects.requireNonNull(latest.updateAndGet(update)).scenarios();
    };
  }

  private static Scenarios fresh(UncertainProblem<?> problem, int count, long seed) {
    if (problem.sampling().isEmpty()) {
      return problem.scenarios().resample(count, seed);
    }
    Scenarios drawn = problem.uncertainty().draw(Sampling.latinHypercube(count).withSeed(seed));
    return drawn.withNumbers(
        IntStream.range(0, drawn.size())
            .map(n -> FIRST_FRESH_NUMBER + Math.floorMod(seed + n, FIRST_FRESH_NUMBER))
            .toArray());
  }

  /** Prepares for one problem, without simulating. */
  SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness) {
    return preparer.apply(problem, robustness);
  }

  @Override
  public String toString() {
    return term;
  }
}
