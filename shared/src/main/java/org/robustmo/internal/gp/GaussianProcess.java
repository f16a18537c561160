package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;

/**
 * A Gaussian process for a {@link Warp} of one output, fitted by maximum a posteriori; see {@link
 * NegativeLogPosterior}. Inputs must be scaled to about the unit cube, and outputs may be in any
 * units. Rows may repeat. A constant output is predicted as that constant.
 *
 * <p>A point is a design followed by a scenario. Predictions are for one design in all of some
 * scenarios, whose share of the work is done once. Immutable and thread-safe.
 */
final class GaussianProcess {
  /** Fitting takes cubic time, and so many rows settle the few parameters. */
  private static final int MOST_ROWS_FOR_KERNEL = 300;

  private final double[][] points;
  private final double[] warped;
  private final Matern kernel;
  private final Warp warp;
  private final Covariances covariances;
  private final Cholesky factor;
  private final double[] weights;

  /** The prior mean of the warped output. */
  private final double level;

  private final double surprise;

  private GaussianProcess(
      double[][] points,
      double[] warped,
      Hyperparameters fitted,
      Covariances covariances,
      Cholesky factor,
      OptionalDouble known) {
    this.points = points;
    this.warped = warped;
    this.kernel = fitted.kernel();
    this.warp = fitted.warp();
    this.covariances = covariances;
    this.factor = factor;
    this.level = NegativeLogPosterior.bestMean(factor, warped);
    this.weights = factor.solve(Arrays.stream(warped).map(value -> value - level).toArray());
    this.surprise =
        known.orElse(Math.sqrt(Math.max(1, Vectors.dot(weights, warped) / warped.length)));
  }

  /**
   * Only the points that the earlier factor lacks are factorised. If points crowd so closely that
   * rounding defeats that, it starts again with more noise.
   *
   * @param known the {@link #surprise}, unless it is to be measured
   */
  private static GaussianProcess factorised(
      double[][] points,
      double[] warped,
      Matern kernel,
      Warp warp,
      Cholesky earlier,
      OptionalDouble known) {
    var covariances = new Covariances(kernel, points);
    double[][] added = Arrays.copyOfRange(points, earlier.size(), points.length);
    Optional<Cholesky> factor = earlier.extended(covariances.lastRows(added));
    if (factor.isEmpty() && kernel.noise() < kernel.variance()) {
      Matern noisier = kernel.withNoise(10 * kernel.noise());
      return factorised(points, warped, noisier, warp, Cholesky.EMPTY, known);
    }
    return new GaussianProcess(
        points,
        warped,
        new Hyperparameters(kernel, warp),
        covariances,
        factor.orElseThrow(),
        known);
  }

  /** The process with these hyperparameters. The caller must not change the points afterwards. */
  static GaussianProcess of(double[][] points, double[] values, Hyperparameters fitted) {
    Warp warp = fitted.warp().covering(values);
    return factorised(
        points, warp.apply(values), fitted.kernel(), warp, Cholesky.EMPTY, OptionalDouble.empty());
  }

  /** Fits one or more finite values, without main effects. */
  static GaussianProcess fit(double[][] points, double[] values) {
    return of(points, values, posterior(points, values).mostProbable());
  }

  /** The same {@linkplain NegativeLogPosterior#unwarped without a warp}, or any surprise. */
  static GaussianProcess fitUnwarped(double[][] points, double[] values) {
    Hyperparameters fitted = posterior(points, values).unwarped();
    double[] scaled = fitted.warp().apply(values);
    return factorised(
        points, scaled, fitted.kernel(), fitted.warp(), Cholesky.EMPTY, OptionalDouble.of(1));
  }

