package org.robustmo.problem;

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

  /** Prepares for one problem, without simulating. */
  abstract SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness);
}
