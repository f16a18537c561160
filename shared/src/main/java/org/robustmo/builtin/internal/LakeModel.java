package org.robustmo.builtin.internal;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;

/**
 * The shallow lake of Quinn, Reed and Keller (2017). A town releases phosphorus by a rule that
 * watches the lake's level, and above a critical level the lake stays polluted for good.
 */
public final class LakeModel {
  /** How many inflow traces the source averages over. */
  public static final int DEFAULT_TRACES = 100;

  private static final int YEARS = 100;
  private static final long TRACE_SEED = 2017;
  private static final double MIN_RELEASE = 0.01;
  private static final double MAX_RELEASE = 0.1;
  private static final double BENEFIT_OF_RELEASE = 0.4;
  private static final double ABRUPT_CUT = 0.02;

  /** A rule of two cubic radial basis functions, each with a centre, a radius and a weight. */
  private record Policy(double c1, double r1, double w1, double c2, double r2, double w2) {
    static Policy of(double[] x) {
      double total = x[2] + x[5];
      double share = total == 0 ? 0.5 : x[2] / total;
      return new Policy(x[0], x[1], share, x[3], x[4], 1 - share);
    }

    double release(double level) {
      double sum = term(level, c1, r1, w1) + term(level, c2, r2, w2);
      return Math.min(MAX_RELEASE, Math.max(MIN_RELEASE, sum));
    }

    private static double term(double level, double centre, double radius, double weight) {
      if (radius == 0 || weight == 0) {
        return 0;
      }
      double distance = Math.abs(level - centre) / radius;
      return weight * distance * distance * distance;
    }
  }

  /** Standard normal shocks to the natural inflow, by year and then trace. */
  private final double[][] shocks;

  /** Draws this many seeded inflow traces. */
  public LakeModel(int traces) {
    UniformRandomProvider random = Seeds.generator(TRACE_SEED);
    var normal = new NormalDistribution(null, 0, 1);
    shocks = new double[YEARS][traces];
    for (int trace = 0; trace < traces; trace++) {
      for (double[] year : shocks) {
        year[trace] = normal.inverseCumulativeProbability(random.nextDouble());
      }
    }
  }

  /** The benefit, phosphorus, inertia and reliability of a release rule. */
  public double[] simulate(double[] design, double[] scenario) {
    Policy policy = Policy.of(design);
    double b = scenario[0];
    double q = scenario[1];
    double mu = scenario[2];
    double spread = scenario[3] / mu;
    double logVariance = Math.log1p(spread * spread);
    double logMean = Math.log(mu) - logVariance / 2;
    double logDeviation = Math.sqrt(logVariance);
    double critical = criticalLevel(b, q);

    int traces = shocks[0].length;
    double[] levels = new double[traces];
    double[] releases = new double[traces];
    Arrays.fill(levels, scenario[5]);
    double discount = 1;
    double discountedRelease = 0;
    double peak = 0;
    int gentleSteps = 0;
    int cleanYears = 0;
    for (int year = 0; year < YEARS; year++) {
      double total = 0;
      for (int trace = 0; trace < traces; trace++) {
        double level = levels[trace];
        double release = policy.release(level);
        double inflow = Math.exp(logMean + logDeviation * shocks[year][trace]);
        double next = (1 - b) * level + recycling(level, q) + release + inflow;
        discountedRelease += discount * release;
        gentleSteps += year > 0 && releases[trace] - release < ABRUPT_CUT ? 1 : 0;
        cleanYears += next < critical ? 1 : 0;
        total += next;
        levels[trace] = next;
        releases[trace] = release;
      }
      peak = Math.max(peak, total / traces);
      discount *= scenario[4];
    }
    return new double[] {
      BENEFIT_OF_RELEASE * discountedRelease / traces,
      peak,
      gentleSteps / ((YEARS - 1.0) * traces),
      cleanYears / ((double) YEARS * traces)
    };
  }

  private static double recycling(double level, double q) {
    double power = Math.pow(level, q);
    return power / (1 + power);
  }

  /**
   * The lowest level at which recycling outweighs removal, or infinity if it never does. Recycling
   * per unit of phosphorus rises up to the level (q − 1)^(1/q), so bisection below that finds it.
   */
  public static double criticalLevel(double b, double q) {
    Check.that(q > 1, "the lake's q must be above 1, but is %s", q);
    double low = 0;
    double high = Math.pow(q - 1, 1 / q);
    if (recycling(high, q) < b * high) {
      return Double.POSITIVE_INFINITY;
    }
    while (high - low > 1e-14) {
      double middle = (low + high) / 2;
      if (recycling(middle, q) < b * middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