  private static NegativeLogPosterior posterior(double[][] points, double[] values) {
    int[] kept = Order.sample(values.length, MOST_ROWS_FOR_KERNEL);
    double first = values[kept[0]];
    if (Arrays.stream(kept).allMatch(i -> values[i] == first)) {
      // The sample may have missed a few rare values.
      IntStream.range(0, values.length)
          .filter(i -> values[i] != first)
          .findFirst()
          .ifPresent(rare -> kept[0] = rare);
    }
    return new NegativeLogPosterior(points, values, kept);
  }

  /**
   * The process that has also seen its own mean at these points: the "kriging believer" of
   * Ginsbourger, Le Riche and Carraro (2010). Its mean is the same, and its doubt there is gone.
   */
  GaussianProcess believing(double[][] pending) {
    return extended(
        pending,
        Arrays.stream(pending).mapToDouble(this::mean).toArray(),
        warp,
        OptionalDouble.of(surprise));
  }

  /** The process that has also observed these values, with the same hyperparameters. */
  GaussianProcess given(double[][] more, double[] values) {
    Warp wider = warp.covering(values);
    return extended(more, wider.apply(values), wider, OptionalDouble.empty());
  }

  /** The same for values that are only supposed, and so say nothing of how good the kernel is. */
  GaussianProcess supposing(double[][] more, double[] values) {
    Warp wider = warp.covering(values);
    return extended(more, wider.apply(values), wider, OptionalDouble.of(surprise));
  }

  private GaussianProcess extended(
      double[][] more, double[] moreWarped, Warp wider, OptionalDouble known) {
    if (more.length == 0) {
      return this;
    }
    double[][] all =
        Stream.concat(Arrays.stream(points), Arrays.stream(more)).toArray(double[][]::new);
    return factorised(
        all, MathArrays.concatenate(warped, moreWarped), kernel, wider, factor, known);
  }

  int size() {
    return points.length;
  }

  boolean isConstant() {
    return warp.unit() == 0;
  }

  Hyperparameters hyperparameters() {
    return new Hyperparameters(kernel, warp);
  }

  Covariances covariances() {
    return covariances;
  }

  MainEffects mainEffects() {
    return new MainEffects(kernel, points, weights);
  }

  /** The observations, in the output's units. */
  double[] observed() {
    return Arrays.stream(warped).map(warp::invert).toArray();
  }

  /** The standard deviation of the observations. */
  double spread() {
    return Warp.deviation(observed());
  }

  /** The standard deviation of an observation's error, after the warp. */
  double warpedNoise() {
    return surprise * Math.sqrt(kernel.noise());
  }

  /**
   * How many times further the observations stray than the kernel expects, or 1 if they do not.
   * Every deviation is widened by it.
   */
  double surprise() {
    return surprise;
  }

  /** That of its own observations, which are these, up to a constant. */
  double logLikelihood(double[] values) {
    double misfit = Vectors.dot(weights, warped) + factor.logDeterminant();
    return warp.logJacobian(values, Warp.resolution(values)) - misfit / 2;
  }

  /**
   * The median of each observation given the others, with the same hyperparameters (Rasmussen and
   * Williams 2006, section 5.4.2).
   */
  double[] leaveOneOut() {
    double[] precisions = factor.inverseDiagonal();
    return Vectors.of(size(), i -> warp.invert(warped[i] - weights[i] / precisions[i]));
  }

  /** The errors of those predictions, each in its own standard deviations. */
  double[] standardisedErrors() {
    double[] precisions = factor.inverseDiagonal();
    return Vectors.of(size(), i -> weights[i] / Math.sqrt(precisions[i]));
  }

  /** The median at a whole point. */
  double median(double[] point) {
    return warp.invert(mean(point));
  }

  private double mean(double[] point) {
    return meanWith(covariances.of(point));
  }

  /** The mean of the warped output at a point that has these covariances with the observations. */
  double meanWith(double[] row) {
    return level + Vectors.unorderedDot(row, weights);
  }

