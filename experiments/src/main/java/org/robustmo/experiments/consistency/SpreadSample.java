package org.robustmo.experiments.consistency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.journal.Call;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Numbers;

/**
 * Chooses a few of any number of calls, in bounded memory. It starts from the latest, and then
 * always takes the one that is farthest from those taken, since a change of a model may touch only
 * some designs.
 */
final class SpreadSample {
  /** The most that it chooses. */
  static final int SIZE = 8;

  private static final int RESERVOIR = 2000;

  /** How much a parameter counts in a distance, beside a variable. */
  private static final double PARAMETER_WEIGHT = 0.25;

  private final List<Call> reservoir = new ArrayList<>();
  private final UniformRandomProvider random = Seeds.generator(0);
  private @Nullable Call latest;
  private long count;

  void add(Call call) {
    if (call.hasFailed()) {
      return;
    }
    latest = call;
    long place = random.nextLong(++count);
    if (reservoir.size() < RESERVOIR) {
      reservoir.add(call);
    } else if (place < RESERVOIR) {
      reservoir.set((int) place, call);
    }
  }

  boolean isEmpty() {
    return reservoir.isEmpty();
  }

  /** One more than there are designs, or up to {@link #SIZE} of them. */
  int enough() {
    return (int) Math.min(SIZE, reservoir.stream().map(Call::design).distinct().count() + 1);
  }

  /** Fewer, if there are not so many. */
  List<Call> choose(int wanted) {
    List<Call> calls =
        Stream.concat(Stream.ofNullable(latest), reservoir.stream()).distinct().toList();
    double[][] points = points(calls);
    double[] nearest = new double[calls.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    List<Call> chosen = new ArrayList<>();
    while (chosen.size() < Math.min(wanted, calls.size())) {
      int next = Order.ascending(nearest.length, i -> -nearest[i])[0];
      chosen.add(calls.get(next));
      Arrays.setAll(
          nearest,
          i -> i == next ? -1 : Math.min(nearest[i], MathArrays.distance(points[i], points[next])));
    }
    return chosen;
  }

  /**
   * Each input, as a share of its range. A label stands at its place among the labels that occur.
   */
  private static double[][] points(List<Call> calls) {
    if (calls.isEmpty()) {
      return new double[0][];
    }
    int variables = calls.get(0).design().values().size();
    double[][] points = new double[calls.size()][variables + calls.get(0).scenario().length];
    for (int d = 0; d < points[0].length; d++) {
      int input = d;
      Map<String, Integer> labels = new HashMap<>();
      double[] values =
          calls.stream()
              .mapToDouble(
                  call ->
                      input < variables
                          ? position(call.design().values().get(input), labels)
                          : call.scenario()[input - variables])
              .toArray();
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      double unit = (range.getMax() - range.getMin()) / (input < variables ? 1 : PARAMETER_WEIGHT);
      for (int i = 0; i < values.length; i++) {
        points[i][input] = unit > 0 ? values[i] / unit : 0;
      }
    }
    return points;
  }

  private static double position(String value, Map<String, Integer> labels) {
    double number = Numbers.parseOrNaN(value);
    return Double.isNaN(number) ? labels.computeIfAbsent(value, unused -> labels.size()) : number;
  }
}
