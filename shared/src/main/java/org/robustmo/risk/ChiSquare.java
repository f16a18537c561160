package org.robustmo.risk;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/**
 * The worst case weights a value h by max(t − h, 0). If the values below t have probability P, mean
 * μ and variance σ², it lies on the ball's edge when t = μ + σ / √(P (1 + r) − 1).
 */
record ChiSquare(double radius) implements Divergence {
  ChiSquare {
    radius = Divergence.checkedRadius("chi2", radius);
  }

  @Override
  public boolean reaches(double mass) {
    return mass * radius >= (1 - mass) * (1 - Quantile.TOLERANCE);
  }

  /** Takes in the values from the lowest up, until t falls short of the next one. */
  @Override
  public DoubleUnaryOperator tilt(double[] values, Probabilities probabilities) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] masses = new double[sorted.length];
    for (int n = 0; n < values.length; n++) {
      masses[probabilities.areEqual() ? n : Arrays.binarySearch(sorted, values[n])] +=
          probabilities.get(n);
    }
    double mass = 0;
    double mean = 0;
    double squares = 0;
    for (int i = 0; ; i++) {
      if (masses[i] > 0) {
        double step = sorted[i] - mean;
        mass += masses[i];
        mean += step * (masses[i] / mass);
        squares += masses[i] * step * (sorted[i] - mean);
      }
      boolean last = i == sorted.length - 1;
      double room = last ? radius : mass * radius - (1 - mass);
      double limit = room > 0 ? mean + Math.sqrt(squares / mass / room) : Double.POSITIVE_INFINITY;
      if (last || limit <= sorted[i + 1]) {
        // Dividing by t keeps a huge one harmless.
        return x -> x == 0 ? 1 : Math.max(1 - x / limit, 0);
      }
    }
  }

  @Override
  public String toString() {
    return Term.print("chi2", radius);
  }
}
