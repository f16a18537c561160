package org.robustmo.problem;

import java.util.stream.IntStream;

/**
 * Takes the units and senses out of an algorithm's objectives.
 *
 * @param best the objectives at the ideal, which become 0
 * @param spans what then becomes 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
record Normalisation(double[] best, double[] spans) {
  double[] apply(double[] objectives) {
    return IntStream.range(0, best.length)
        .mapToDouble(m -> (objectives[m] - best[m]) / spans[m])
        .toArray();
  }

  double[] undo(double[] normalised) {
    return IntStream.range(0, best.length)
        .mapToDouble(m -> best[m] + normalised[m] * spans[m])
        .toArray();
  }
}
