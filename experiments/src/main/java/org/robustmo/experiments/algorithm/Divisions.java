package org.robustmo.experiments.algorithm;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * How finely the simplex is divided to give reference points (Das and Dennis, 1998).
 *
 * @param inner those of a second, shrunken layer (Deb and Jain, 2014); 0 for none
 */
public record Divisions(int outer, int inner) {
  /**
   * The finest that give no more points than the population. One layer has no point inside the
   * simplex until it has as many divisions as there are objectives. Below that there are two, if
   * they fit.
   */
  public static Divisions of(int objectives, int population) {
    int single = most(objectives, population);
    for (int outer = single; outer >= 1 && single < objectives; outer--) {
      int inner = Math.min(outer, most(objectives, population - points(objectives, outer)));
      if (inner > 0) {
        return new Divisions(outer, inner);
      }
    }
    return new Divisions(single, 0);
  }

  private static int most(int objectives, double room) {
    int divisions = 0;
    while (points(objectives, divisions + 1) <= room) {
      divisions++;
    }
    return divisions;
  }

  private static double points(int objectives, int divisions) {
    return CombinatoricsUtils.binomialCoefficientDouble(objectives + divisions - 1, divisions);
  }
}
