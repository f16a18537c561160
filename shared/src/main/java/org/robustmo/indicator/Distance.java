package org.robustmo.indicator;

import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;
import org.robustmo.value.Scalarisation;

/** IGD's scalarisation, −‖target − gain‖<sub>p</sub><sup>q</sup>. Its preference is the target. */
record Distance(double p, double q, boolean shortfallOnly) implements Scalarisation {
  Distance {
    Check.that(
        p > 0 && Double.isFinite(p), "p in igd(p, q) must be above 0, but is %s", Numbers.exact(p));
    Check.that(
        q > 0 && Double.isFinite(q), "q in igd(p, q) must be above 0, but is %s", Numbers.exact(q));
  }

  @Override
  public double value(double[] gain, double[] target, double[] ideal) {
    double norm = p == 2 ? euclidean(gain, target) : general(gain, target);
    return q == 1 ? -norm : -StrictMath.pow(norm, q);
  }

  private double euclidean(double[] gain, double[] target) {
    double sum = 0;
    for (int m = 0; m < gain.length; m++) {
      double gap = gap(gain[m], target[m]);
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** Divides by the largest gap first, so that a large p neither overflows nor underflows. */
  private double general(double[] gain, double[] target) {
    double largest = 0;
    for (int m = 0; m < gain.length; m++) {
      largest = Math.max(largest, gap(gain[m], target[m]));
    }
    double sum = 0;
    for (int m = 0; largest > 0 && m < gain.length; m++) {
      sum += StrictMath.pow(gap(gain[m], target[m]) / largest, p);
    }
    return largest * StrictMath.pow(sum, 1 / p);
  }

  private double gap(double gain, double target) {
    return shortfallOnly ? Math.max(target - gain, 0) : Math.abs(target - gain);
  }

  @Override
  public boolean isConcave() {
    return p >= 1 && q >= 1;
  }
}
