package org.robustmo.value;

import org.robustmo.internal.Check;
import org.robustmo.internal.math.Norm;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;

/** The scalarisations whose preference is a vector of weights. */
final class Weighted {
  private Weighted() {}

  record Linear() implements Scalarisation {
    @Override
    public double value(double[] gain, double[] weights, double[] ideal) {
      return Vectors.dot(gain, weights);
    }

    @Override
    public boolean isConcave() {
      return true;
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public String toString() {
      return "linear";
    }
  }

  record Chebyshev(double augmentation) implements Scalarisation {
    Chebyshev {
      Check.that(
          augmentation >= 0 && Double.isFinite(augmentation),
          "the argument of chebyshev must be 0 or more, but is %s",
          Numbers.exact(augmentation));
    }

    @Override
    public double value(double[] gain, double[] weights, double[] ideal) {
      double largest = Double.NEGATIVE_INFINITY;
      double sum = 0;
      for (int m = 0; m < gain.length; m++) {
        double shortfall = weights[m] * (ideal[m] - gain[m]);
        largest = Math.max(largest, shortfall);
        sum += shortfall;
      }
      return -largest - augmentation * sum;
    }

    @Override
    public boolean isConcave() {
      return true;
    }

    @Override
    public boolean isMonotone() {
      return true;
    }

    @Override
    public String toString() {
      return augmentation == 0 ? "chebyshev" : Term.print("chebyshev", augmentation);
    }
  }

  record Lp(Norm norm) implements Scalarisation {
    @Override
    public double value(double[] gain, double[] weights, double[] ideal) {
      return -norm.of(gain.length, m -> weights[m] * (ideal[m] - gain[m]));
    }

    @Override
    public boolean isConcave() {
      return norm.isConvex();
    }

    @Override
    public String toString() {
      return norm.q() == 1 ? Term.print("lp", norm.p()) : Term.print("lp", norm.p(), norm.q());
    }
  }
}
