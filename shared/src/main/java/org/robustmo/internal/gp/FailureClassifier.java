package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.math.Vectors;

/**
 * Where a simulator fails: a Gaussian process for the log odds, in Laplace's approximation
 * (Rasmussen and Williams 2006, section 3.4). Regression on 0 and 1 would need short lengths for
 * the step, whereas log odds can be smooth across a sharp border. Immutable and thread-safe.
 */
final class FailureClassifier {
  private static final int MOST_ROWS = 300;

  /** The kernels among which the evidence chooses. Lengths are over the root of the inputs. */
  private static final double[] LENGTHS = {0.15, 0.5, 1.5};

  private static final double[] SIGNALS = {1, 300, 100_000};
  private static final int MOST_STEPS = 25;

  /** It bounds the noise of a point that is far on its own side of the border. */
  private static final double LEAST_CURVATURE = 1e-8;

  private final Covariances covariances;
  private final double level;
  private final double[] weights;
  private final double evidence;

  /** The chance that cannot be avoided, since it is found where the simulator mostly works. */
  private final double background;

  /** Empty if the simulations have all failed, or all worked. */
  static Optional<FailureClassifier> fit(
      List<double[]> points, List<Boolean> failed, Executor executor) {
    int[] kept = GrowingProcess.latestAndSample(failed.size(), MOST_ROWS);
    double[] labels = Vectors.of(kept.length, i -> failed.get(kept[i]) ? 1 : 0);
    if (Arrays.stream(labels).distinct().count() < 2) {
      return Optional.empty();
    }
    double[][] some = Arrays.stream(kept).mapToObj(points::get).toArray(double[][]::new);
    List<FailureClassifier> all =
        Parallel.map(
            LENGTHS.length * SIGNALS.length,
            executor,
            i -> {
              double[] lengths = new double[some[0].length];
              Arrays.fill(lengths, LENGTHS[i % LENGTHS.length] * Math.sqrt(lengths.length));
              double signal = SIGNALS[i / LENGTHS.length];
              return new FailureClassifier(some, labels, new Matern(lengths, signal, 0));
            });
    return Optional.of(Collections.max(all, Comparator.comparingDouble(each -> each.evidence)));
  }

  /** Newton's method, in which each step is a regression on made-up values with their own noise. */
  private FailureClassifier(double[][] points, double[] labels, Matern kernel) {
    int size = points.length;
    double rate = Arrays.stream(labels).average().orElseThrow();
    covariances = new Covariances(kernel, points);
    level = StrictMath.log(rate / (1 - rate));
    double[][] full = Arrays.stream(points).map(covariances::of).toArray(double[][]::new);
    double[] found = new double[size];
    double[] odds = new double[size];
    double fit = logPosterior(labels, odds, found);
    double complexity = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] matrix = Arrays.stream(full).map(double[]::clone).toArray(double[][]::new);
      double[] targets = new double[size];
      complexity = 0;
      for (int i = 0; i < size; i++) {
        double chance = logistic(level + odds[i]);
        double curvature = Math.max(LEAST_CURVATURE, chance * (1 - chance));
        matrix[i][i] += 1 / curvature;
        targets[i] = odds[i] + (labels[i] - chance) / curvature;
        complexity += StrictMath.log(curvature);
      }
      Cholesky factor = Cholesky.of(matrix).orElseThrow();
      complexity += factor.logDeterminant();
      double[] next = factor.solve(targets);
      double[] nextOdds = Vectors.of(size, i -> Vectors.unorderedDot(full[i], next));
      double gain = logPosterior(labels, nextOdds, next) - fit;
      if (!(gain > 0.01)) {
        break;
      }
      found = next;
      odds = nextOdds;
      fit += gain;
    }
    weights = found;
    evidence = fit - complexity / 2;
    double[] ends = odds;
    double[] working =
        IntStream.range(0, size)
            .filter(i -> labels[i] == 0)
            .mapToDouble(i -> ends[i])
            .sorted()
            .toArray();
    background = logistic(level + working[working.length / 4]);
  }

  private double logPosterior(double[] labels, double[] odds, double[] theirWeights) {
    double sum = -Vectors.dot(odds, theirWeights) / 2;
    for (int i = 0; i < labels.length; i++) {
      sum += StrictMath.log(logistic((2 * labels[i] - 1) * (level + odds[i])));
    }
    return sum;
  }

  private static double logistic(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }

  /**
   * The chance of a failure at a point, less three times that which no choice avoids. So a
   * simulator that fails at random is not taken to fail everywhere.
   */
  double chance(double[] point) {
    double chance = logistic(level + Vectors.unorderedDot(covariances.of(point), weights));
    return chance - Math.min(0.45, 3 * background);
  }
}
