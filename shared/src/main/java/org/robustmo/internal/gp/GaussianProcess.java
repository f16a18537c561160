package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * A Gaussian process for one output, fitted by maximum a posteriori; see {@link
 * NegativeLogPosterior}. Inputs must be scaled to about the unit cube, and outputs may be in any
 * units. Noise of at least 1% of their standard deviation lets rows repeat. A constant output is
 * predicted as that constant.
 *
 * <p>A point is a design followed by a scenario. Predictions are for one design in all of some
 * scenarios, whose share of the work is done once. Immutable and thread-safe.
 */
public final class GaussianProcess {
  /** Fitting takes cubic time, and so many rows settle the few parameters. */
  private static final int MOST_ROWS_FOR_KERNEL = 300;

  private final double[][] points;
  private final double[] standardised;
  private final double centre;
  private final Matern kernel;
  private final Cholesky factor;
  private final double[] weights;

  /** The prior mean, in the output's units. */
  private final double level;

  private final double unit;

  GaussianProcess(
      double[][] points, double[] standardised, Matern kernel, double centre, double unit) {
    this.points = points;
    this.standardised = standardised;
    this.centre = centre;
    this.kernel = kernel;
    this.unit = unit;
    this.factor = Cholesky.of(kernel.covariances(points)).orElseThrow();
    double mean = NegativeLogPosterior.bestMean(factor, standardised);
    this.level = centre + unit * mean;
    this.weights = factor.solve(Arrays.stream(standardised).map(value -> value - mean).toArray());
  }

  /** Fits one or more finite values. The caller must not change the points afterwards. */
  public static GaussianProcess fit(double[][] points, double[] values) {
    double centre =
        values[0] + Arrays.stream(values).map(value -> (value - values[0]) / values.length).sum();
    double unit =
        Arrays.stream(values).map(value -> value - centre).reduce(0, StrictMath::hypot)
            / Math.sqrt(Math.max(1, values.length - 1));
    double[] standardised = standardise(values, centre, unit);
    int[] kept = Order.sample(values.length, MOST_ROWS_FOR_KERNEL);
    var objective =
        new NegativeLogPosterior(
            Arrays.stream(kept).mapToObj(i -> points[i]).toArray(double[][]::new),
            Arrays.stream(kept).mapToDouble(i -> standardised[i]).toArray());
    return new GaussianProcess(points, standardised, objective.mostProbable(), centre, unit);
  }

  /**
   * The process that has also seen its own mean at these points: the "kriging believer" of
   * Ginsbourger, Le Riche and Carraro (2010). Its mean is the same, and its doubt there is gone.
   */
  GaussianProcess believing(double[][] pending) {
    Function<double[], Prediction> predictor = in(new double[1][0]);
    return given(
        pending,
        Arrays.stream(pending).mapToDouble(point -> predictor.apply(point).means()[0]).toArray());
  }

  /** The process that has also observed these values, with the same kernel. */
  GaussianProcess given(double[][] more, double[] values) {
    double[][] all =
        Stream.concat(Arrays.stream(points), Arrays.stream(more)).toArray(double[][]::new);
    double[] observed = MathArrays.concatenate(standardised, standardise(values, centre, unit));
    return new GaussianProcess(all, observed, kernel, centre, unit);
  }

  private static double[] standardise(double[] values, double centre, double unit) {
    return Arrays.stream(values).map(value -> unit > 0 ? (value - centre) / unit : 0).toArray();
  }

  /** The standard deviation of the observations. */
  double spread() {
    return unit;
  }

  /** The standard deviation of an observation's error, in the output's units. */
  double noise() {
    return unit * Math.sqrt(kernel.noise());
  }

  /** The posterior of the output without its noise, in each scenario. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Prediction(double[] means, double[] deviations) {}

  /**
   * Predicts any design in these scenarios. With hundreds of observations that is slow, so a {@link
   * NystromBasis} then stands for the scenarios, if a small one does.
   */
  public Function<double[], Prediction> in(double[][] scenarios) {
    if (points.length <= MOST_ROWS_FOR_KERNEL || scenarios.length == 1) {
      return inEach(scenarios);
    }
    int most = Math.min(scenarios.length, points.length / 3);
    return NystromBasis.of(kernel, points[0].length - scenarios[0].length, scenarios, most)
        .map(basis -> through(basis, scenarios))
        .orElseGet(() -> inEach(scenarios));
  }

