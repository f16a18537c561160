package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.Tail;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.internal.math.Vectors;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * The noisy expected improvement of one random scalarisation: its mean gain, over functions drawn
 * from the posterior, on the best design tried under the same function.
 */
final class ScalarisedAcquisition implements Acquisition {
  private static final int ROBUST_PATHS = 32;
  private static final double AUGMENTATION = 0.05;
  private static final double DEFAULT_LEVEL = 0.9;
  private static final double LEAST_RANGE = 1e-3;

  private final Function<double[], double[][][]> paths;
  private final List<double[][][]> tried;

  /** Draws a scalarisation of one function's gains, from a seed. */
  private final LongFunction<ToDoubleFunction<double[][]>> scalarisations;

  private final double[] best;
  private ToDoubleFunction<double[][]> value;

  private ScalarisedAcquisition(
      Function<double[], double[][][]> paths,
      List<double[][][]> tried,
      long seed,
      LongFunction<ToDoubleFunction<double[][]>> scalarisations) {
    this.paths = paths;
    this.tried = new ArrayList<>(tried);
    this.scalarisations = scalarisations;
    this.best = new double[tried.get(0).length];
    this.value = scalarisations.apply(seed);
    findBest();
  }

  @Override
  public boolean redraw(long seed) {
    value = scalarisations.apply(seed);
    findBest();
    return true;
  }

  private void findBest() {
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    tried.forEach(this::raiseBest);
  }

  private void raiseBest(double[][][] gains) {
    Arrays.setAll(best, s -> Math.max(best[s], value.applyAsDouble(gains[s])));
  }

  /** MARS (Daulton et al., 2022): the value at risk of a Chebyshev scalarisation. */
  static ScalarisedAcquisition mars(
      FittedSurrogate fitted,
      List<double[]> designs,
      Robustness robustness,
      SequentialSettings settings,
      long seed,
      Executor executor) {
    Scenarios scenarios = fitted.scenarioSampler().some(settings.scenarios(), seed);
    Risk risk = Risk.var(level(robustness.risks().get(0)));
    Function<double[], double[][][]> paths =
        fitted.gainPaths(ROBUST_PATHS, scenarios, Seeds.derive(seed, 1));
    List<double[][][]> tried =
        Parallel.map(designs.size(), executor, i -> paths.apply(designs.get(i)));
    Probabilities probabilities = scenarios.probabilities();
    double[] highest =
        Vectors.of(
            fitted.scale().objectives().size(),
            m -> range(tried, gains -> risk.value(gains[m], probabilities)).getMax());
    return new ScalarisedAcquisition(
        paths,
        tried,
        seed,
        draw -> {
          double[] weights = weights(fitted, draw);
          Arrays.setAll(weights, m -> weights[m] / Math.max(LEAST_RANGE, highest[m]));
          return gains -> {
            double[] least = new double[scenarios.size()];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int m = 0; m < gains.length; m++) {
              Vectors.lower(least, gains[m], weights[m]);
            }
            return risk.value(least, probabilities);
          };
        });
  }

  /** The level of the robustness's own risk, where that is a quantile or a tail. */
  private static double level(Risk risk) {
    return risk instanceof Tail tail && tail.level() > 0 ? tail.level() : DEFAULT_LEVEL;
  }

  /**
   * NParEGO (Daulton et al., 2021): an augmented Chebyshev scalarisation, in the nominal scenario.
   */
  static ScalarisedAcquisition parEgo(FittedSurrogate fitted, List<double[]> designs, long seed) {
    Function<double[], double[][][]> paths =
        fitted.gainPaths(NehviAcquisition.NOMINAL_PATHS, fitted.nominal(), Seeds.derive(seed, 1));
    List<double[][][]> tried = designs.stream().map(paths).toList();
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, fitted.scale().objectives().size())
            .mapToObj(m -> range(tried, gains -> gains[m][0]))
            .toList();
    return new ScalarisedAcquisition(
        paths, tried, seed, draw -> augmentedChebyshev(weights(fitted, draw), ranges));
  }

  private static ToDoubleFunction<double[][]> augmentedChebyshev(
      double[] weights, List<DoubleSummaryStatistics> ranges) {
    return gains -> {
      double least = Double.POSITIVE_INFINITY;
      double sum = 0;
      for (int m = 0; m < gains.length; m++) {
        DoubleSummaryStatistics range = ranges.get(m);
        double term =
            weights[m]
                * (gains[m][0] - range.getMax())
                / Math.max(LEAST_RANGE, range.getMax() - range.getMin());
        least = Math.min(least, term);
        sum += term;
      }
      return least + AUGMENTATION * sum;
    };
  }

  private static double[] weights(FittedSurrogate fitted, long seed) {
    return Spread.weights(
        UnitCube.random(1, fitted.scale().objectives().size() - 1, Seeds.derive(seed, 2))[0]);
  }

  /** The range, over the designs tried, of a measure's mean over the functions. */
  private static DoubleSummaryStatistics range(
      List<double[][][]> tried, ToDoubleFunction<double[][]> measure) {
    return tried.stream()
        .mapToDouble(gains -> Arrays.stream(gains).mapToDouble(measure).average().orElseThrow())
        .summaryStatistics();
  }

  @Override
  public Prospect at(double[] design) {
    double[][][] gains = paths.apply(design);
    return new Prospect(
        () -> score(gains),
        () -> {
          tried.add(gains);
          raiseBest(gains);
        });
  }

  private double score(double[][][] gains) {
    var improvement = new Improvement();
    for (int s = 0; s < best.length; s++) {
      improvement.add(value.applyAsDouble(gains[s]), best[s]);
    }
    return improvement.score();
  }
}
