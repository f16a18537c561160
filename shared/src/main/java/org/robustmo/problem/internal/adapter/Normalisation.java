package org.robustmo.problem.internal.adapter;

import java.util.Arrays;
import org.robustmo.internal.math.Vectors;

/**
 * Takes the units and senses out of an algorithm's objectives.
 *
 * @param best the objectives at the ideal, which become 0
 * @param spans what then becomes 1
 * @param penalty the share of each objective's excess over {@link #FAR} that is added to them all
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
public record Normalisation(double[] best, double[] spans, double penalty) {
  /** As far behind the reference as the reference is behind the ideal. */
  private static final double FAR = 2;

  private static final double PENALTY = 0.1;

  /** Without a penalty. */
  public Normalisation(double[] best, double[] spans) {
    this(best, spans, 0);
  }

  /** With the penalty, or without it. */
  public Normalisation withBoundedTradeOffs(boolean bounded) {
    return new Normalisation(best, spans, bounded ? PENALTY : 0);
  }

  /** The objectives without their units. */
  public double[] apply(double[] objectives) {
    double[] values = new double[best.length];
    double added = 0;
    for (int m = 0; m < values.length; m++) {
      values[m] = (objectives[m] - best[m]) / spans[m];
      added += penalty * Math.max(0, values[m] - FAR);
    }
    for (int m = 0; m < values.length && added > 0; m++) {
      values[m] += added;
    }
    return values;
  }

  /** The inverse of {@link #apply}, up to rounding. */
  public double[] undo(double[] normalised) {
    // The objectives that were too far are the largest k, for the k that gives the largest excess.
    double[] sorted = Arrays.stream(normalised).sorted().toArray();
    double excess = 0;
    double sum = 0;
    for (int k = 1; k <= sorted.length && penalty > 0; k++) {
      sum += sorted[sorted.length - k] - FAR;
      excess = Math.max(excess, sum / (1 + k * penalty));
    }
    double added = penalty * excess;
    return Vectors.of(best.length, m -> best[m] + (normalised[m] - added) * spans[m]);
  }
}
