package org.robustmo.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Finds the values of an objective, such as 1e20 or −9999, that a model gives in place of a result.
 * They are recognised by a jump in magnitude, which works even if they are the majority. Real
 * results can jump too, as when a dam is built or a dike breaks, so the jump must be a factor of 3
 * to a number such as 9999, 100 to a power of ten, and a million to any other.
 */
final class Penalties {
  private static final double SMALLEST = 999;

  /** Up to this magnitude a value may be a rounded 0, beside which any result would seem huge. */
  private static final double RESIDUE = 1e-6;

  private static final int FEWEST_ORDINARY = 3;

  private Penalties() {}

  /** The largest magnitude among the objective's values that is not a penalty. */
  static double largestOrdinary(List<Outcomes> designs, int objective) {
    // Magnitudes with one binary exponent have no jump between them, so nothing need be sorted.
    double[] least = new double[2 * Double.MAX_EXPONENT + 1];
    double[] most = new double[least.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] peaks = new double[designs.size()];
    for (int i = 0; i < peaks.length; i++) {
      Outcomes design = designs.get(i);
      for (int n = 0; n < design.size(); n++) {
        double magnitude = Math.abs(design.get(n, objective));
        int bin = Math.getExponent(magnitude) + Double.MAX_EXPONENT;
        least[bin] = Math.min(least[bin], magnitude);
        most[bin] = Math.max(most[bin], magnitude);
        peaks[i] = Math.max(peaks[i], magnitude);
      }
    }
    Supplier<DoubleStream> values =
        () -> designs.stream().flatMapToDouble(design -> Arrays.stream(design.column(objective)));
    double top = Arrays.stream(peaks).max().orElseThrow();
    double below = Double.NaN;
    for (int bin = 0; bin < least.length; bin++) {
      if (least[bin] <= most[bin]) {
        if (least[bin] >= SMALLEST && startsPenalties(below, least[bin], top, peaks, values)) {
          return below;
        }
        below = most[bin];
      }
    }
    return top;
  }

  /**
   * Whether penalties start at the magnitude {@code above}.
   *
   * @param below the next smaller magnitude, or NaN if there is none
   * @param top the largest magnitude of all
   * @param peaks each design's largest magnitude
   */
  private static boolean startsPenalties(
      double below, double above, double top, double[] peaks, Supplier<DoubleStream> values) {
    boolean typed = isNearPowerOfTen(above) && isNearPowerOfTen(top);
    if (above >= 1e15 && above > 1e9 * below && (typed || below > RESIDUE)) {
      return true;
    }
    double jump = !typed ? 1e6 : isAllNines(above) ? 3 : 100;
    if (!(above > jump * below)) {
      return false;
    }
    // If every design has such a value, it is a real outcome, and the reference must cover it.
    long spared = Arrays.stream(peaks).filter(peak -> peak <= below).count();
    DoubleStream ordinary = values.get().filter(value -> Math.abs(value) <= below);
    return (typed ? spared > 0 : 2 * spared > peaks.length && below > RESIDUE)
        && ordinary.distinct().limit(FEWEST_ORDINARY).count() == FEWEST_ORDINARY;
  }

  /** A penalty may have had a result or some noise added to it. */
  private static boolean isNearPowerOfTen(double magnitude) {
    double exponent = Math.log10(magnitude);
    return Math.abs(exponent - Math.rint(exponent)) < 1e-3;
  }

  private static boolean isAllNines(double magnitude) {
    return Math.floor(magnitude) + 1 == Math.pow(10, Math.rint(Math.log10(magnitude)));
  }
}
