package org.robustmo.problem;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.value.Preferences;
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
public abstract class Formulation {
  Formulation() {}

  /**
   * One objective for each of the problem's own; the default. Under RTS they are the risk values.
   * Under STR they are the point of the design's own front that lies toward its risk values. That
   * is a heuristic, since one point stands for a whole surface, but it suits any algorithm.
   *
   * @return a formulation that simulates each design in all the search scenarios
   */
  public static Formulation ownDirection() {
    return new OwnDirection();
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
    return new PerPreference(preferences, scalarisation);
  }

  /**
   * A baseline that ignores uncertainty: the outcome in the nominal scenario.
   *
   * @return a formulation that costs one simulation for each evaluation
   */
  public static Formulation nominal() {
    return new OneScenario(null);
  }

  /**
   * A baseline that sees noise: the outcome in one scenario, drawn afresh for each evaluation.
   *
   * @param seed decides which search scenario each evaluation in turn gets, by their probabilities
   * @return a formulation that costs one simulation for each evaluation
   */
  public static Formulation singleDraw(long seed) {
    return new OneScenario(seed);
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
  public final Formulation resampled(int count, int generationSize, long seed) {
    Check.that(
        !(this instanceof OneScenario), "%s has one scenario, so it cannot be resampled", this);
    return new Resampled(this, count, generationSize, seed);
  }

  /** Prepares for one problem, without simulating. */
  abstract SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness);
}
