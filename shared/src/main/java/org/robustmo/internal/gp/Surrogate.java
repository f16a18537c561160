package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Seeds;

/**
 * One Gaussian process for each output of a table of experiments, in the user's units. Immutable.
 */
public final class Surrogate {
  /** Beyond this, a fit takes minutes and each prediction milliseconds. */
  public static final int MOST_ROWS = 3000;

  /** Each input's least and greatest value, which map to 0 and 1. */
  private final List<double[]> bounds;

  private final List<GaussianProcess> processes;

  /**
   * Fits the outputs.
   *
   * @param rows the variables, the uncertain parameters and the outputs. An output that was not
   *     measured is NaN
   * @param bounds of the variables and the uncertain parameters
   */
  public Surrogate(List<double[]> rows, List<double[]> bounds, List<String> outputs) {
    Check.that(
        rows.size() <= MOST_ROWS,
        "there are %d observations, but the limit is %d",
        rows.size(),
        MOST_ROWS);
    this.bounds = List.copyOf(bounds);
    this.processes =
        IntStream.range(0, outputs.size())
            .mapToObj(m -> fit(rows, bounds.size() + m, outputs.get(m)))
            .toList();
  }

  private Surrogate(List<double[]> bounds, List<GaussianProcess> processes) {
    this.bounds = bounds;
    this.processes = processes;
  }

  /** The same means, without doubt at these designs in this scenario, as if they had been tried. */
  public Surrogate believing(List<double[]> designs, double[] scenario) {
    double[][] points =
        designs.stream()
            .map(design -> scaled(MathArrays.concatenate(design, scenario), 0))
            .toArray(double[][]::new);
    return new Surrogate(
        bounds, processes.stream().map(process -> process.believing(points)).toList());
  }

  private GaussianProcess fit(List<double[]> rows, int column, String name) {
    List<double[]> measured = rows.stream().filter(row -> !Double.isNaN(row[column])).toList();
    Check.that(
        measured.size() > 1,
        "a model of '%s' needs at least 2 observations, but there are %d",
        name,
        measured.size());
    return GaussianProcess.fit(
        measured.stream()
            .map(row -> scaled(Arrays.copyOf(row, bounds.size()), 0))
            .toArray(double[][]::new),
        measured.stream().mapToDouble(row -> row[column]).toArray());
  }

  /** An input whose bounds are equal has no effect. */
  private double[] scaled(double[] inputs, int start) {
    double[] result = new double[inputs.length];
    for (int d = 0; d < result.length; d++) {
      double[] range = bounds.get(start + d);
      result[d] = range[1] > range[0] ? (inputs[d] - range[0]) / (range[1] - range[0]) : 0;
    }
    return result;
  }

  /** Predicts each output of any design in these scenarios. */
  public Function<double[], List<GaussianProcess.Prediction>> in(double[][] scenarios) {
    return each(scenarios, (m, scaled) -> processes.get(m).in(scaled));
  }

  /** So many functions from each output's posterior. See {@link GaussianProcess#paths}. */
  public Function<double[], List<double[][]>> paths(int count, double[][] scenarios, long seed) {
    return each(
        scenarios, (m, scaled) -> processes.get(m).paths(count, scaled, Seeds.derive(seed, m)));
  }

  private <T> Function<double[], List<T>> each(
      double[][] scenarios, BiFunction<Integer, double[][], Function<double[], T>> prepare) {
    double[][] scaled =
        Arrays.stream(scenarios)
            .map(row -> scaled(row, bounds.size() - row.length))
            .toArray(double[][]::new);
    List<Function<double[], T>> parts =
        IntStream.range(0, processes.size()).mapToObj(m -> prepare.apply(m, scaled)).toList();
    return design -> {
      double[] own = scaled(design, 0);
      return parts.stream().map(part -> part.apply(own)).toList();
    };
  }

  /** The least and the greatest value in one column, NaN aside. */
  public static double[] range(List<double[]> rows, int column) {
    DoubleSummaryStatistics range =
        rows.stream().mapToDouble(row -> row[column]).filter(Double::isFinite).summaryStatistics();
    return new double[] {range.getMin(), range.getMax()};
  }
}
