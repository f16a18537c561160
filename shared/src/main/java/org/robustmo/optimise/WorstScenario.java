package org.robustmo.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/**
 * Searches a model for a design's worst scenario, which sampling would not find. It starts from the
 * worst of a sample, and moves one parameter at a time. A parameter without bounds is kept to the
 * range of that sample.
 */
final class WorstScenario {
  private static final int SAMPLE = 2048;
  private static final int LEVELS = 16;
  private static final int PASSES = 3;

  /** A result that is judged by its worst. Its sign is 1 if a higher value is better. */
  record Target(String output, double sign) {}

  private final Scenarios sample;
  private final List<Target> targets;
  private final List<double[]> levels;

  WorstScenario(Task task, UncertainProblem<?> problem) {
    ScenarioSource source = task.source();
    this.targets = source.hasDistributions() ? task.worstCases(problem) : List.of();
    this.sample = source.spread(targets.isEmpty() ? 1 : SAMPLE, 0);
    this.levels =
        IntStream.range(0, targets.isEmpty() ? 0 : sample.parameterCount())
            .mapToObj(d -> levelsOf(d, source.ends(d)))
            .toList();
  }

  /** Values from the sample, which can all occur, and the parameter's own ends if it has any. */
  private double[] levelsOf(int parameter, double[] ends) {
    double[] sorted = Vectors.of(SAMPLE, n -> sample.get(n)[parameter]);
    Arrays.sort(sorted);
    DoubleStream inner =
        IntStream.rangeClosed(0, LEVELS).mapToDouble(i -> sorted[i * (SAMPLE - 1) / LEVELS]);
    return DoubleStream.concat(Arrays.stream(ends), inner).distinct().toArray();
  }

  /** There are none if only listed scenarios can occur. */
  List<Target> targets() {
    return targets;
  }

  /** The values of the parameters. */
  double[] of(Predictor predictor, double[] design, Target target) {
    double[] worst = worstAmong(sample, predictor, design, target);
    for (int step = 0; step < PASSES * levels.size(); step++) {
      int d = step % levels.size();
      double[] from = worst;
      double[][] moved =
          DoubleStream.concat(DoubleStream.of(from[d]), Arrays.stream(levels.get(d)))
              .mapToObj(value -> Vectors.of(from.length, i -> i == d ? value : from[i]))
              .toArray(double[][]::new);
      worst = worstAmong(Scenarios.of(moved), predictor, design, target);
    }
    return worst;
  }

  private static double[] worstAmong(
      Scenarios scenarios, Predictor predictor, double[] design, Target target) {
    double[] values =
        predictor
            .over(
                design,
                scenarios,
                (forecast, part) ->
                    new double[][] {
                      predictor.values(
                          forecast, target.output, 0, new double[forecast.failure().length])
                    })[0];
    return scenarios.get(Order.ascending(values.length, n -> target.sign * values[n])[0]);
  }
}
