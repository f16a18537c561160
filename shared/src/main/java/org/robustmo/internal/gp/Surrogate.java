package org.robustmo.internal.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.math.Seeds;

/**
 * One Gaussian process for each output of a table of experiments, in the user's units. Immutable.
 */
public final class Surrogate {
  /**
   * The random frequencies of a function drawn from the posterior, where no other number is asked
   * for.
   */
  public static final int WAVES = 96;

  /** Beyond this, a fit takes minutes and each prediction milliseconds. */
  public static final int MOST_ROWS = 3000;

  /** Two labels then lie about as far apart as two random points of a unit square. */
  private static final double ONE_HOT = 0.5;

  /**
   * One input. A number is scaled so that its ends are 0 and 1. A label becomes one coordinate for
   * each that it could be, so that they have no order.
   *
   * @param labels how many it has, or 0 for a number
   */
  public record Input(double min, double max, int labels) {
    /** With these two ends, unless it has labels. */
    public static Input of(double[] range, List<String> labels) {
      return new Input(range[0], range[1], labels.size());
    }
  }

  private final List<Input> bounds;

  private final List<GaussianProcess> processes;

  /** Makes the inputs from a design and a scenario, unless they are the one and then the other. */
  private final @Nullable BinaryOperator<double[]> inputs;

  /**
   * Fits the outputs.
   *
   * @param rows the variables, the uncertain parameters and the outputs. An output that was not
   *     measured is NaN
   * @param bounds of the variables and the uncertain parameters
   */
  public Surrogate(
      List<double[]> rows, List<Input> bounds, List<String> outputs, Executor executor) {
    Check.that(
        rows.size() <= MOST_ROWS,
        "there are %d observations, but the limit is %d",
        rows.size(),
        MOST_ROWS);
    this.bounds = List.copyOf(bounds);
    this.inputs = null;
    IntFunction<GaussianProcess> fit = m -> fit(rows, bounds.size() + m, outputs.get(m));
    this.processes = Stage.map("outputs modelled", outputs.size(), executor, fit);
  }

  private Surrogate(
      List<Input> bounds,
      List<GaussianProcess> processes,
      @Nullable BinaryOperator<double[]> inputs) {
    this.bounds = bounds;
    this.processes = processes;
    this.inputs = inputs;
  }

  /** The same model, whose inputs this function makes from a design and a scenario. */
  public Surrogate withInputs(BinaryOperator<double[]> function) {
    return new Surrogate(bounds, processes, function);
  }

  /** The model of the outputs at these positions. */
  public Surrogate only(int... outputs) {
    return new Surrogate(bounds, Arrays.stream(outputs).mapToObj(processes::get).toList(), inputs);
  }

  /** The standard deviation of the observations of each output. */
  public double[] spreads() {
    return processes.stream().mapToDouble(GaussianProcess::spread).toArray();
  }

  /** The standard deviation of the error in an observation of each output. */
  public double[] noise() {
    return processes.stream().mapToDouble(GaussianProcess::noise).toArray();
  }

  /**
   * The model that has also observed, for each of these designs in this scenario, one value of each
   * output.
   */
  public Surrogate given(List<double[]> designs, double[] scenario, List<double[]> values) {
    double[][] points = points(designs, scenario);
    List<GaussianProcess> informed = new ArrayList<>();
    for (GaussianProcess process : processes) {
      int m = informed.size();
      informed.add(process.given(points, values.stream().mapToDouble(each -> each[m]).toArray()));
    }
    return new Surrogate(bounds, informed, inputs);
  }

  private double[][] points(List<double[]> designs, double[] scenario) {
    return designs.stream().map(design -> point(design, scenario)).toArray(double[][]::new);
  }

  private double[] point(double[] design, double[] scenario) {
    return scaled(
        inputs == null ? MathArrays.concatenate(design, scenario) : inputs.apply(design, scenario),
        0);
  }

  /** The same means, without doubt at these designs in this scenario, as if they had been tried. */
  public Surrogate believing(List<double[]> designs, double[] scenario) {
    double[][] points = points(designs, scenario);
    return new Surrogate(
        bounds, processes.stream().map(process -> process.believing(points)).toList(), inputs);
  }

  private GaussianProcess fit(List<double[]> rows, int column, String name) {
    List<double[]> measured = rows.stream().filter(row -> !Double.isNaN(row[column])).toList();
    Check.that(
        measured.size() > 1,
        "a model of '%s' needs at least 2 observations, but there are %d",
        name,
        measured.size());
    double[][] points =
        measured.stream()
            .map(row -> scaled(Arrays.copyOf(row, bounds.size()), 0))
            .toArray(double[][]::new);
    return GaussianProcess.fit(points, measured.stream().mapToDouble(row -> row[column]).toArray());
  }

  /** An input whose bounds are equal has no effect. */
  private double[] scaled(double[] values, int start) {
    int size = 0;
    for (int d = 0; d < values.length; d++) {
      size += Math.max(1, bounds.get(start + d).labels());
    }
    double[] result = new double[size];
    for (int d = 0, place = 0; d < values.length; d++) {
      Input input = bounds.get(start + d);
      if (input.labels() > 0) {
        result[place + (int) values[d]] = ONE_HOT;
      } else if (input.max() > input.min()) {
        result[place] = (values[d] - input.min()) / (input.max() - input.min());
      }
      place += Math.max(1, input.labels());
    }
    return result;
  }

  /** Predicts each output of any design in these scenarios. */
  public Function<double[], List<GaussianProcess.Prediction>> in(double[][] scenarios) {
    return each(
        processes,
        scenarios,
        GaussianProcess::in,
        (gp, points) -> gp.in(points).apply(new double[0]));
  }

  /**
   * So many functions from each output's posterior: a design's values by output, function and
   * scenario.
   */
  public Function<double[], List<double[][]>> paths(
      int count, int waves, double[][] scenarios, long seed) {
    return each(
        IntStream.range(0, processes.size())
            .mapToObj(m -> processes.get(m).paths(count, waves, Seeds.derive(seed, m)))
            .toList(),
        scenarios,
        GaussianProcess.Paths::in,
        GaussianProcess.Paths::at);
  }

  /**
   * What each output's source says of a design in these scenarios.
   *
   * @param apart prepares it for any design, where designs and scenarios are separate inputs
   * @param together asks it about whole points
   */
  private <P, T> Function<double[], List<T>> each(
      List<P> sources,
      double[][] scenarios,
      BiFunction<P, double[][], Function<double[], T>> apart,
      BiFunction<P, double[][], T> together) {
    if (inputs != null) {
      return design -> {
        double[][] points =
            Arrays.stream(scenarios)
                .map(scenario -> point(design, scenario))
                .toArray(double[][]::new);
        return sources.stream().map(source -> together.apply(source, points)).toList();
      };
    }
    double[][] scaled =
        Arrays.stream(scenarios)
            .map(row -> scaled(row, bounds.size() - row.length))
            .toArray(double[][]::new);
    List<Function<double[], T>> parts =
        sources.stream().map(source -> apart.apply(source, scaled)).toList();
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
