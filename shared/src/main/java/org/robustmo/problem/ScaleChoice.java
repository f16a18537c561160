package org.robustmo.problem;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;

/**
 * Where a problem's scale comes from: the user's values, else the model's own, else a pilot sample.
 *
 * @param reference the user's reference
 * @param ideal the user's ideal
 * @param fallback the model's own scale
 * @param scaling whether gains are divided by the distance between the two points
 * @param fullPilot whether a pilot sample simulates each design in every scenario
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record ScaleChoice(
    double @Nullable [] reference,
    double @Nullable [] ideal,
    @Nullable Supplier<Scale> fallback,
    boolean scaling,
    boolean fullPilot) {
  static final ScaleChoice DEFAULT = new ScaleChoice(null, null, null, true, false);

  ScaleChoice withReference(double[] point) {
    return new ScaleChoice(point, ideal, fallback, scaling, fullPilot);
  }

  ScaleChoice withIdeal(double[] point) {
    return new ScaleChoice(reference, point, fallback, scaling, fullPilot);
  }

  ScaleChoice withFallback(Supplier<Scale> other) {
    return new ScaleChoice(reference, ideal, other, scaling, fullPilot);
  }

  ScaleChoice withScaling(boolean scaled) {
    return new ScaleChoice(reference, ideal, fallback, scaled, fullPilot);
  }

  ScaleChoice withFullPilot() {
    return new ScaleChoice(reference, ideal, fallback, scaling, true);
  }

  boolean needsPilot() {
    return fallback == null && (reference == null || ideal == null);
  }

  /** Works the scale out. */
  Scale resolve(List<Objective> objectives, PilotSample sample) {
    Scale scale;
    if (reference != null && ideal != null) {
      scale = Scale.of(objectives, reference, ideal);
    } else if (fallback != null) {
      // The model's ideal counts as seen, not stated, so that it never refuses the user's
      // reference.
      double[] chosen = reference != null ? reference : fallback.get().reference();
      scale = Scale.fit(objectives, chosen, ideal, List.of(Outcomes.of(fallback.get().ideal())));
    } else {
      scale = sample.scale(reference, ideal, fullPilot);
    }
    return scale.withScaling(scaling);
  }
}
