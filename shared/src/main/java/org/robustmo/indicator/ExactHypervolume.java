package org.robustmo.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The exact volume of a union of boxes that reach from the origin to positive corners.
 *
 * <p>Up to three dimensions it sweeps a staircase, in O(n log n) time. Above that it sweeps the
 * last axis, and finds what each corner adds to the cross-section one dimension lower.
 */
final class ExactHypervolume {
  /** The most corners that stay quick in 5, 6, … dimensions, where the time grows exponentially. */
  private static final int[] QUICK = {1500, 500, 200, 110, 65, 50, 35, 30};

  private static final int QUICK_IN_ANY_DIMENSION = 18;
  private static final int MOST_WORTH_FILTERING = 50_000;

  private ExactHypervolume() {}

  /** The volume, unless there are more than four dimensions and too many corners. */
  static OptionalDouble ifQuick(List<double[]> corners, int dimensions) {
    if (dimensions <= 4) {
      return OptionalDouble.of(volume(corners, dimensions));
    }
    if (corners.size() > MOST_WORTH_FILTERING) {
      return OptionalDouble.empty();
    }
    List<double[]> maximal = Corners.maximal(corners);
    return isQuick(maximal.size(), dimensions)
        ? OptionalDouble.of(volume(maximal, dimensions))
        : OptionalDouble.empty();
  }

  /** Whether the volume of so many corners is quick to work out, whatever they are. */
  static boolean isQuick(int corners, int dimensions) {
    return dimensions <= 4
        || corners
            <= (dimensions - 5 < QUICK.length ? QUICK[dimensions - 5] : QUICK_IN_ANY_DIMENSION);
  }

  /**
   * The volume of the first point, of the first two, and so on. They need not beat the reference.
   */
  static double[] runningVolumes(List<double[]> points, int dimensions) {
    ToDoubleFunction<double[]> union = dimensions <= 2 ? new Staircase()::add : new Section()::add;
    double[] volumes = new double[points.size()];
    double volume = 0;
    for (int i = 0; i < volumes.length; i++) {
      volume += Corners.beatsReference(points.get(i)) ? union.applyAsDouble(points.get(i)) : 0;
      volumes[i] = volume;
    }
    return volumes;
  }

  /** The volume, however long it takes. */
  static double volume(List<double[]> corners, int dimensions) {
    int last = dimensions - 1;
    List<double[]> tallestFirst = new ArrayList<>(corners);
    tallestFirst.sort(
        (a, b) -> a[last] != b[last] ? Double.compare(b[last], a[last]) : Arrays.compare(b, a));
    ToDoubleFunction<double[]> section =
        dimensions <= 3 ? new Staircase()::add : new Section()::add;
    double volume = 0;
    for (double[] corner : tallestFirst) {
      volume += corner[last] * section.applyAsDouble(Arrays.copyOf(corner, last));
    }
    return volume;
  }

  /** A growing union of boxes in three or more dimensions. */
  private static final class Section {
    private final List<double[]> corners = new ArrayList<>();

    /** Adds a box, and returns the volume that is new. */
    double add(double[] corner) {
      for (double[] other : corners) {
        if (Corners.covers(other, corner)) {
          return 0;
        }
      }
      List<double[]> overlaps = new ArrayList<>();
      for (double[] other : corners) {
        double[] overlap = new double[corner.length];
        Arrays.setAll(overlap, m -> Math.min(corner[m], other[m]));
        insert(overlaps, overlap);
      }
      insert(corners, corner);
      double box = Arrays.stream(corner).reduce(1, (a, b) -> a * b);
      return Math.max(0, box - volume(overlaps, corner.length));
    }

    private static void insert(List<double[]> maximal, double[] corner) {
      for (double[] other : maximal) {
        if (Corners.covers(other, corner)) {
          return;
        }
      }
      maximal.removeIf(other -> Corners.covers(corner, other));
      maximal.add(corner);
    }
  }
}
