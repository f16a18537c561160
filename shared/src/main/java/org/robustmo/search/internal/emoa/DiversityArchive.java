package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;

/**
 * Designs that are selected as in a steady-state NSGA-II (Deb et al. 2002), by the dominance and
 * the crowding of their risk values. It keeps the ends and the sparse parts of a front, even while
 * they lie outside the reference or add next to nothing to the indicator. Its choices depend only
 * on its members and their order.
 *
 * @param <T> what stands for a design
 */
final class DiversityArchive<T> {
  /** The point is empty if the design is infeasible. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Member<T>(T design, double violation, double[] point) {}

  private static final double[] NO_POINT = {};

  private final int size;
  private final List<Member<T>> members = new ArrayList<>();

  /** An archive of size 0 takes nothing. */
  DiversityArchive(int size) {
    this.size = size;
  }

  /** Adds the design and, if the archive is then too large, drops its weakest member. */
  void offer(T design, Performance performance) {
    if (size > 0) {
      members.add(member(design, performance));
      if (members.size() > size) {
        members.remove(weakest());
      }
    }
  }

  /** Whether a design would stay if it were offered. */
  boolean wouldKeep(T design, Performance performance) {
    if (members.size() < size || size == 0) {
      return size > 0;
    }
    members.add(member(design, performance));
    boolean stays = weakest() < size;
    members.remove(size);
    return stays;
  }

  private Member<T> member(T design, Performance performance) {
    return new Member<>(
        design,
        performance.violation(),
        performance.isFeasible() ? performance.riskValues() : NO_POINT);
  }

  /** The most crowded member of the last non-dominated layer, or the newest of several. */
  private int weakest() {
    int infeasible = Performance.worstInfeasible(members.size(), i -> members.get(i).violation());
    if (infeasible >= 0) {
      return infeasible;
    }
    double[][] points = members.stream().map(Member::point).toArray(double[][]::new);
    List<int[]> layers = NondominatedSorting.layers(points);
    int[] last = layers.get(layers.size() - 1);
    double[] distances =
        Crowding.distances(Arrays.stream(last).mapToObj(i -> points[i]).toArray(double[][]::new));
    int weakest = 0;
    for (int i = 1; i < last.length; i++) {
      weakest = distances[i] <= distances[weakest] ? i : weakest;
    }
    return last[weakest];
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  /** A binary tournament, which is won by breaking the constraints less. */
  T parent(IntUnaryOperator random) {
    return members
        .get(Performance.tournament(members.size(), i -> members.get(i).violation(), random))
        .design();
  }

  /** The members, oldest first. */
  List<T> members() {
    return members.stream().map(Member::design).toList();
  }
}
