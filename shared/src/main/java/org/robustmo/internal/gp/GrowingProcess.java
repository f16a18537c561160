package org.robustmo.internal.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;

/**
 * The process of one output whose observations keep growing, at a cost for each update that does
 * not. New observations extend the factorisation, and the hyperparameters are fitted again only
 * when their number has grown by a share. Of many observations it models the latest, and a sample
 * of the others.
 */
final class GrowingProcess {
  private static final int MOST_ROWS = 600;
  private static final int ROWS_FOR_KERNEL = 200;
  private static final int ROWS_FOR_NOISE = 300;
  private static final double GROWTH_BEFORE_REFIT = 1.3;

  /** Other kernels are tried if a typical error is above this share of the values' spread. */
  private static final double POOR_FIT = 0.02;

  /** Another kernel takes over if it raises the log likelihood by this much. */
  private static final double CLEAR_GAIN = 2;

  /** Below this variance, it does not matter how the noise differs from place to place. */
  private static final double SLIGHT_NOISE = 1e-3;

  /** Half of a standard normal variable's values are smaller in size. */
  private static final double MEDIAN_SIZE = 0.6745;

  private final List<double[]> points = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private @Nullable GaussianProcess process;
  private @Nullable GaussianProcess noise;

  /** How many observations there were when the hyperparameters were fitted. */
  private int fitted;

  void add(double[] point, double value) {
    points.add(point);
    values.add(value);
  }

  int size() {
    return points.size();
  }

  /**
   * Takes in the new observations, of which there must have been 2 or more in all.
   *
   * @param pending points that are being observed, where it is to have no doubt
   */
  RoughPredictor update(double[][] pending) {
    GaussianProcess old = process;
    boolean refits = old == null || old.isConstant() || size() >= GROWTH_BEFORE_REFIT * fitted;
    GaussianProcess updated;
    if (old != null && !refits && size() <= MOST_ROWS) {
      int[] added = IntStream.range(old.size(), size()).toArray();
      updated = old.given(pointsAt(added), valuesAt(added));
    } else {
      int[] kept = latestAndSample(size(), MOST_ROWS);
      double[][] some = pointsAt(kept);
      double[] theirs = valuesAt(kept);
      if (old == null || old.isConstant()) {
        updated = refitted(some, theirs, GaussianProcess.fit(some, theirs).hyperparameters());
      } else {
        updated =
            refits
                ? refitted(some, theirs, old.hyperparameters())
                : withEnoughNoise(some, theirs, old.hyperparameters());
      }
    }
    fitted = refits ? size() : fitted;
    process = updated;
    noise = noiseOf(updated, refits);
    return new RoughPredictor(updated.believing(pending), noise);
  }

  /** At most so many of some positions: the last for one half, and a sample for the other. */
  static int[] latestAndSample(int size, int most) {
    int earlier = Math.max(0, size - most / 2);
    return IntStream.concat(
            Arrays.stream(Order.sample(earlier, most - most / 2)), IntStream.range(earlier, size))
        .toArray();
  }

  private double[][] pointsAt(int[] positions) {
    return Arrays.stream(positions).mapToObj(points::get).toArray(double[][]::new);
  }

  private double[] valuesAt(int[] positions) {
    return Arrays.stream(positions).mapToDouble(values::get).toArray();
  }

  /** Kernels are fitted to some of the observations, and then compared on them all. */
  private static GaussianProcess refitted(
      double[][] points, double[] values, Hyperparameters earlier) {
    int[] kept = latestAndSample(values.length, ROWS_FOR_KERNEL);
    if (Arrays.stream(kept).allMatch(i -> values[i] == values[kept[0]])) {
      return withEnoughNoise(points, values, earlier);
    }
    var posterior = new NegativeLogPosterior(points, values, kept);
    GaussianProcess best = withEnoughNoise(points, values, posterior.near(earlier));
    double typicalError = StrictMath.exp(-best.logLikelihood(values) / values.length - 0.5);
    if (typicalError > POOR_FIT * Warp.deviation(values)) {
      for (Hyperparameters other : List.of(posterior.additive(), posterior.detailed())) {
        GaussianProcess rival = withEnoughNoise(points, values, other);
        best = rival.logLikelihood(values) > best.logLikelihood(values) + CLEAR_GAIN ? rival : best;
      }
    }
    return best;
  }

  /**
   * Raises the noise for as long as the values surprise the process, and that makes them likelier.
   * A kernel that was fitted to a sample has not seen how much the closest points differ.
   */
  private static GaussianProcess withEnoughNoise(
      double[][] points, double[] values, Hyperparameters fitted) {
    GaussianProcess process = GaussianProcess.of(points, values, fitted);
    while (process.surprise() > 1.2) {
      Matern kernel = process.hyperparameters().kernel();
      var noisier =
          GaussianProcess.of(
              points,
              values,
              new Hyperparameters(kernel.withNoise(8 * kernel.noise()), fitted.warp()));
      if (noisier.logLikelihood(values) <= process.logLikelihood(values)) {
        break;
      }
      process = noisier;
    }
    return process;
  }

  /**
   * A second process, of the size of the first one's errors (Kersting et al. 2007). It tells a
   * search which designs are noisy.
   */
  private @Nullable GaussianProcess noiseOf(GaussianProcess first, boolean refits) {
    if (first.isConstant() || first.hyperparameters().kernel().noise() < SLIGHT_NOISE) {
      return null;
    }
    double[] errors = first.standardisedErrors();
    int[] kept = latestAndSample(errors.length, ROWS_FOR_NOISE);
    int[] modelled = latestAndSample(size(), MOST_ROWS);
    double[][] some = pointsAt(Arrays.stream(kept).map(i -> modelled[i]).toArray());
    double[] sizes = Vectors.of(kept.length, i -> Math.abs(errors[kept[i]]) / MEDIAN_SIZE);
    if (Warp.deviation(sizes) == 0) {
      return null;
    }
    var posterior =
        new NegativeLogPosterior(some, sizes, latestAndSample(sizes.length, ROWS_FOR_KERNEL));
    Hyperparameters found =
        noise == null
            ? posterior.noisy()
            : refits ? posterior.near(noise.hyperparameters()) : noise.hyperparameters();
    return GaussianProcess.of(some, sizes, found);
  }
}
