package org.robustmo.problem;

import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * How a design's outcomes become the objectives that an ordinary algorithm minimises. Immutable.
 *
 * <p>Objectives that stand for the user's own keep their units, and are negated if maximised.
 */
public abstract class Formulation {
  Formulation() {}

  /**
   * One objective for each of the problem's own; the default. Under RTS they are the risk values.
   * Under STR they are the point of the design's own front that lies toward its risk values. That
   * is a heuristic, since one point stands for a whole surface, but it suits any algorithm.
   */
  public static Formulation ownDirection() {
    return new OwnDirection();
  }

  /**
   * One objective per preference: the design's robust length under it, negated. The best design for
   * each preference is Pareto-optimal, so none is lost.
   */
  public static Formulation preferences(Preferences preferences) {
    return preferences(preferences, Scalarisation.length());
  }

  /** One objective per preference: the design's robust value under this scalarisation, negated. */
  public static Formulation preferences(Preferences preferences, Scalarisation scalarisation) {
    return new PerPreference(preferences, scalarisation);
  }

  /** A baseline that ignores uncertainty: the outcome in the nominal scenario. */
  public static Formulation nominal() {
    return new OneScenario(null);
  }

  /** A baseline that sees noise: the outcome in one scenario, drawn afresh for each evaluation. */
  public static Formulation singleDraw(long seed) {
    return new OneScenario(seed);
  }

  /**
   * The same objectives, judged in a few scenarios that are drawn afresh for each generation: a
   * Latin hypercube from the distributions or, if the scenarios were given, a sample of those.
   * Designs that survive keep the values of their own generation.
   *
   * @param count the number of scenarios
   * @param generationSize so many evaluations in a row share their scenarios
   * @param seed the same seed gives the same scenarios
   * @return the formulation
   * @throws InvalidInputException for the nominal and single-draw formulations, or a count below 1
   */
  public final Formulation resampled(int count, int generationSize, long seed) {
    Check.that(
        !(this instanceof OneScenario), "%s has one scenario, so it cannot be resampled", this);
    return new Resampled(this, count, generationSize, seed);
  }

  /** Prepares for one problem, without simulating. */
  abstract SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness);
}
