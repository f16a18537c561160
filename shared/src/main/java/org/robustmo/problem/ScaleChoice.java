package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.model.PilotSample;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/**
 * Where a problem's scale comes from: the user's values, else the model's own, else a pilot sample.
 *
 * @param reference the user's reference
 * @param ideal the user's ideal
 * @param fallback the model's own scale
 * @param scaling whether gains are divided by the distance between the two points
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record ScaleChoice(
    double @Nullable [] reference,
    double @Nullable [] ideal,
    @Nullable Supplier<Scale> fallback,
    boolean scaling) {

  private static final long PILOT_SEED = 0;

  boolean needsPilot() {
    return fallback == null && (reference == null || ideal == null);
  }

  <D> Scale resolve(Model<D> model, Scenarios scenarios) {
    List<Objective> objectives = model.objectives();
    Scale scale;
    if (reference != null && ideal != null) {
      scale = Scale.of(objectives, reference, ideal);
    } else if (fallback != null) {
      // The model's ideal counts as seen, not stated, so that it never refuses the user's
      // reference.
      double[] chosen = reference != null ? reference : fallback.get().reference();
      scale = Scale.fit(objectives, chosen, ideal, List.of(Outcomes.of(fallback.get().ideal())));
    } else {
      scale = Scale.fit(objectives, reference, ideal, pilot(model, scenarios));
    }
    return scale.withScaling(scaling);
  }

  private static <D> List<Outcomes> pilot(Model<D> model, Scenarios scenarios) {
    List<Outcomes> seen = new ArrayList<>();
    String lastFailure = "";
    for (int i = 0; i < PilotSample.DESIGNS; i++) {
      Outcomes outcomes = model.simulate(model.sample(Seeds.derive(PILOT_SEED, i)), scenarios);
      if (outcomes.isMissing()) {
        lastFailure = outcomes.failures().get(0);
      } else {
        seen.add(extremes(outcomes));
      }
    }
    if (seen.isEmpty()) {
      throw new SimulationException(
          "every design of the pilot sample failed. The last one: " + lastFailure, null);
    }
    return seen;
  }

  /** All that a scale needs of the outcomes, which may be many. */
  private static Outcomes extremes(Outcomes outcomes) {
    double[][] columns = new double[outcomes.objectiveCount()][];
    for (int m = 0; m < columns.length; m++) {
      DoubleSummaryStatistics range = Arrays.stream(outcomes.column(m)).summaryStatistics();
      columns[m] = new double[] {range.getMin(), range.getMax()};
    }
    return Outcomes.ofColumns(columns, Probabilities.equal(2))
        .withViolations(outcomes.violations());
  }
}
