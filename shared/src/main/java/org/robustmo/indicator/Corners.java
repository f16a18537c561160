package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Gains;
import org.robustmo.value.RobustValue;

/** Fronts that are a union of boxes, each reaching from the reference to a corner. */
final class Corners {
  /**
   * With more corners than these, from designs that have many each, an estimate of the volume is
   * much quicker.
   */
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

  /** Families of corners that beat the reference, and whose boxes roughly cover the front. */
  static List<List<double[]>> covering(List<RobustValue> designs) {
    Optional<List<double[]>> exact = of(designs);
    if (exact.isPresent()) {
      return List.of(exact.get());
    }
    Stream<double[]> spikes = designs.stream().flatMap(Corners::towardsExtremes);
    return List.of(
        designs.stream().map(Corners::enclosing).filter(Corners::beatsReference).toList(),
        spikes.filter(Corners::beatsReference).toList());
  }

  /**
   * The corner of the box that holds a design's front under a coherent risk: its length along each
   * axis.
   */
  private static double[] enclosing(RobustValue design) {
    int objectives = design.points().objectiveCount();
    return Vectors.of(
        objectives, axis -> design.under(Vectors.of(objectives, m -> m == axis ? 1 : 0)));
  }

  /**
   * The points of a design's front that lie towards its best outcome in each objective, where the
   * front may have thin spikes.
   */
  private static Stream<double[]> towardsExtremes(RobustValue design) {
    Gains points = design.points();
    return IntStream.range(0, points.objectiveCount())
        .map(
            m ->
                IntStream.range(0, points.size())
                    .reduce((best, n) -> points.get(n, m) > points.get(best, m) ? n : best)
                    .orElseThrow())
        .distinct()
        .mapToObj(points::row)
        .filter(Corners::beatsReference)
        .map(best -> MathArrays.scale(design.under(best) / MathArrays.safeNorm(best), best));
  }

  static boolean beatsReference(double[] point) {
    return Arrays.stream(point).allMatch(gain -> gain > 0);
  }

  /**
   * One copy of each Pareto-maximal point. Corners in up to three objectives take O(n log n) time.
   * Otherwise it is O(n log n + n k), if k are kept.
   */
  static List<double[]> maximal(List<double[]> points) {
    List<double[]> sorted = new ArrayList<>(points);
    // In this order a point can be covered only by an earlier one.
    sorted.sort((a, b) -> Arrays.compare(b, a));
    if (sorted.stream().allMatch(point -> point.length == 3 && beatsReference(point))) {
      return maximalInThree(sorted);
    }
    List<double[]> kept = new ArrayList<>();
    for (double[] point : sorted) {
      int i = kept.size() - 1;
      // In two objectives the last point kept is the highest, so no other needs a look.
      int first = point.length <= 2 ? Math.max(0, i) : 0;
      while (i >= first && !covers(kept.get(i), point)) {
        i--;
      }
      if (i < first) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** Sweeps the first objective from its best value (Kung, Luccio and Preparata 1975). */
  private static List<double[]> maximalInThree(List<double[]> sorted) {
    var section = new Staircase();
    List<double[]> kept = new ArrayList<>();
    for (double[] point : sorted) {
      double[] rest = {point[1], point[2]};
      if (!section.covers(rest)) {
        section.add(rest);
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
