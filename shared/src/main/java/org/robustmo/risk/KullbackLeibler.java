package org.robustmo.risk;

import java.util.function.DoubleUnaryOperator;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/** The worst case weights a value h by exp(−β h), with the β that puts it on the ball's edge. */
record KullbackLeibler(double radius) implements Divergence {
  private static final int MOST_STEPS = 200;

  KullbackLeibler {
    radius = Divergence.checkedRadius("kl", radius);
  }

  @Override
  public boolean reaches(double mass) {
    return radius >= -Math.log(mass);
  }

  /** Newton's method on log β, kept inside a shrinking bracket. The divergence rises with β. */
  @Override
  public DoubleUnaryOperator tilt(double[] values, Probabilities probabilities) {
    double low = -60;
    double high = 700;
    double logBeta = Math.max(low, Math.log(4 * Math.sqrt(2 * radius)));
    for (int step = 0; step < MOST_STEPS; step++) {
      double beta = Math.exp(logBeta);
      double total = 0;
      double first = 0;
      double second = 0;
      for (int n = 0; n < values.length; n++) {
        double exponent = beta * values[n];
        double weight = probabilities.get(n) * Math.exp(-exponent);
        total += weight;
        first += weight * exponent;
        second += weight * exponent * exponent;
      }
      double mean = first / total;
      double excess = -mean - Math.log(total) - radius;
      if (excess > 0) {
        high = logBeta;
      } else {
        low = logBeta;
      }
      double newton = logBeta - excess / (second / total - mean * mean);
      if (Math.abs(newton - logBeta) < 1e-12 || high - low < 1e-12) {
        break;
      }
      boolean trusted = newton > low && newton < high && Math.abs(newton - logBeta) < 4;
      logBeta = trusted ? newton : Math.max(logBeta - 4, Math.min(logBeta + 4, (low + high) / 2));
    }
    double beta = Math.exp(logBeta);
    return x -> Math.exp(-beta * x);
  }

  @Override
  public String toString() {
    return Term.print("kl", radius);
  }
}
