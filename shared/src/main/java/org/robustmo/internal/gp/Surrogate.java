package org.robustmo.internal.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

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

  /** One experiment. An output that was not measured is NaN. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Row(double[] design, double[] scenario, double[] outputs) {}

  /** The rows in which one output was measured. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Measured(double[][] points, double[] values) {}

  private final Inputs inputs;
  private final List<GaussianProcess> processes;

  private Surrogate(Inputs inputs, List<GaussianProcess> processes) {
    this.inputs = inputs;
    this.processes = processes;
  }

  /** Fits the outputs of these names. */
  public static Surrogate fit(
      Inputs inputs, List<Row> rows, List<String> outputs, Warping warping, Executor executor) {
    Check.that(
        rows.size() <= MOST_ROWS,
        "there are %d observations, but the limit is %d",
        rows.size(),
        MOST_ROWS);
    IntFunction<GaussianProcess> fit =
        m -> {
          Measured measured = measured(inputs, rows, m);
          Check.that(
              measured.values.length > 1,
              "a model of '%s' needs at least 2 observations, but there are %d",
              outputs.get(m),
              measured.values.length);
          return warping.fit(measured.points, measured.values);
        };
    return new Surrogate(inputs, Stage.map("outputs modelled", outputs.size(), executor, fit));
  }

  private static Measured measured(Inputs inputs, List<Row> rows, int output) {
    List<Row> known = rows.stream().filter(row -> !Double.isNaN(row.outputs[output])).toList();
    return new Measured(
        known.stream().map(row -> inputs.point(row.design, row.scenario)).toArray(double[][]::new),
        known.stream().mapToDouble(row -> row.outputs[output]).toArray());
  }

  /** The model as it would be after these rows, with the same kernels and transforms. */
  public Surrogate given(List<Row> rows) {
    List<GaussianProcess> informed = new ArrayList<>();
    for (GaussianProcess process : processes) {
      Measured more = measured(inputs, rows, informed.size());
      informed.add(process.supposing(more.points, more.values));
    }
    return new Surrogate(inputs, informed);
  }

  /** The same medians, without doubt at these rows, whose outputs are not yet known. */
  public Surrogate believing(List<Row> pending) {
    double[][] points =
        pending.stream()
            .map(row -> inputs.point(row.design, row.scenario))
            .toArray(double[][]::new);
    return new Surrogate(inputs, processes.stream().map(gp -> gp.believing(points)).toList());
  }

  /** The model of the outputs at these positions. */
  public Surrogate only(int... outputs) {
    return new Surrogate(inputs, Arrays.stream(outputs).mapToObj(processes::get).toList());
  }

  /** The standard deviation of the observations of each output. */
  public double[] spreads() {
    return processes.stream().mapToDouble(GaussianProcess::spread).toArray();
  }

  /** The standard deviation of the error in an observation of each warped output. */
  public double[] warpedNoise() {
    return processes.stream().mapToDouble(GaussianProcess::warpedNoise).toArray();
  }

  /** One value of each output, after the transform under which its posterior is normal. */
  public double[] warped(double[] outputs) {
    return Vectors.of(
        outputs.length,
        m -> processes.get(m).hyperparameters().warp().apply(new double[] {outputs[m]})[0]);
  }

  /** The values of an output that it was fitted to. */
  public double[] observed(int output) {
    return processes.get(output).observed();
  }

  /** The prediction of each of those values from the others. */
  public double[] leaveOneOut(int output) {
    return processes.get(output).leaveOneOut();
  }

  /** Predicts each output of any design in these scenarios. */
  public Function<double[], List<Prediction>> in(double[][] scenarios) {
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
    if (inputs.mixer() != null) {
      return design -> {
        double[][] points = inputs.points(design, scenarios);
        return sources.stream().map(source -> together.apply(source, points)).toList();
      };
    }
    double[][] scaled = inputs.ofScenarios(scenarios);
    List<Function<double[], T>> parts =
        sources.stream().map(source -> apart.apply(source, scaled)).toList();
    return design -> {
      double[] own = inputs.ofDesign(design);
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
