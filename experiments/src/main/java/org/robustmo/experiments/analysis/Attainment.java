package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The empirical attainment function of one algorithm's robust fronts (Grunert da Fonseca, Fonseca
 * and Hall, 2001): the share of its runs whose front reaches a point.
 *
 * <p>A robust front is a length in each direction from the reference, and it reaches every point
 * that is no further out. So the surface that k runs attain is the k-th longest length.
 */
public final class Attainment {
  /** The lengths in one direction that are above the first and up to the second. */
  public record Interval(double from, double to) {}

  /** By direction, the runs' lengths from the longest down. */
  private final double[][] lengths;

  /** Takes each run's length in the same directions. */
  public Attainment(List<double[]> fronts) {
    lengths = new double[fronts.get(0).length][];
    for (int direction = 0; direction < lengths.length; direction++) {
      int k = direction;
      lengths[k] = fronts.stream().mapToDouble(front -> front[k]).sorted().toArray();
      ArrayUtils.reverse(lengths[k]);
    }
  }

  /** The number of runs. */
  public int runs() {
    return lengths[0].length;
  }

  /** What one run or more attains, by direction. */
  public double[] best() {
    return surface(1);
  }

  /** What half of the runs or more attain. */
  public double[] median() {
    return surface((runs() + 1) / 2);
  }

  /** What every run attains. */
  public double[] worst() {
    return surface(runs());
  }

  private double[] surface(int count) {
    return Arrays.stream(lengths).mapToDouble(sorted -> sorted[count - 1]).toArray();
  }

  /**
   * Where in one direction this share of runs exceeds the other's by more than a margin, from the
   * reference outwards.
   */
  public List<Interval> lead(Attainment other, int direction, double margin) {
    double[] own = lengths[direction];
    double[] rival = other.lengths[direction];
    List<Interval> intervals = new ArrayList<>();
    int reaching = own.length;
    int rivalsReaching = rival.length;
    for (double from = 0; reaching > 0; ) {
      double to =
          rivalsReaching > 0
              ? Math.min(own[reaching - 1], rival[rivalsReaching - 1])
              : own[reaching - 1];
      // One division, so that a difference of just the margin is not rounded above it.
      double difference =
          ((double) reaching * rival.length - (double) rivalsReaching * own.length)
              / ((double) own.length * rival.length);
      if (to > from && difference > margin) {
        boolean continues =
            !intervals.isEmpty() && intervals.get(intervals.size() - 1).to() == from;
        intervals.add(
            new Interval(continues ? intervals.remove(intervals.size() - 1).from() : from, to));
      }
      if (own[reaching - 1] == to) {
        reaching--;
      } else {
        rivalsReaching--;
      }
      from = Math.max(from, to);
    }
    return intervals;
  }
}
