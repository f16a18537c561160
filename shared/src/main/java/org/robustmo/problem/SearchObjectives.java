package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Scenarios;

/** A {@link Formulation} made ready for one problem. */
interface SearchObjectives {
  /** The number of objectives that the algorithm sees. */
  int count();

  /** Whether they are robust values, and not the outcomes in one scenario. */
  default boolean areRobust() {
    return true;
  }

  /** The scenarios in which to simulate the design of this evaluation, counted from 0. */
  Scenarios scenarios(long evaluation);

  /** The objectives to minimise, given the outcomes in those scenarios. */
  double[] of(Outcomes outcomes);

  /** By default the objectives are the user's own, which run from the ideal to the reference. */
  default Normalisation normalisation(Scale scale) {
    Scale scaled = scale.withScaling(true);
    double[] spans = IntStream.range(0, count()).mapToDouble(scaled::unit).toArray();
    double[] worst = minimised(scale.objectives(), m -> scale.reference()[m]);
    return new Normalisation(MathArrays.ebeSubtract(worst, spans), spans);
  }

  /** A point in the user's units, with its maximised objectives negated. */
  static double[] minimised(List<Objective> objectives, IntToDoubleFunction point) {
    double[] values = new double[objectives.size()];
    Arrays.setAll(values, m -> -objectives.get(m).sign() * point.applyAsDouble(m));
    return values;
  }
}
