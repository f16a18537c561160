package org.robustmo.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The fast non-dominated sorting of NSGA-II (Deb et al. 2002), in O(n²) comparisons. */
public final class NondominatedSorting {
  /** A strict partial order on positions. */
  @FunctionalInterface
  public interface Dominance {
    /** Whether the first dominates the second. */
    boolean holds(int first, int second);
  }

  private NondominatedSorting() {}

  /** The layers of points in which larger values are better. */
  public static List<int[]> layers(double[][] points) {
    return layers(points.length, (a, b) -> dominates(points[a], points[b]));
  }

  /** Sorts so many positions into layers, the best first. Each layer is in rising order. */
  public static List<int[]> layers(int count, Dominance dominance) {
    int[] dominators = new int[count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        dominators[b] += dominance.holds(a, b) ? 1 : 0;
      }
    }
    List<int[]> layers = new ArrayList<>();
    for (int left = count; left > 0; ) {
      int[] layer = IntStream.range(0, count).filter(i -> dominators[i] == 0).toArray();
      for (int a : layer) {
        dominators[a] = -1;
        for (int b = 0; b < count; b++) {
          dominators[b] -= dominators[b] > 0 && dominance.holds(a, b) ? 1 : 0;
        }
      }
      layers.add(layer);
      left -= layer.length;
    }
    return layers;
  }

  /** Whether the first point is nowhere smaller than the second, and somewhere larger. */
  public static boolean dominates(double[] first, double[] second) {
    boolean larger = false;
    for (int m = 0; m < first.length; m++) {
      if (first[m] < second[m]) {
        return false;
      }
      larger |= first[m] > second[m];
    }
    return larger;
  }
}