  /** The standard deviations of the warped output at whole points. */
  double[] deviationsAt(double[][] whole) {
    double[][] rows = Arrays.stream(whole).map(covariances::of).toArray(double[][]::new);
    factor.whitenEach(rows);
    return deviations(Vectors.of(rows.length, i -> Vectors.unorderedDot(rows[i], rows[i])));
  }

  /** The prediction that has these moments after the warp. */
  Prediction prediction(double[] means, double[] deviations) {
    return new Prediction(means, deviations, Math.sqrt(kernel.noise()), warp);
  }

  /**
   * Predicts any design in these scenarios. With hundreds of observations that is slow, so a {@link
   * NystromBasis} then stands for the scenarios, if a small one does.
   */
  Function<double[], Prediction> in(double[][] scenarios) {
    if (points.length <= MOST_ROWS_FOR_KERNEL || scenarios.length == 1) {
      return inEach(scenarios);
    }
    int most = Math.min(scenarios.length, points.length / 3);
    return NystromBasis.of(kernel, points[0].length - scenarios[0].length, scenarios, most)
        .map(basis -> through(basis, scenarios))
        .orElseGet(() -> inEach(scenarios));
  }

  private Function<double[], Prediction> inEach(double[][] scenarios) {
    Function<double[], double[][]> rowsOf = covariancesIn(scenarios);
    return design -> {
      double[][] rows = rowsOf.apply(design);
      double[] means = new double[scenarios.length];
      Arrays.fill(means, level);
      Vectors.addAll(means, rows, weights, 1, rows.length);
      factor.whiten(rows);
      double[] explained = new double[scenarios.length];
      for (double[] row : rows) {
        for (int n = 0; n < explained.length; n++) {
          explained[n] += row[n] * row[n];
        }
      }
      return prediction(means, deviations(explained));
    };
  }

  private Function<double[], Prediction> through(NystromBasis basis, double[][] scenarios) {
    Function<double[], double[][]> rowsOf = covariancesIn(basis.among(scenarios));
    return design -> {
      double[][] rows = basis.coordinates(rowsOf.apply(design));
      double[] means =
          basis.values(
              Arrays.stream(rows).mapToDouble(row -> Vectors.unorderedDot(row, weights)).toArray());
      Arrays.setAll(means, n -> level + means[n]);
      factor.whitenEach(rows);
      return prediction(means, deviations(basis.squaredNorms(rows)));
    };
  }

  /** Replaces the variances that the observations explain with the deviations that are left. */
  private double[] deviations(double[] explained) {
    Arrays.setAll(
        explained, n -> surprise * Math.sqrt(Math.max(0, kernel.variance() - explained[n])));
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
      prior = new RandomFourierFeatures(kernel.times(surprise * surprise), count, waves, seed);
      var noise = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(Seeds.derive(seed, 1)));
      Function<double[], double[][]> alone = prior.in(new double[1][0]);
      List<double[][]> atPoints = Arrays.stream(points).map(alone).toList();
      double deviation = warpedNoise();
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
      Function<double[], double[][]> rowsOf = covariancesIn(scenarios);
      Function<double[], double[][]> uncorrected = prior.in(scenarios);
      return design -> corrected(uncorrected.apply(design), rowsOf.apply(design));
    }

    /** The values at whole points, by function and then point. */
    double[][] at(double[][] whole) {
      return corrected(prior.at(whole), covariancesIn(whole).apply(new double[0]));
    }

    private double[][] corrected(double[][] values, double[][] rows) {
      for (int s = 0; s < values.length; s++) {
        double[] path = values[s];
        Vectors.addAll(path, rows, corrections[s], 1, rows.length);
        for (int n = 0; n < path.length; n++) {
          path[n] = warp.invert(level + path[n]);
        }
      }
      return values;
    }
  }

  /** A design's covariances, by observation and then scenario. */
  private Function<double[], double[][]> covariancesIn(double[][] scenarios) {
    if (kernel.hasMainEffects()) {
      throw new IllegalStateException("only a RoughPredictor knows of main effects");
    }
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
