package org.robustmo.value.internal;

import java.util.Arrays;
import org.robustmo.internal.math.Vectors;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * Lengths under any risk, from the length of every scenario. A concave risk's witness sums
 * q<sub>n</sub> z<sub>nm</sub> over the scenarios that objective m limits, q being the worst-case
 * distribution. Any other's is the point of the front.
 */
final class FullLengths extends Lengths {
  /** With more, one objective hardly ever limits every scenario. */
  private static final int MOST_OBJECTIVES_COMPARED = 6;

  private final double[][] columns;
  private final Probabilities probabilities;

  /**
   * While u<sub>m</sub> is at most [m][k] times u<sub>k</sub>, objective k limits no scenario more
   * than m does. Empty if that says nothing of the risk.
   */
  private final double[][] ratios;

  FullLengths(double[][] columns, Probabilities probabilities, Risk risk) {
    super(risk, columns.length);
    this.columns = columns;
    this.probabilities = probabilities;
    Arrays.setAll(caps, m -> risk.value(columns[m], probabilities));
    boolean helps =
        risk instanceof Risk.Concave
            && columns.length <= MOST_OBJECTIVES_COMPARED
            && Arrays.stream(columns).allMatch(FullLengths::isNeverNegative);
    this.ratios = new double[helps ? columns.length : 0][columns.length];
    for (int m = 0; m < ratios.length; m++) {
      for (int k = 0; k < ratios.length; k++) {
        ratios[m][k] = k == m ? 1 : leastRatio(columns[k], columns[m]);
      }
    }
  }

  private static boolean isNeverNegative(double[] values) {
    for (double value : values) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  private static double leastRatio(double[] over, double[] under) {
    double least = Double.POSITIVE_INFINITY;
    for (int n = 0; n < over.length; n++) {
      // A ratio of two zeros is NaN, and rightly sets no limit.
      double ratio = over[n] / under[n];
      if (ratio < least) {
        least = ratio;
      }
    }
    return least;
  }

  /** The objective that limits every scenario in this direction, or −1. */
  private int onlyLimit(double[] u) {
    for (int m = 0; m < ratios.length; m++) {
      int k = 0;
      while (k < u.length && u[m] <= ratios[m][k] * u[k]) {
        k++;
      }
      if (k == u.length && Double.isFinite(u[m])) {
        return m;
      }
    }
    return -1;
  }

  @Override
  double at(double[] u, Scratch scratch) {
    int only = onlyLimit(u);
    if (only >= 0) {
      Arrays.fill(scratch.witness, 0);
      scratch.witness[only] = caps[only];
      return caps[only] * u[only];
    }
    if (scratch.lengths.length != probabilities.size()) {
      scratch.lengths = new double[probabilities.size()];
      scratch.worstCase = new double[probabilities.size()];
    }
    double[] lengths = scratch.lengths;
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int m = 0; m < columns.length; m++) {
      if (Double.isFinite(u[m])) {
        Vectors.lower(lengths, columns[m], u[m]);
      }
    }
    if (risk instanceof Risk.Concave concave) {
      double length = concave.value(lengths, probabilities, scratch.worstCase);
      if (!scratch.skipsWitness) {
        findPlane(u, lengths, scratch);
      }
      return length;
    }
    double length = risk.value(lengths, probabilities);
    scratch.witnessFront(length, u);
    return length;
  }

  private void findPlane(double[] u, double[] lengths, Scratch scratch) {
    // Each objective takes what probability is left to the scenarios that it limits. Which those
    // are is too irregular to branch on.
    double[] left = scratch.worstCase;

    int last = columns.length - 1;
    for (int m = 0; m < last; m++) {
      double[] column = columns[m];
      double factor = u[m];
      double sum = 0;
      for (int n = 0; n < left.length; n++) {
        long gap = Double.doubleToRawLongBits(Math.abs(column[n] * factor - lengths[n]));
        long onesIfNoGap = (gap - 1) >> 63;
        double share = Double.longBitsToDouble(Double.doubleToRawLongBits(left[n]) & onesIfNoGap);
        left[n] -= share;
        sum += share * column[n];
      }
      scratch.witness[m] = sum;
    }
    scratch.witness[last] = Vectors.dot(left, columns[last]);
  }
}
