package org.robustmo.problem;

import java.util.Arrays;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** See {@link Formulation#ownDirection}. */
final class OwnDirection extends Formulation {
  @Override
  SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness) {
    return new SearchObjectives() {
      @Override
      public int count() {
        return problem.objectives().size();
      }

      @Override
      public Scenarios scenarios(long evaluation) {
        return problem.scenarios();
      }

      @Override
      public double[] of(Outcomes outcomes) {
        Scale scale = problem.scale();
        double[] point = scale.point(frontPoint(scale.gains(outcomes), robustness));
        return SearchObjectives.minimised(problem.objectives(), m -> point[m]);
      }
    };
  }

  private static double[] frontPoint(Gains gains, Robustness robustness) {
    double[] risks = robustness.riskValues(gains);
    // Outside the reference every length is 0, but the risk values still show the way in.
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

  @Override
  public String toString() {
    return "own-direction";
  }
}
