package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustmo.value.RobustValue;

/** Fronts that are a union of boxes, each reaching from the reference to a corner. */
final class Corners {
  /** Beyond these, estimating the volume of designs that have many corners each is much quicker. */
  private static final int MOST_IN_THREE_OBJECTIVES = 3_000_000;

  private static final int MOST_IN_MORE = 60_000;

  private Corners() {}

  /**
   * The corners that beat the reference, as gains, if every design's front is such a union and
   * there are not too many. Some may be dominated.
   */
  static Optional<List<double[]>> of(List<RobustValue> designs) {
    List<double[]> corners = new ArrayList<>();
    for (RobustValue design : designs) {
      Optional<List<double[]>> own = design.corners();
      int limit = design.points().objectiveCount() <= 3 ? MOST_IN_THREE_OBJECTIVES : MOST_IN_MORE;
      if (own.isEmpty() || (own.get().size() > 1 && corners.size() + own.get().size() > limit)) {
        return Optional.empty();
      }
      own.get().stream().filter(Corners::beatsReference).forEach(corners::add);
    }
    return Optional.of(corners);
  }

  static boolean beatsReference(double[] point) {
    return Arrays.stream(point).allMatch(gain -> gain > 0);
  }

  /** One copy of each Pareto-maximal point. Takes O(n log n + n k) time, if k are kept. */
  static List<double[]> maximal(List<double[]> points) {
    List<double[]> sorted = new ArrayList<>(points);
    // In this order a point can be covered only by an earlier one.
    sorted.sort((a, b) -> Arrays.compare(b, a));
    List<double[]> kept = new ArrayList<>();
    for (double[] point : sorted) {
      int i = kept.size() - 1;
      while (i >= 0 && !covers(kept.get(i), point)) {
        i--;
      }
      if (i < 0) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** Whether a is at least b in every objective that b has. */
  static boolean covers(double[] a, double[] b) {
    for (int m = 0; m < b.length; m++) {
      if (a[m] < b[m]) {
        return false;
      }
    }
    return true;
  }
}
