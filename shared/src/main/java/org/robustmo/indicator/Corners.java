package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;

/** Fronts that are a union of boxes, each reaching from the reference to a corner. */
final class Corners {
  private static final Set<Risk> WORST = Set.of(Risk.worst(), Risk.var(1), Risk.cvar(1));

  private Corners() {}

  /** Whether the design's front is such a union. */
  static boolean exist(RobustValue design) {
    Risk risk = design.risk();
    return risk.equals(Risk.best())
        || WORST.contains(risk)
        || (design.points().size() == 1 && risk instanceof Risk.Coherent);
  }

  /** The corners, as gains, of those designs that have them. Some may be dominated. */
  static List<double[]> of(List<RobustValue> designs) {
    List<double[]> corners = new ArrayList<>();
    for (RobustValue design : designs) {
      Gains points = design.points();
      if (WORST.contains(design.risk())) {
        corners.add(Robustness.rts(Risk.worst()).riskValues(points));
      } else if (exist(design)) {
        IntStream.range(0, points.size()).mapToObj(points::row).forEach(corners::add);
      }
    }
    return corners;
  }

  /** The points that beat the reference in every objective, and so enclose some volume. */
  static List<double[]> inside(List<double[]> points) {
    return points.stream()
        .filter(point -> Arrays.stream(point).allMatch(gain -> gain > 0))
        .toList();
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
