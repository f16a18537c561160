package org.robustmo.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Preferences;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** See {@link Formulation#preferences}. */
final class PerPreference extends Formulation {
  private final Preferences preferences;
  private final Scalarisation scalarisation;

  PerPreference(Preferences preferences, Scalarisation scalarisation) {
    this.preferences = preferences;
    this.scalarisation = scalarisation;
  }

  @Override
  SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness) {
    double[][] vectors = preferences.vectors(problem.objectives().size(), scalarisation);
    return new SearchObjectives() {
      @Override
      public int count() {
        return vectors.length;
      }

      @Override
      public Scenarios scenarios(long evaluation) {
        return problem.scenarios();
      }

      @Override
      public double[] of(Outcomes outcomes) {
        RobustValue value =
            robustness.valueOf(problem.scale().gains(outcomes), scalarisation).unclamped();
        return Arrays.stream(vectors).mapToDouble(preference -> -value.under(preference)).toArray();
      }

      /** These are values of gains already, and only need to start from 0. */
      @Override
      public Normalisation normalisation(Scale scale) {
        double[] ideal = scale.gain(scale.ideal());
        return new Normalisation(
            Arrays.stream(vectors)
                .mapToDouble(preference -> -scalarisation.value(ideal, preference, ideal))
                .toArray(),
            DoubleStream.generate(() -> 1).limit(vectors.length).toArray());
      }
    };
  }

  @Override
  public String toString() {
    return Term.print("preferences", preferences, scalarisation);
  }
}
