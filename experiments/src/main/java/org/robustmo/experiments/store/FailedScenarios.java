package org.robustmo.experiments.store;

import java.io.Serializable;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.robustmo.outcome.Outcomes;

/**
 * The scenarios in which a design failed. With them, its outcomes can be kept as one value for
 * every scenario.
 */
public record FailedScenarios(BitSet penalised, BitSet skipped) implements Serializable {
  /** Those of these outcomes. */
  public static FailedScenarios of(Outcomes outcomes) {
    return new FailedScenarios(outcomes.penalised(), outcomes.skipped());
  }

  /** A column of the outcomes, with a 0 for each scenario that was skipped. */
  public double[] padded(double[] column) {
    double[] all = new double[column.length + skipped.cardinality()];
    for (int row = 0, n = skipped.nextClearBit(0);
        row < column.length;
        n = skipped.nextClearBit(n + 1)) {
      all[n] = column[row++];
    }
    return all;
  }

  /** The outcomes as they were, from {@linkplain #padded padded} ones. */
  public Outcomes restore(Outcomes padded) {
    int first = penalised.nextSetBit(0);
    return first < 0
        ? padded.skipping(skipped)
        : padded.penalising(
            penalised,
            IntStream.range(0, padded.objectiveCount())
                .mapToDouble(m -> padded.get(first, m))
                .toArray());
  }
}
