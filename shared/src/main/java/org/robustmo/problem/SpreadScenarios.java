package org.robustmo.problem;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.robustmo.internal.math.Vectors;
import org.robustmo.scenario.Scenarios;

/** Chooses a few scenarios that span the rest, by farthest-first traversal (Gonzalez 1985). */
final class SpreadScenarios {
  private SpreadScenarios() {}

  /**
   * The positions of at most so many scenarios. Each is the farthest from the mean and from those
   * before it, in units of the parameters' standard deviations. So the extremes come first.
   */
  static int[] of(Scenarios scenarios, int most) {
    var moments = new SummaryStatistics[scenarios.parameterCount()];
    Arrays.setAll(moments, d -> new SummaryStatistics());
    for (int n = 0; n < scenarios.size(); n++) {
      double[] values = scenarios.get(n);
      for (int d = 0; d < values.length; d++) {
        moments[d].addValue(values[d]);
      }
    }
    double[] units = Vectors.of(moments.length, d -> moments[d].getStandardDeviation());
    double[] last = Vectors.of(moments.length, d -> moments[d].getMean());
    double[] gaps = Vectors.of(scenarios.size(), n -> Double.POSITIVE_INFINITY);
    int[] chosen = new int[Math.min(most, scenarios.size())];
    for (int i = 0; i < chosen.length; i++) {
      for (int n = 0; n < gaps.length; n++) {
        gaps[n] = Math.min(gaps[n], squaredDistance(scenarios.get(n), last, units));
        chosen[i] = gaps[n] > gaps[chosen[i]] ? n : chosen[i];
      }
      gaps[chosen[i]] = -1;
      last = scenarios.get(chosen[i]);
    }
    return chosen;
  }

  private static double squaredDistance(double[] a, double[] b, double[] units) {
    double sum = 0;
    for (int d = 0; d < a.length; d++) {
      double step = units[d] > 0 && Double.isFinite(units[d]) ? (a[d] - b[d]) / units[d] : 0;
      sum += step * step;
    }
    return sum;
  }
}
