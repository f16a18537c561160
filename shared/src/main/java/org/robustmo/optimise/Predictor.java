package org.robustmo.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.gp.GrowingSurrogate.Forecast;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.optimise.Specification.Limit;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.internal.emoa.Simulations;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/** Reads a search's surrogate model, as it stands, in any scenarios. */
final class Predictor {
  /** The model keeps a row for each scenario that it is asked about at once. */
  private static final int CHUNK = 256;

  /** Evenly spread standard normal values, which stand for a simulator's noise. */
  private static final double[] NORMAL =
      Vectors.of(1 << 16, i -> Distribution.normal(0, 1).quantile((i + 0.5) / (1 << 16)));

  private final Simulations<?> simulations;
  private final List<String> modelled;
  private final Executor executor;

  Predictor(UncertainProblem<?> problem, Simulations<?> simulations, Executor executor) {
    this.simulations = simulations;
    this.modelled = ExperimentColumns.of(problem).outputs();
    this.executor = executor;
  }

  /** For many designs in a few scenarios. */
  Function<double[], Forecast> in(Scenarios few) {
    var model = simulations.modelIn(few);
    return design -> model.apply(List.of(design)).get(0);
  }

  /** For one design in many scenarios: some series, each with a value for each scenario. */
  double[][] over(double[] design, Scenarios many, Reading reading) {
    List<double[][]> parts =
        Parallel.map(
            (many.size() + CHUNK - 1) / CHUNK,
            executor,
            part -> {
              int end = Math.min(many.size(), (part + 1) * CHUNK);
              Scenarios some = many.subset(IntStream.range(part * CHUNK, end).toArray());
              return reading.of(in(some).apply(design), part);
            });
    double[][] series = new double[parts.get(0).length][];
    Arrays.setAll(
        series,
        k -> MathArrays.concatenate(parts.stream().map(part -> part[k]).toArray(double[][]::new)));
    return series;
  }

  /** Takes some series from the forecast of a part of the scenarios. */
  interface Reading {
    double[][] of(Forecast forecast, int part);
  }

  Prediction of(Forecast forecast, String output) {
    return forecast.outputs().get(modelled.indexOf(output));
  }

  /** An output's values, so many of the model's standard deviations up, with this noise. */
  double[] values(Forecast forecast, String output, double doubt, double[] noise) {
    Prediction prediction = of(forecast, output);
    return Vectors.of(forecast.failure().length, n -> prediction.at(n, doubt, noise[n]));
  }

  /** A limit's slacks, so many of the model's standard deviations to the unsafe side. */
  double[] slacks(Forecast forecast, Limit limit, double caution, double[] noise) {
    return Arrays.stream(values(forecast, limit.name(), -limit.sign() * caution, noise))
        .map(limit::slack)
        .toArray();
  }

  /** Each modelled output's median in one scenario. */
  double[] medians(double[] design, Scenarios one) {
    return in(one).apply(design).outputs().stream().mapToDouble(each -> each.median(0)).toArray();
  }

  /** The standard deviation of all that has been seen of an output. */
  double spread(String output) {
    int k = modelled.indexOf(output);
    return Math.sqrt(
        StatUtils.variance(
            simulations.rows().stream()
                .mapToDouble(row -> row.outputs()[k])
                .filter(Double::isFinite)
                .toArray()));
  }

  /** So many standard normal values, evenly spread, in a random order. */
  static double[] evenNoise(int count, long seed) {
    int[] order = Order.shuffled(count, seed);
    return Vectors.of(count, n -> NORMAL[(int) ((order[n] + 0.5) / count * NORMAL.length)]);
  }

  /** So many independent ones. */
  static double[] randomNoise(int count, long seed) {
    return Seeds.generator(seed)
        .ints(count, 0, NORMAL.length)
        .mapToDouble(i -> NORMAL[i])
        .toArray();
  }
}
