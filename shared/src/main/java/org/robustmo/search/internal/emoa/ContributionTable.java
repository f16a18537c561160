package org.robustmo.search.internal.emoa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.value.internal.SearchValues;

/**
 * The values of a population's feasible members in every {@linkplain Valuation case}, and what each
 * one adds to the indicator. The best two in each case are kept up to date, so a change costs one
 * pass over the cases, and a pass over the members only where one of those two leaves.
 *
 * <p>Members are compared by their {@link Merit}.
 */
final class ContributionTable {
  /** One member. */
  static final class Row {
    private final SearchValues values;
    private double loss;
    private double unclampedLoss;
    private double lead;

    /**
     * The case in which it came nearest to the best when that was last worked out, and its value
     * there.
     */
    private int nearestCase;

    private double nearestValue = NONE;

    Row(SearchValues values) {
      this.values = values;
    }

    void charge(double amount) {
      loss += amount;
    }

    /**
     * As of the last call of {@link #weakest}. Unless this was the weakest, its lead may be too
     * low.
     */
    private Merit merit() {
      return new Merit(0, loss, unclampedLoss, lead);
    }
  }

  private static final double NONE = Double.NEGATIVE_INFINITY;

  private final Valuation valuation;
  private final List<Row> rows = new ArrayList<>();
  private final double[] best;
  private final double[] second;
  private final Row[] leaders;
  private final @Nullable Row[] runnersUp;

  /** The last change, if it was to add this row. Most newcomers are dropped again at once. */
  private @Nullable Row newest;

  private final double[] secondBefore;
  private final @Nullable Row[] runnersUpBefore;

  /** Starts with no members. */
  ContributionTable(Valuation valuation) {
    this.valuation = valuation;
    int cases = valuation.cases();
    best = new double[cases];
    second = new double[cases];
    leaders = new Row[cases];
    runnersUp = new Row[cases];
    secondBefore = new double[cases];
    runnersUpBefore = new Row[cases];
    Arrays.fill(best, NONE);
    Arrays.fill(second, NONE);
  }

  /** Whether a newcomer is somewhere above the best plus the margin. */
  boolean isApproachedBy(SearchValues newcomer, double margin) {
    for (int k = 0; k < best.length; k++) {
      if (newcomer.above(k, best[k] + margin) > NONE) {
        return true;
      }
    }
    return false;
  }

  void add(Row row) {
    newest = row;
    System.arraycopy(second, 0, secondBefore, 0, second.length);
    System.arraycopy(runnersUp, 0, runnersUpBefore, 0, runnersUp.length);
    rows.add(row);
    for (int k = 0; k < best.length; k++) {
      enter(row, k);
    }
  }

  /** Removes a member that is not the only one. */
  void remove(Row row) {
    rows.remove(row);
    for (int k = 0; k < best.length; k++) {
      boolean led = row.equals(leaders[k]);
      if (led) {
        leaders[k] = Objects.requireNonNull(runnersUp[k]);
        best[k] = second[k];
      }
      if (row.equals(newest)) {
        second[k] = secondBefore[k];
        runnersUp[k] = runnersUpBefore[k];
      } else if (led || row.equals(runnersUp[k])) {
        findRunnerUp(k);
      }
    }
    newest = null;
  }

  /** The likeliest member goes first, so that most of the others' ceilings are below its value. */
  private void findRunnerUp(int k) {
    second[k] = NONE;
    runnersUp[k] = null;
    Row likeliest = null;
    double highest = NONE;
    for (Row row : rows) {
      if (row.values.ceiling(k) > highest && !row.equals(leaders[k])) {
        highest = row.values.ceiling(k);
        likeliest = row;
      }
    }
    if (likeliest != null) {
      enter(likeliest, k);
    }
    for (int i = 0; i < rows.size() && second[k] < highest; i++) {
      if (!rows.get(i).equals(leaders[k])) {
        enter(rows.get(i), k);
      }
    }
  }

  private void enter(Row row, int k) {
    double value = row.values.above(k, second[k]);
    if (value > best[k]) {
      second[k] = best[k];
      runnersUp[k] = leaders[k];
      best[k] = value;
      leaders[k] = row;
    } else if (value > second[k]) {
      second[k] = value;
      runnersUp[k] = row;
    }
  }

  /** The member that is missed least, or the newest of several. */
  Row weakest() {
    for (Row row : rows) {
      row.loss = 0;
      row.unclampedLoss = 0;
    }
    valuation.chargeLosses(best, second, leaders);
    for (int k = 0; k < best.length; k++) {
      if (best[k] > second[k]) {
        leaders[k].unclampedLoss += best[k] - second[k];
      }
    }
    // A lead takes a pass over all the cases, but one case shows that most rows are not the
    // weakest.
    for (Row row : rows) {
      row.lead = row.unclampedLoss > 0 ? 0 : row.nearestValue - best[row.nearestCase];
    }
    while (true) {
      Row weakest = rows.get(0);
      for (Row row : rows) {
        weakest = weakest.merit().compareTo(row.merit()) < 0 ? weakest : row;
      }
      double assumed = weakest.lead;
      if (!(meritOf(weakest).lead() > assumed)) {
        return weakest;
      }
    }
  }

  /** A member's merit, as of the last call of {@link #weakest}. */
  Merit meritOf(Row row) {
    for (int k = 0; k < best.length && row.unclampedLoss == 0; k++) {
      double value = row.values.above(k, best[k] + row.lead);
      if (value - best[k] > row.lead) {
        row.lead = value - best[k];
        row.nearestCase = k;
        row.nearestValue = value;
      }
    }
    return row.merit();
  }

  /** A newcomer that is nowhere above the best plus this, which is 0 or less, would be weakest. */
  double margin() {
    return weakest().lead;
  }
}