  private Function<double[], Prediction> inEach(double[][] scenarios) {
    Function<double[], double[][]> covariances = covariancesIn(scenarios);
    return design -> {
      double[][] rows = covariances.apply(design);
      double[] means = new double[scenarios.length];
      Arrays.fill(means, level);
      Vectors.addAll(means, rows, weights, unit, rows.length);
      factor.whiten(rows);
      double[] explained = new double[scenarios.length];
      for (double[] row : rows) {
        for (int n = 0; n < explained.length; n++) {
          explained[n] += row[n] * row[n];
        }
      }
      return new Prediction(means, deviations(explained));
    };
  }

  private Function<double[], Prediction> through(NystromBasis basis, double[][] scenarios) {
    Function<double[], double[][]> covariances = covariancesIn(basis.among(scenarios));
    return design -> {
      double[][] rows = basis.coordinates(covariances.apply(design));
      double[] means =
          basis.values(
              Arrays.stream(rows).mapToDouble(row -> Vectors.unorderedDot(row, weights)).toArray());
      Arrays.setAll(means, n -> level + unit * means[n]);
      factor.whitenEach(rows);
      return new Prediction(means, deviations(basis.squaredNorms(rows)));
    };
  }

  /** Replaces the variances that the observations explain with the deviations that are left. */
  private double[] deviations(double[] explained) {
    Arrays.setAll(explained, n -> unit * Math.sqrt(Math.max(0, kernel.signal() - explained[n])));
    return explained;
  }

  /**
   * Draws whole functions from the posterior, by correcting draws from the prior for their misfit
   * (Wilson et al., 2020).
   *
   * @param waves the random frequencies, each of which gives two features
   */
  Paths paths(int count, int waves, long seed) {
    return new Paths(count, waves, seed);
  }

  /** Some functions from the posterior. */
  final class Paths {
    private final RandomFourierFeatures prior;
    private final double[][] corrections;

    private Paths(int count, int waves, long seed) {
      prior = new RandomFourierFeatures(kernel, count, waves, seed);
      var noise = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(Seeds.derive(seed, 1)));
      Function<double[], double[][]> alone = prior.in(new double[1][0]);
      List<double[][]> atPoints = Arrays.stream(points).map(alone).toList();
      double deviation = Math.sqrt(kernel.noise());
      corrections = new double[count][];
      for (int s = 0; s < count; s++) {
        int path = s;
        double[] observed =
            atPoints.stream()
                .mapToDouble(values -> values[path][0] + deviation * noise.sample())
                .toArray();
        corrections[s] = MathArrays.ebeSubtract(weights, factor.solve(observed));
      }
    }

    /** A design's values, by function and then scenario. */
    Function<double[], double[][]> in(double[][] scenarios) {
      Function<double[], double[][]> covariances = covariancesIn(scenarios);
      Function<double[], double[][]> uncorrected = prior.in(scenarios);
      return design -> corrected(uncorrected.apply(design), covariances.apply(design));
    }

    /** The values at whole points, by function and then point. */
    double[][] at(double[][] whole) {
      return corrected(prior.at(whole), covariancesIn(whole).apply(new double[0]));
    }

    private double[][] corrected(double[][] values, double[][] covariances) {
      for (int s = 0; s < values.length; s++) {
        double[] path = values[s];
        Vectors.addAll(path, covariances, corrections[s], 1, covariances.length);
        for (int n = 0; n < path.length; n++) {
          path[n] = level + unit * path[n];
        }
      }
      return values;
    }
  }

  /** A design's covariances, by observation and then scenario. */
  private Function<double[], double[][]> covariancesIn(double[][] scenarios) {
    int start = points[0].length - scenarios[0].length;
    double[][] spreads = new double[points.length][scenarios.length];
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      Arrays.setAll(spreads[i], n -> kernel.spread(point, start, scenarios[n]));
    }
    return design -> {
      double[][] rows = new double[points.length][scenarios.length];
      for (int i = 0; i < rows.length; i++) {
        double own = kernel.spread(points[i], 0, design);
        for (int n = 0; n < scenarios.length; n++) {
          rows[i][n] = kernel.at(own + spreads[i][n]);
        }
      }
      return rows;
    };
  }
}
