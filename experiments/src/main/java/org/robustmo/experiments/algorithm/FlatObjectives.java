package org.robustmo.experiments.algorithm;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Protects a selection that divides by each objective's range. While it runs, an objective in which
 * all the solutions are equal holds the values of one in which they are not, which changes no
 * dominance.
 */
public final class FlatObjectives {
  /** MOEA Framework refuses to normalise a smaller range. */
  private static final double LEAST_RANGE = 1e-10;

  private FlatObjectives() {}

  /** Does the selection, and then gives each solution its own objectives back. */
  public static <S> void whileFilled(
      List<S> solutions,
      Function<S, double[]> read,
      BiConsumer<S, double[]> write,
      Runnable selection) {
    List<double[]> own = solutions.stream().map(solution -> read.apply(solution).clone()).toList();
    int objectives = own.get(0).length;
    int[] varied =
        IntStream.range(0, objectives)
            .filter(
                m -> {
                  DoubleSummaryStatistics values =
                      own.stream().mapToDouble(point -> point[m]).summaryStatistics();
                  return values.getMax() - values.getMin() >= LEAST_RANGE;
                })
            .toArray();
    if (varied.length == objectives) {
      selection.run();
      return;
    }
    for (int i = 0; i < own.size(); i++) {
      // Where all are equal in everything, the later is better, so that the search drifts.
      double[] filled = new double[objectives];
      Arrays.fill(filled, varied.length > 0 ? own.get(i)[varied[0]] : -i);
      for (int m : varied) {
        filled[m] = own.get(i)[m];
      }
      write.accept(solutions.get(i), filled);
    }
    selection.run();
    IntStream.range(0, own.size()).forEach(i -> write.accept(solutions.get(i), own.get(i)));
  }
}
