package org.robustmo.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Order;
import org.robustmo.outcome.Gains;
import org.robustmo.risk.Risk;

/**
 * Lists the points of multivariate value at risk.
 *
 * <p>Raising a threshold gives up the scenarios below it, and at most 1 − level of the probability
 * may be given up. So only the lowest values of each objective are ever tried. The thresholds of
 * all but the last objective are raised in nested sweeps, while the last one slides down to stay
 * within the budget. A point is maximal if no threshold can rise any further, so no dominance
 * filter is needed.
 */
final class JointQuantiles {
  private static final double TOLERANCE = 1e-12;
  private static final long MOST_STEPS = 30_000_000;
  private static final int MOST_POINTS = 1_000_000;

  private final double[][] columns;
  private final int[][] ascending;
  private final double[] masses;
  private final double budget;
  private final int last;

  /** Each scenario's position in the last objective's order. */
  private final int[] lastRank;

  /** For each scenario, how many of the swept thresholds it fails. */
  private final int[] failures;

  private final double[] point;

  /** Where each swept threshold's value first stands in its objective's order. */
  private final int[] positions;

  private final List<double[]> found = new ArrayList<>();
  private long steps;

  private JointQuantiles(Gains gains, double level) {
    last = gains.objectiveCount() - 1;
    columns = IntStream.rangeClosed(0, last).mapToObj(gains::column).toArray(double[][]::new);
    ascending =
        Arrays.stream(columns)
            .map(column -> Order.ascending(column.length, n -> column[n]))
            .toArray(int[][]::new);
    masses = gains.probabilities().toArray();
    double leastMass = Arrays.stream(masses).min().orElseThrow();
    budget =
        level == 1 ? 0 : Math.min(1 - level + TOLERANCE, 1 - Math.max(leastMass / 2, TOLERANCE));
    lastRank = new int[masses.length];
    IntStream.range(0, masses.length).forEach(rank -> lastRank[ascending[last][rank]] = rank);
    failures = new int[masses.length];
    point = new double[last + 1];
    positions = new int[last];
  }

  /** The points, unless listing them would take too long. */
  static Optional<List<double[]>> of(Gains gains, double level) {
    if (gains.objectiveCount() == 1) {
      return Optional.of(List.of(Robustness.rts(Risk.var(level)).riskValues(gains)));
    }
    var search = new JointQuantiles(gains, level);
    search.sweep(0, 0);
    return search.isTooLarge() ? Optional.empty() : Optional.of(search.found);
  }

  private boolean isTooLarge() {
    return steps > MOST_STEPS || found.size() > MOST_POINTS;
  }

  private void sweep(int objective, double spentBefore) {
    int[] order = ascending[objective];
    var slider = new Slider();
    double spent = spentBefore;
    int position = 0;
    while (position < order.length && spent <= budget && !isTooLarge()) {
      point[objective] = columns[objective][order[position]];
      positions[objective] = position;
      int end = position;
      boolean met = false;
      for (; end < order.length && columns[objective][order[end]] == point[objective]; end++) {
        met |= failures[order[end]] == 0;
      }
      if (met && objective < last - 1) {
        sweep(objective + 1, spent);
      } else if (met) {
        keepIfMaximal(slider.settle(budget - spent));
      }
      for (; position < end; position++, steps++) {
        if (failures[order[position]]++ == 0) {
          spent += masses[order[position]];
          slider.forget(order[position]);
        }
      }
    }
    while (position > 0) {
      failures[order[--position]]--;
    }
  }

  /** Raising a threshold would give up the scenarios that sit exactly on it. */
  private void keepIfMaximal(double spare) {
    for (int m = 0; m < last; m++) {
      double onThreshold = 0;
      for (int i = positions[m];
          i < masses.length && columns[m][ascending[m][i]] == point[m];
          i++, steps++) {
        int n = ascending[m][i];
        onThreshold += failures[n] == 0 && columns[last][n] >= point[last] ? masses[n] : 0;
      }
      if (onThreshold == 0 || onThreshold <= spare) {
        return;
      }
    }
    found.add(point.clone());
  }

  /** The last objective's threshold, with the probability that it alone gives up. */
  private final class Slider {
    private int top;
    private double given;

    void forget(int scenario) {
      given -= lastRank[scenario] < top ? masses[scenario] : 0;
    }

    /** Sets the highest threshold that the allowance affords, and returns what is left of it. */
    double settle(double allowance) {
      for (; top > 0 && given > allowance; steps++) {
        given -= alive(--top);
      }
      for (;
          top < masses.length - 1 && (alive(top) == 0 || given + alive(top) <= allowance);
          steps++) {
        given += alive(top++);
      }
      point[last] = columns[last][ascending[last][top]];
      double spare = allowance - given;
      for (int rank = top - 1;
          rank >= 0 && columns[last][ascending[last][rank]] == point[last];
          rank--, steps++) {
        spare += alive(rank);
      }
      return spare;
    }

    private double alive(int rank) {
      int scenario = ascending[last][rank];
      return failures[scenario] == 0 ? masses[scenario] : 0;
    }
  }
}
