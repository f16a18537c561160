package org.robustmo.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/**
 * The weakly Pareto-minimal mean vectors over a family of distributions.
 *
 * <p>For a convex family, each vector of weights gives the point of the surface that minimises the
 * weighted sum: the mean under the risk's worst case for that sum. The weights form a triangulated
 * lattice, and the images of its cells are filled in, which covers the flat faces. The lattice's
 * outer layer is very slightly negative, which covers the faces that are only weakly minimal.
 */
final class LowerSurface {
  /** By number of objectives from 2: the divisions of the lattice of weights. */
  private static final int[] DIVISIONS = {256, 28, 12, 9};

  /**
   * By number of objectives from 2: the steps in which faces are filled, across the surface's
   * extent.
   */
  private static final int[] STEPS = {1024, 64, 16, 8};

  private static final double NUDGE = 1e-9;

  private final Gains gains;
  private final Risk.Concave risk;
  private final int objectives;
  private final int divisions;
  private final double[] spacing;

  /** The distinct points that the lattice gives, and which one each lattice point gives. */
  private final Map<List<Double>, Integer> vertexNumbers = new HashMap<>();

  private final List<double[]> vertices = new ArrayList<>();
  private final Map<Long, Integer> lattice = new LinkedHashMap<>();
  private final Set<Set<Integer>> filled = new HashSet<>();

  /** One point for each cell of a grid, so that slivers add no more than wide faces do. */
  private final Map<Long, double[]> fillers = new LinkedHashMap<>();

  private LowerSurface(Gains gains, Risk.Concave risk) {
    this.gains = gains;
    this.risk = risk;
    this.objectives = gains.objectiveCount();
    this.divisions = DIVISIONS[objectives - 2];
    this.spacing = new double[objectives];
  }

  static List<double[]> of(Gains gains, Risk.Concave risk) {
    if (risk instanceof Risk.FiniteFamily finite) {
      List<double[]> means =
          finite.family(gains.probabilities()).stream()
              .map(weights -> mean(gains, weights))
              .toList();
      return means.stream()
          .filter(point -> means.stream().noneMatch(other -> isBelow(other, point)))
          .toList();
    }
    if (gains.objectiveCount() == 1 || gains.size() == 1 || risk.equals(Risk.mean())) {
      return List.of(Robustness.rts(risk).riskValues(gains));
    }
    Check.that(
        gains.objectiveCount() - 2 < DIVISIONS.length,
        "the surface of dr(%s) is too large to sample in %d objectives; the limit is 5. Consider str(%s)",
        risk,
        gains.objectiveCount(),
        risk);
    return new LowerSurface(gains, risk).sample();
  }

  private static boolean isBelow(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(m -> a[m] < b[m]);
  }

  private static double[] mean(Gains gains, double[] distribution) {
    double[] mean = new double[gains.objectiveCount()];
    for (int n = 0; n < distribution.length; n++) {
      for (int m = 0; distribution[n] > 0 && m < mean.length; m++) {
        mean[m] += distribution[n] * gains.get(n, m);
      }
    }
    return mean;
  }

  private List<double[]> sample() {
    List<int[]> nodes = new ArrayList<>();
    compositions(new int[objectives], 0, divisions, parts -> nodes.add(parts.clone()));
    nodes.forEach(node -> lattice.put(key(node), vertexAt(node)));
    for (int m = 0; m < objectives; m++) {
      int axis = m;
      var extent = vertices.stream().mapToDouble(vertex -> vertex[axis]).summaryStatistics();
      spacing[m] =
          Math.max(
              (extent.getMax() - extent.getMin()) / STEPS[objectives - 2],
              NUDGE * Math.abs(extent.getMax()) + Double.MIN_NORMAL);
    }
    nodes.forEach(node -> walkCells(node, 0, new ArrayList<>()));
    return Stream.concat(vertices.stream(), fillers.values().stream()).toList();
  }

  /** Shows the action every way to share the total among the parts from this one on. */
  private static void compositions(int[] parts, int from, int total, Consumer<int[]> action) {
    if (from == parts.length - 1) {
      parts[from] = total;
      action.accept(parts);
      return;
    }
    for (parts[from] = 0; parts[from] <= total; parts[from]++) {
      compositions(parts, from + 1, total - parts[from], action);
    }
  }

  private long key(int[] node) {
    return Arrays.stream(node)
        .asLongStream()
        .reduce(0, (key, part) -> key * (divisions + 1) + part);
  }

  private int vertexAt(int[] node) {
    double[] sums = new double[gains.size()];
    for (int m = 0; m < objectives; m++) {
      double weight = node[m] == 0 ? -NUDGE : node[m] - 1 + NUDGE;
      for (int n = 0; n < sums.length; n++) {
        sums[n] += weight * gains.get(n, m);
      }
    }
    double[] worstCase = new double[sums.length];
    risk.value(sums, gains.probabilities(), worstCase);
    double[] vertex = mean(gains, worstCase);
    return vertexNumbers.computeIfAbsent(
        Arrays.stream(vertex).boxed().toList(),
        unseen -> {
          vertices.add(vertex);
          return vertices.size() - 1;
        });
  }

  /**
   * A cell of Kuhn's triangulation is a path that moves one unit across each boundary between
   * parts.
   */
  private void walkCells(int[] node, int crossed, List<Integer> path) {
    path.add(Objects.requireNonNull(lattice.get(key(node))));
    if (path.size() == objectives && filled.add(Set.copyOf(path))) {
      fill(path.stream().distinct().map(vertices::get).toList());
    }
    for (int boundary = 0; boundary < objectives - 1; boundary++) {
      if ((crossed & (1 << boundary)) == 0 && node[boundary + 1] > 0) {
        int[] next = node.clone();
        next[boundary]++;
        next[boundary + 1]--;
        walkCells(next, crossed | (1 << boundary), path);
      }
    }
    path.remove(path.size() - 1);
  }

  private void fill(List<double[]> corners) {
    double widest = 0;
    for (int m = 0; m < objectives; m++) {
      int axis = m;
      var extent = corners.stream().mapToDouble(corner -> corner[axis]).summaryStatistics();
      widest = Math.max(widest, (extent.getMax() - extent.getMin()) / spacing[m]);
    }
    int steps = (int) Math.ceil(widest);
    if (steps < 2) {
      return;
    }
    compositions(
        new int[corners.size()],
        0,
        steps,
        shares -> {
          double[] point = new double[objectives];
          long cell = 0;
          for (int m = 0; m < objectives; m++) {
            for (int c = 0; c < shares.length; c++) {
              point[m] += corners.get(c)[m] * shares[c] / steps;
            }
            cell = Seeds.derive(cell, Math.round(2 * (point[m] - vertices.get(0)[m]) / spacing[m]));
          }
          fillers.putIfAbsent(cell, point);
        });
  }
}
