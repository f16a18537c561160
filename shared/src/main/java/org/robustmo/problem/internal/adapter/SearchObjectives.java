package org.robustmo.problem.internal.adapter;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Scenarios;

/**
 * A formulation that is ready for one problem.
 *
 * @param count the number of objectives that the algorithm sees
 * @param areRobust whether they are robust values, and not the outcomes in one scenario
 * @param scenarios gives those in which to simulate each evaluation, which is counted from 0
 * @param values gives the objectives to minimise, from the outcomes in those scenarios
 * @param normalisation gives the way to take their units out, on a scale
 */
public record SearchObjectives(
    int count,
    boolean areRobust,
    LongFunction<Scenarios> scenarios,
    Function<Outcomes, double[]> values,
    Function<Scale, Normalisation> normalisation) {
  /**
   * Objectives that stand for the user's own, and so run from the ideal to the reference.
   *
   * @param point gives them in the user's units and signs
   */
  public static SearchObjectives own(
      List<Objective> objectives,
      boolean areRobust,
      LongFunction<Scenarios> scenarios,
      Function<Outcomes, double[]> point) {
    return new SearchObjectives(
        objectives.size(),
        areRobust,
        scenarios,
        outcomes -> minimised(objectives, point.apply(outcomes)),
        scale -> {
          double[] spans = Vectors.of(objectives.size(), scale.withScaling(true)::unit);
          return new Normalisation(
              MathArrays.ebeSubtract(minimised(objectives, scale.reference()), spans), spans);
        });
  }

  /** The same objectives in other scenarios. */
  public SearchObjectives withScenarios(LongFunction<Scenarios> others) {
    return new SearchObjectives(count, areRobust, others, values, normalisation);
  }

  /** A point in the user's units, with its maximised objectives negated. */
  public static double[] minimised(List<Objective> objectives, double[] point) {
    return Vectors.of(objectives.size(), m -> -objectives.get(m).sign() * point[m]);
  }
}
