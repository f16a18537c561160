package org.robustmo.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.model.PilotSample;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.scenario.Probabilities;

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

  static final ScaleChoice DEFAULT = new ScaleChoice(null, null, null, true);

  private static final long PILOT_SEED = 0;

  ScaleChoice withReference(double[] point) {
    return new ScaleChoice(point, ideal, fallback, scaling);
  }

  ScaleChoice withIdeal(double[] point) {
    return new ScaleChoice(reference, point, fallback, scaling);
  }

  ScaleChoice withFallback(Supplier<Scale> other) {
    return new ScaleChoice(reference, ideal, other, scaling);
  }

  ScaleChoice withScaling(boolean scaled) {
    return new ScaleChoice(reference, ideal, fallback, scaled);
  }

  boolean needsPilot() {
    return fallback == null && (reference == null || ideal == null);
  }

  /**
   * Works the scale out.
   *
   * @param sample simulates the random design that a seed gives
   */
  Scale resolve(List<Objective> objectives, LongFunction<Outcomes> sample) {
    Scale scale;
    if (reference != null && ideal != null) {
      scale = Scale.of(objectives, reference, ideal);
    } else if (fallback != null) {
      // The model's ideal counts as seen, not stated, so that it never refuses the user's
      // reference.
      double[] chosen = reference != null ? reference : fallback.get().reference();
      scale = Scale.fit(objectives, chosen, ideal, List.of(Outcomes.of(fallback.get().ideal())));
    } else {
      scale = Scale.fit(objectives, reference, ideal, pilot(sample));
    }
    return scale.withScaling(scaling);
  }

  private static List<Outcomes> pilot(LongFunction<Outcomes> sample) {
    List<Outcomes> seen = new ArrayList<>();
    String lastFailure = "";
    for (int i = 0; i < PilotSample.DESIGNS; i++) {
      Outcomes outcomes = sample.apply(Seeds.derive(PILOT_SEED, i));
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
