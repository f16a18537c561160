package org.robustmo.indicator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Order;

/**
 * Looks for the best set of some size by local search: one member at a time is exchanged for the
 * design that serves best in its place (Fedorov 1972). Two designs may be of use only together, so
 * the search starts again from seeded random sets, for as long as its allowance lasts.
 */
final class ExchangeSearch {
  private static final int MOST_STARTS = 48;

  /** A smaller relative gain could be rounding, and so could go in circles. */
  private static final double LEAST_GAIN = 1e-9;

  private final Supplier<GrowingSet> sets;
  private final int designs;
  private final Executor executor;
  private long allowance;

  /**
   * Prepares a search among so many designs.
   *
   * @param sets gives empty sets, whose values are utilities
   * @param allowance about how many designs may be added or tried in all
   */
  ExchangeSearch(Supplier<GrowingSet> sets, int designs, long allowance, Executor executor) {
    this.sets = sets;
    this.designs = designs;
    this.allowance = allowance;
    this.executor = executor;
  }

  /** The best set that is found of the size of this one, in rising order. It is no worse. */
  int[] improve(int[] first) {
    int[] best = first.clone();
    double bestValue = climb(best);
    for (int start = 1; start < MOST_STARTS && allowance > 0; start++) {
      int[] members = Arrays.copyOf(Order.shuffled(designs, start), first.length);
      double value = climb(members);
      if (isBetter(value, bestValue)) {
        best = members;
        bestValue = value;
      }
    }
    Arrays.sort(best);
    return best;
  }

  /** Changes the members until no exchange helps, and returns their value. */
  private double climb(int[] members) {
    double value = setWithout(members, -1).value();
    for (int place = 0, settled = 0;
        settled < members.length && allowance > 0;
        place = (place + 1) % members.length) {
      GrowingSet rest = setWithout(members, place);
      int[] others =
          IntStream.range(0, designs)
              .filter(design -> Arrays.stream(members).noneMatch(member -> member == design))
              .toArray();
      List<Double> gains =
          Parallel.map(others.length, executor, i -> rest.gain(others[i], rest.levels() - 1));
      double gain = Collections.max(gains);
      allowance -= designs;
      settled++;
      if (isBetter(rest.value() + gain, value)) {
        members[place] = others[gains.indexOf(gain)];
        value = rest.value() + gain;
        settled = 1;
      }
    }
    return value;
  }

  private GrowingSet setWithout(int[] members, int place) {
    GrowingSet set = sets.get();
    IntStream.range(0, members.length).filter(i -> i != place).forEach(i -> set.add(members[i]));
    return set;
  }

  private static boolean isBetter(double value, double other) {
    return value > other + LEAST_GAIN * Math.abs(other);
  }
}
