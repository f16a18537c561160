package org.robustmo.indicator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values of a population's feasible members under every preference, and what each one adds to
 * the indicator. The best two under each preference are kept up to date, so a change costs one pass
 * over the preferences, and a pass over the members only where one of those two leaves.
 *
 * <p>Members are compared by what the indicator would lose without them; then by the same loss in
 * unclamped values; and, if they are best nowhere, by how near they come to the best.
 */
final class Standings {
  /** One member. */
  static final class Row {
    private final double[] values;
    private double loss;
    private double unclampedLoss;
    private double lead;

    Row(double[] values) {
      this.values = values;
    }

    private boolean isBelow(Row other) {
      if (loss != other.loss) {
        return loss < other.loss;
      }
      return unclampedLoss != other.unclampedLoss
          ? unclampedLoss < other.unclampedLoss
          : lead < other.lead;
    }
  }

  private final int power;
  private final double floor;
  private final List<Row> rows = new ArrayList<>();
  private final double[] best;
  private final double[] second;
  private final Row[] leaders;

  /**
   * Starts with no members.
   *
   * @param power the indicator is the mean of the best values to this power
   * @param floor no value counts for less: 0 for lengths, and otherwise minus infinity
   */
  Standings(int preferences, int power, double floor) {
    this.power = power;
    this.floor = floor;
    best = new double[preferences];
    second = new double[preferences];
    leaders = new Row[preferences];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    Arrays.fill(second, Double.NEGATIVE_INFINITY);
  }

  /** The best value under each preference. Not a copy. */
  double[] best() {
    return best;
  }

  void add(Row row) {
    rows.add(row);
    for (int k = 0; k < best.length; k++) {
      enter(row, k);
    }
  }

  void remove(Row row) {
    rows.remove(row);
    for (int k = 0; k < best.length; k++) {
      if (row.values[k] >= second[k]) {
        best[k] = Double.NEGATIVE_INFINITY;
        second[k] = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.size(); i++) {
          enter(rows.get(i), k);
        }
      }
    }
  }

  private void enter(Row row, int k) {
    double value = row.values[k];
    if (value > best[k]) {
      second[k] = best[k];
      best[k] = value;
      leaders[k] = row;
    } else if (value > second[k]) {
      second[k] = value;
    }
  }

  /** The member that is missed least, or the newest of several. */
  Row weakest() {
    for (Row row : rows) {
      row.loss = 0;
      row.unclampedLoss = 0;
    }
    for (int k = 0; k < best.length; k++) {
      if (best[k] > second[k]) {
        leaders[k].loss += raised(best[k]) - raised(second[k]);
        leaders[k].unclampedLoss += best[k] - second[k];
      }
    }
    Row weakest = rows.get(0);
    for (Row row : rows) {
      row.lead = row.unclampedLoss > 0 ? 0 : lead(row.values);
      weakest = weakest.isBelow(row) ? weakest : row;
    }
    return weakest;
  }

  /** A newcomer that is nowhere above the best plus this, which is 0 or less, would be weakest. */
  double margin() {
    return weakest().lead;
  }

  private double lead(double[] values) {
    double lead = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      lead = Math.max(lead, values[k] - best[k]);
    }
    return lead;
  }

  private double raised(double value) {
    double base = Math.max(value, floor);
    double result = base;
    for (int i = 1; i < power; i++) {
      result *= base;
    }
    return result;
  }
}
