package org.robustmo.value.internal;

import java.util.Arrays;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * Lengths under any risk, from the length of every scenario. A concave risk's witness sums
 * q<sub>n</sub> z<sub>nm</sub> over the scenarios that objective m limits, q being the worst-case
 * distribution. Any other's is the point of the front.
 */
final class FullLengths implements Lengths {
  private final double[][] columns;
  private final Probabilities probabilities;
  private final Risk risk;
  private final double[] caps;

  FullLengths(double[][] columns, Probabilities probabilities, Risk risk) {
    this.columns = columns;
    this.probabilities = probabilities;
    this.risk = risk;
    this.caps = new double[columns.length];
    Arrays.setAll(caps, m -> risk.value(columns[m], probabilities));
  }

  @Override
  public Risk risk() {
    return risk;
  }

  @Override
  public double[] caps() {
    return caps;
  }

  @Override
  public double at(double[] u, Scratch scratch) {
    if (scratch.lengths.length != probabilities.size()) {
      scratch.lengths = new double[probabilities.size()];
      scratch.worstCase = new double[probabilities.size()];
    }
    double[] lengths = scratch.lengths;
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int m = 0; m < columns.length; m++) {
      double[] column = columns[m];
      double factor = u[m];
      if (Double.isFinite(factor)) {
        for (int n = 0; n < lengths.length; n++) {
          lengths[n] = Math.min(lengths[n], column[n] * factor);
        }
      }
    }
    if (risk instanceof Risk.Concave concave) {
      double length = concave.value(lengths, probabilities, scratch.worstCase);
      findPlane(u, scratch);
      return length;
    }
    double length = risk.value(lengths, probabilities);
    for (int m = 0; m < columns.length; m++) {
      scratch.witness[m] = length / u[m];
    }
    return length;
  }

  private void findPlane(double[] u, Scratch scratch) {
    Arrays.fill(scratch.witness, 0);
    for (int n = 0; n < scratch.lengths.length; n++) {
      if (scratch.worstCase[n] > 0) {
        int limiting = 0;
        while (limiting < columns.length - 1
            && columns[limiting][n] * u[limiting] != scratch.lengths[n]) {
          limiting++;
        }
        scratch.witness[limiting] += scratch.worstCase[n] * columns[limiting][n];
      }
    }
  }
}
