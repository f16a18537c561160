package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.robustmo.value.internal.SearchValues;

/**
 * A population of fixed size that keeps the designs which serve a robust indicator best. Infeasible
 * members go first, the worst first. Its choices depend only on its members and their order.
 *
 * @param <T> what stands for a design
 */
final class IndicatorSelection<T> {
  /** A member has a row if it is feasible. */
  private record Member<T>(T design, double violation, ContributionTable.@Nullable Row row) {}

  private final Valuation valuation;
  private final ContributionTable contributions;
  private final List<Member<T>> members = new ArrayList<>();
  private int size;

  /** The table's margin, until the members change. */
  private OptionalDouble margin = OptionalDouble.empty();

  IndicatorSelection(int size, Valuation valuation) {
    this.size = size;
    this.valuation = valuation;
    this.contributions = new ContributionTable(valuation);
  }

  /** Adds the design and, if the population is then too large, drops its weakest member. */
  void offer(T design, Performance performance) {
    ContributionTable.Row row = null;
    if (performance.isFeasible()) {
      row = enter(performance);
      if (row == null) {
        return;
      }
    }
    var member = new Member<>(design, performance.violation(), row);
    OptionalDouble before = margin;
    members.add(member);
    shrinkTo(size);
    if (!members.get(members.size() - 1).equals(member)) {
      margin = before;
    }
  }

  /** The merit that a design would have if it were offered; none if it would not stay. */
  Merit merit(Performance performance) {
    int worst = worstInfeasible();
    if (!performance.isFeasible()) {
      boolean stays =
          members.size() < size
              || (worst >= 0 && performance.violation() <= members.get(worst).violation());
      return stays ? Merit.infeasible(performance.violation()) : Merit.NONE;
    }
    if (members.stream().allMatch(member -> member.row() == null)) {
      return Merit.HIGHEST;
    }
    ContributionTable.Row row = enter(performance);
    if (row == null) {
      return Merit.NONE;
    }
    boolean isWeakest = row.equals(contributions.weakest());
    Merit merit = contributions.meritOf(row);
    contributions.remove(row);
    return isWeakest && isContested() ? Merit.NONE : merit;
  }

  /** Gives a feasible design a row in the table, unless it is plain that it would be dropped. */
  private ContributionTable.@Nullable Row enter(Performance performance) {
    SearchValues values = valuation.valuesOf(performance);
    if (isContested() && !contributions.isApproachedBy(values, margin())) {
      return null;
    }
    var row = new ContributionTable.Row(values);
    contributions.add(row);
    return row;
  }

  /** Whether a feasible newcomer must take the place of a feasible member. */
  private boolean isContested() {
    return members.size() == size && worstInfeasible() < 0;
  }

  private double margin() {
    if (margin.isEmpty()) {
      margin = OptionalDouble.of(contributions.margin());
    }
    return margin.getAsDouble();
  }

  /** Drops the weakest members one by one, and keeps to this size of 1 or more from then on. */
  void shrinkTo(int smaller) {
    size = smaller;
    while (members.size() > size) {
      dropWeakest();
    }
    margin = OptionalDouble.empty();
  }

  private void dropWeakest() {
    int infeasible = worstInfeasible();
    if (infeasible >= 0) {
      members.remove(infeasible);
      return;
    }
    ContributionTable.Row weakest = contributions.weakest();
    contributions.remove(weakest);
    members.removeIf(member -> weakest.equals(member.row()));
  }

  private int worstInfeasible() {
    return Performance.worstInfeasible(members.size(), i -> members.get(i).violation());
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
