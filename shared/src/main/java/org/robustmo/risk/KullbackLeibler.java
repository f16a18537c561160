package org.robustmo.risk;

import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Term;

/** The worst case weights a value h by exp(−β h), with the β that puts it on the ball's edge. */
record KullbackLeibler(double radius) implements Divergence {
  private static final int MOST_STEPS = 200;

  /** Halley's method cubes the error, so that after a step this short only rounding is left. */
  private static final double LAST_STEP = 2e-5;

  KullbackLeibler {
    radius = Divergence.checkedRadius("kl", radius);
  }

  @Override
  public boolean reaches(double mass) {
    return radius >= -Math.log(mass);
  }

  /** Halley's method on log β, kept inside a shrinking bracket. The divergence rises with β. */
  @Override
  public void tilt(double[] values, double[] probabilities, double[] weights) {
    double low = -60;
    double high = 700;
    double logBeta =
        Math.max(low, Math.min(high, Math.log(guess(Cumulants.of(values, probabilities, 1)))));
    for (int step = 0; step < MOST_STEPS && high - low > 1e-12; step++) {
      double beta = Math.exp(logBeta);
      weigh(values, probabilities, beta, weights);
      Cumulants tilted = Cumulants.of(values, weights, beta);
      double excess = -tilted.mean() - Math.log(tilted.mass()) - radius;
      if (excess > 0) {
        high = logBeta;
      } else {
        low = logBeta;
      }
      double newton = -excess / tilted.variance();
      double change =
          newton / Math.max(0.5, 1 + newton * (1 - tilted.third() / tilted.variance() / 2));
      if (Math.abs(change) * Math.max(1, beta / 4) < LAST_STEP) {
        adjust(values, beta * Math.expm1(change), weights);
        return;
      }
      double next = logBeta + change;
      boolean trusted = next > low && next < high && Math.abs(change) < 4;
      logBeta = trusted ? next : Math.max(logBeta - 4, Math.min(logBeta + 4, (low + high) / 2));
      if (Math.abs(change) < 1e-12) {
        break;
      }
    }
    weigh(values, probabilities, Math.exp(logBeta), weights);
  }

  /** Solves r = β² κ₂ / 2 − β³ κ₃ / 3 roughly, which is the start of the divergence's series. */
  private double guess(Cumulants given) {
    double beta = Math.sqrt(2 * radius / given.variance());
    double correction = beta * given.third() / given.variance() / 3;
    return Math.abs(correction) < 0.5 ? beta * (1 + correction) : 4 * Math.sqrt(2 * radius);
  }

  private static void weigh(
      double[] values, double[] probabilities, double beta, double[] weights) {
    Vectors.decay(values, beta, 1, weights);
    Vectors.multiply(weights, probabilities);
  }

  /** Changes β by so little that a cubic gives the further factor. */
  private static void adjust(double[] values, double change, double[] weights) {
    for (int n = 0; n < weights.length; n++) {
      double x = change * values[n];
      weights[n] *= 1 - x * (1 - x * (0.5 - x * (1.0 / 6)));
    }
  }

  /**
   * The total of some weights, and under them the first three cumulants of the values times a
   * factor.
   */
  private record Cumulants(double mass, double mean, double variance, double third) {
    static Cumulants of(double[] values, double[] weights, double factor) {
      double mass = 0;
      double first = 0;
      double second = 0;
      double third = 0;
      for (int n = 0; n < values.length; n++) {
        double x = factor * values[n];
        double term = weights[n] * x;
        mass += weights[n];
        first += term;
        second += term * x;
        third += term * x * x;
      }
      double mean = first / mass;
      double variance = second / mass - mean * mean;
      return new Cumulants(
          mass, mean, variance, third / mass - mean * (3 * variance + mean * mean));
    }
  }

  @Override
  public String toString() {
    return Term.print("kl", radius);
  }
}
