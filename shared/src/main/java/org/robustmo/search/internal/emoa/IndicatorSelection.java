package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.robustmo.indicator.Indicator;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;
import org.robustmo.value.internal.LazyValues;
import org.robustmo.value.internal.Tour;

/**
 * A population of fixed size that keeps the designs which serve a robust indicator best. Infeasible
 * members go first, the worst first. Its choices depend only on its members and their order.
 *
 * @param <S> the framework's type of solution
 */
final class IndicatorSelection<S> {
  /** A member has a row if it is feasible. */
  private record Member<S>(S solution, double violation, ContributionTable.@Nullable Row row) {}

  private final int size;
  private final Scale scale;
  private final Robustness robustness;
  private final Scalarisation scalarisation;
  private final Tour tour;
  private final ContributionTable contributions;
  private final List<Member<S>> members = new ArrayList<>();

  /** The table's margin, until the members change. */
  private OptionalDouble margin = OptionalDouble.empty();

  IndicatorSelection(
      int size, Scale scale, Robustness robustness, Indicator indicator, int preferences) {
    boolean isVolume = indicator.equals(Indicator.hypervolume());
    int objectives = scale.objectives().size();
    this.size = size;
    this.scale = isVolume ? scale.withScaling(true) : scale;
    this.robustness = robustness;
    this.scalarisation = indicator.scalarisation();
    this.tour =
        new Tour(
            Preferences.evenlySpread(objectives == 1 ? 1 : preferences)
                .vectors(objectives, scalarisation));
    this.contributions =
        new ContributionTable(
            tour.size(), Contribution.of(isVolume, scalarisation, robustness, scale));
  }

  /** Adds the solution and, if the population is then too large, drops its weakest member. */
  void offer(S solution, Outcomes outcomes) {
    ContributionTable.Row row = null;
    if (outcomes.isFeasible()) {
      var lazyValues =
          new LazyValues(
              robustnessFor(outcomes).valueOf(scale.gains(outcomes), scalarisation), tour);
      if (members.size() == size
          && worstInfeasible() < 0
          && !contributions.isApproachedBy(lazyValues, margin())) {
        return;
      }
      row = new ContributionTable.Row(lazyValues);
      contributions.add(row);
    }
    members.add(new Member<>(solution, Arrays.stream(outcomes.violations()).sum(), row));
    if (members.size() > size) {
      dropWeakest();
    }
    margin = OptionalDouble.empty();
  }

  /** A search in one scenario at a time has no risk to take, and no other weights. */
  private Robustness robustnessFor(Outcomes outcomes) {
    return outcomes.size() == 1 && !robustness.weightNames().isEmpty()
        ? Robustness.rts(Risk.mean())
        : robustness;
  }

  private double margin() {
    if (margin.isEmpty()) {
      margin = OptionalDouble.of(contributions.margin());
    }
    return margin.getAsDouble();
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

  /** Of equals the oldest is taken, so that a search can drift across a plateau. −1 if none. */
  private int worstInfeasible() {
    int worst = -1;
    for (int i = 0; i < members.size(); i++) {
      Member<S> member = members.get(i);
      if (member.row() == null
          && (worst < 0 || member.violation() > members.get(worst).violation())) {
        worst = i;
      }
    }
    return worst;
  }

  /** Of the members at two positions, the one that breaks the constraints less, or the first. */
  S fitter(int first, int second) {
    Member<S> a = members.get(first);
    Member<S> b = members.get(second);
    return (b.violation() < a.violation() ? b : a).solution();
  }

  /** The members, oldest first. */
  List<S> solutions() {
    return members.stream().map(Member::solution).toList();
  }
}
