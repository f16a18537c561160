package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.robustmo.internal.math.Seeds;

/**
 * The sums of ranks that algorithms would have if each problem assigned its ranks at random, ties
 * included. The distribution is exact where that is quick, and otherwise a seeded sample.
 */
final class RankShuffles {
  private static final int MOST_STEPS = 500_000;
  private static final int SHUFFLES = 99_999;

  /** Each set of sums, in rising order, with its probability or its count in the sample. */
  private final Map<List<Integer>, Double> chances;

  /** A sample counts the observed sums too, so that no p-value is too small. */
  private final double observed;

  /** Each row is a problem's ranks, as whole numbers. */
  RankShuffles(List<int[]> rows) {
    Map<List<Integer>, Double> exact = enumerate(rows);
    observed = exact.isEmpty() ? 1 : 0;
    chances = exact.isEmpty() ? sample(rows) : exact;
  }

  /** The p-value of sums that pass a test, which must not depend on their order. */
  double p(Predicate<List<Integer>> isAsExtreme) {
    double extreme = observed;
    double all = observed;
    for (Map.Entry<List<Integer>, Double> each : chances.entrySet()) {
      all += each.getValue();
      extreme += isAsExtreme.test(each.getKey()) ? each.getValue() : 0;
    }
    return extreme / all;
  }

  /** The least p-value that it can give, which is 0 if it is exact. */
  double resolution() {
    return observed / (SHUFFLES + 1);
  }

  /** The exact distribution, or an empty map if it would take too long to work out. */
  private static Map<List<Integer>, Double> enumerate(List<int[]> rows) {
    int size = rows.get(0).length;
    Map<List<Integer>, Double> chances = Map.of(sorted(rows.get(0)), 1.0);
    double steps = 0;
    for (int[] row : rows.subList(1, rows.size())) {
      steps += chances.size() * CombinatoricsUtils.factorialDouble(size);
      if (steps > MOST_STEPS) {
        return Map.of();
      }
      List<int[]> orders = orders(row);
      Map<List<Integer>, Double> next = new LinkedHashMap<>();
      chances.forEach(
          (sums, chance) -> {
            for (int[] order : orders) {
              int[] added = new int[size];
              Arrays.setAll(added, j -> sums.get(j) + order[j]);
              next.merge(sorted(added), chance / orders.size(), Double::sum);
            }
          });
      chances = next;
    }
    return chances;
  }

  private static List<int[]> orders(int[] row) {
    List<int[]> orders = new ArrayList<>(List.of(row));
    for (int last = 1; last < row.length; last++) {
      for (int[] order : List.copyOf(orders)) {
        for (int other = 0; other < last; other++) {
          int[] swapped = order.clone();
          swapped[other] = order[last];
          swapped[last] = order[other];
          orders.add(swapped);
        }
      }
    }
    return orders;
  }

  private static Map<List<Integer>, Double> sample(List<int[]> rows) {
    UniformRandomProvider random = Seeds.generator(0);
    Map<List<Integer>, Double> chances = new LinkedHashMap<>();
    for (int i = 0; i < SHUFFLES; i++) {
      int[] sums = new int[rows.get(0).length];
      for (int[] row : rows) {
        int[] order = ArraySampler.shuffle(random, row.clone());
        Arrays.setAll(sums, j -> sums[j] + order[j]);
      }
      chances.merge(sorted(sums), 1.0, Double::sum);
    }
    return chances;
  }

  private static List<Integer> sorted(int[] sums) {
    int[] copy = sums.clone();
    Arrays.sort(copy);
    return IntStream.of(copy).boxed().toList();
  }
}
