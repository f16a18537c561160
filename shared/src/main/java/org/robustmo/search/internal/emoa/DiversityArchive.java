package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
  private static final class Member<T> {
    private final T design;
    private final double violation;

    /** Empty if the design is infeasible. */
    private final double[] point;

    /** How many members dominate it. Most have none, and so need no sorting. */
    private int dominators;

    Member(T design, Performance performance) {
      this.design = design;
      this.violation = performance.violation();
      this.point = performance.isFeasible() ? performance.riskValues() : NO_POINT;
    }

    boolean dominates(Member<T> other) {
      return violation == 0
          && other.violation == 0
          && NondominatedSorting.dominates(point, other.point);
    }
  }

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
      add(new Member<>(design, performance));
      if (members.size() > size) {
        remove(weakest());
      }
    }
  }

  /** Whether a design would stay if it were offered. */
  boolean wouldKeep(T design, Performance performance) {
    if (members.size() < size || size == 0) {
      return size > 0;
    }
    add(new Member<>(design, performance));
    boolean stays = weakest() < size;
    remove(size);
    return stays;
  }

  private void add(Member<T> added) {
    for (Member<T> member : members) {
      member.dominators += added.dominates(member) ? 1 : 0;
      added.dominators += member.dominates(added) ? 1 : 0;
    }
    members.add(added);
  }

  private void remove(int position) {
    Member<T> removed = members.remove(position);
    members.forEach(member -> member.dominators -= removed.dominates(member) ? 1 : 0);
  }

  /** The positions of the members of the last non-dominated layer, in rising order. */
  private int[] lastLayer() {
    int[] dominated =
        IntStream.range(0, members.size()).filter(i -> members.get(i).dominators > 0).toArray();
    if (dominated.length == 0) {
      return IntStream.range(0, members.size()).toArray();
    }
    List<int[]> layers = NondominatedSorting.layers(points(dominated));
    return Arrays.stream(layers.get(layers.size() - 1)).map(i -> dominated[i]).toArray();
  }

  private double[][] points(int[] positions) {
    return Arrays.stream(positions).mapToObj(i -> members.get(i).point).toArray(double[][]::new);
  }

  /** The most crowded member of the last non-dominated layer, or the newest of several. */
  private int weakest() {
    int infeasible = Performance.worstInfeasible(members.size(), i -> members.get(i).violation);
    if (infeasible >= 0) {
      return infeasible;
    }
    int[] last = lastLayer();
    double[] distances = Crowding.distances(points(last));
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
    return members.get(
            Performance.tournament(members.size(), i -> members.get(i).violation, random))
        .design;
  }

  /** The members, oldest first. */
  List<T> members() {
    return members.stream().map(member -> member.design).toList();
  }
}
