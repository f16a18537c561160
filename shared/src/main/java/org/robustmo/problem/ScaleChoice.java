package org.robustmo.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Seeds;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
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
    @Nullable Scale fallback,
    boolean scaling) {
  private static final int PILOT_DESIGNS = 64;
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
      double[] chosen = reference != null ? reference : fallback.reference();
      scale = Scale.fit(objectives, chosen, ideal, List.of(Outcomes.of(fallback.ideal())));
    } else {
      scale = Scale.fit(objectives, reference, ideal, pilot(model, scenarios));
    }
    return scale.withScaling(scaling);
  }

  private static <D> List<Outcomes> pilot(Model<D> model, Scenarios scenarios) {
    return IntStream.range(0, PILOT_DESIGNS)
        .mapToObj(i -> model.simulate(model.space().sample(Seeds.derive(PILOT_SEED, i)), scenarios))
        .toList();
  }
}
