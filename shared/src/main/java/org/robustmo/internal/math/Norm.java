package org.robustmo.internal.math;

import java.util.function.IntToDoubleFunction;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/** The q-th power of the p-norm. */
public record Norm(double p, double q) {
  /** Refuses exponents that are not finite and above 0. */
  public Norm {
    Check.that(
        p > 0 && Double.isFinite(p),
        "the exponent p of a distance must be above 0, but is %s",
        Numbers.exact(p));
    Check.that(
        q > 0 && Double.isFinite(q),
        "the power q of a distance must be above 0, but is %s",
        Numbers.exact(q));
  }

  /** The value for the vector with these components. */
  public double of(int size, IntToDoubleFunction component) {
    double norm = p == 2 ? euclidean(size, component) : general(size, component);
    return q == 1 ? norm : q == 2 ? norm * norm : StrictMath.pow(norm, q);
  }

  /** Whether it is a convex function of the vector. */
  public boolean isConvex() {
    return p >= 1 && q >= 1;
  }

  private static double euclidean(int size, IntToDoubleFunction component) {
    double sum = 0;
    for (int m = 0; m < size; m++) {
      double value = component.applyAsDouble(m);
      sum += value * value;
    }
    return Math.sqrt(sum);
  }

  /** Divides by the largest component first, so that a large p neither overflows nor underflows. */
  private double general(int size, IntToDoubleFunction component) {
    double largest = 0;
    for (int m = 0; m < size; m++) {
      largest = Math.max(largest, Math.abs(component.applyAsDouble(m)));
    }
    double sum = 0;
    for (int m = 0; largest > 0 && m < size; m++) {
      sum += StrictMath.pow(Math.abs(component.applyAsDouble(m)) / largest, p);
    }
    return largest * StrictMath.pow(sum, 1 / p);
  }
}
