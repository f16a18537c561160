package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The region that a few points weakly dominate, larger being better, and what becomes of
 * independent normal variables that are confined to it.
 *
 * <p>By inclusion and exclusion it is a signed sum of orthants, each below a corner. There are
 * fewer than 2 to the power of the number of points, in any number of objectives. Their
 * probabilities are compared as logarithms, so a mean far outside the region loses no accuracy.
 */
final class DominatedRegion {
  private final List<double[]> points;

  /** For each orthant: which point gives each coordinate of its corner, and how often it counts. */
  private final int[][] corners;

  private final int[] counts;

  /**
   * The logarithm of the region's probability, and the moments in it, in standard deviations from
   * the means.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Moments(double logProbability, double[] means, double[][] products) {}

  /** For one or more points. */
  DominatedRegion(List<double[]> points) {
    this.points = points;
    int objectives = points.get(0).length;
    Map<List<Integer>, Integer> orthants = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      for (var orthant : new LinkedHashMap<>(orthants).entrySet()) {
        List<Integer> corner = new ArrayList<>(orthant.getKey());
        for (int m = 0; m < objectives; m++) {
          corner.set(m, points.get(i)[m] < points.get(corner.get(m))[m] ? i : corner.get(m));
        }
        orthants.merge(corner, -orthant.getValue(), Integer::sum);
      }
      orthants.merge(Collections.nCopies(objectives, i), 1, Integer::sum);
      orthants.values().removeIf(count -> count == 0);
    }
    this.corners =
        orthants.keySet().stream()
            .map(corner -> corner.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    this.counts = orthants.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** Those of normal variables with these means, and these standard deviations above 0. */
  Moments moments(double[] means, double[] deviations) {
    int objectives = means.length;
    double[][] limits = new double[objectives][points.size()];
    double[][] logs = new double[objectives][points.size()];
    double[][] ratios = new double[objectives][points.size()];
    for (int m = 0; m < objectives; m++) {
      for (int i = 0; i < points.size(); i++) {
        double limit = (points.get(i)[m] - means[m]) / deviations[m];
        double scaled = Erfcx.value(-limit / Math.sqrt(2));
        limits[m][i] = limit;
        logs[m][i] =
            limit < 0
                ? Math.log(scaled / 2) - limit * limit / 2
                : Math.log1p(-Erfc.value(limit / Math.sqrt(2)) / 2);
        // The density over the probability: the inverse Mills ratio.
        ratios[m][i] = Math.sqrt(2 / Math.PI) / scaled;
      }
    }
    double[] logWeights = new double[corners.length];
    for (int j = 0; j < corners.length; j++) {
      for (int m = 0; m < objectives; m++) {
        logWeights[j] += logs[m][corners[j][m]];
      }
    }
    double largest = Arrays.stream(logWeights).max().orElseThrow();
    double total = 0;
    double[] first = new double[objectives];
    double[][] second = new double[objectives][objectives];
    for (int j = 0; j < corners.length; j++) {
      int[] corner = corners[j];
      double weight = counts[j] * Math.exp(logWeights[j] - largest);
      total += weight;
      for (int m = 0; m < objectives; m++) {
        double ratio = ratios[m][corner[m]];
        first[m] -= weight * ratio;
        for (int k = 0; k < objectives; k++) {
          second[m][k] +=
              weight * (k == m ? 1 - limits[m][corner[m]] * ratio : ratio * ratios[k][corner[k]]);
        }
      }
    }
    for (double[] row : second) {
      MathArrays.scaleInPlace(1 / total, row);
    }
    return new Moments(largest + Math.log(total), MathArrays.scale(1 / total, first), second);
  }
}
