package org.robustmo.internal.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.math.Vectors;

/**
 * The negative log posterior density of some {@link Hyperparameters}, up to a constant, and the
 * search for its minimum. The mean is constant, and takes its best value. The priors suit inputs in
 * the unit cube. Those of the length scales grow with the square root of the number of inputs, as
 * distances do (Hvarfner, Hellsten and Nardi 2024).
 *
 * <p>A point holds the logarithm of each length, and then the values that {@link Part} names. Each
 * has a normal prior.
 */
final class NegativeLogPosterior implements Bfgs.Surface {
  /** The warp's are in standard deviations of the values. The last two may be left out. */
  private enum Part {
    LOG_SIGNAL(0.5, 2),
    LOG_NOISE(-6, 3),
    LOG_WIDTH(2, 1.5),
    CENTRE(0, 2),
    LOG_MAIN_LENGTH(-1.5, 1),
    LOG_MAIN_SIGNAL(-3, 2);

    private final double mean;
    private final double deviation;

    Part(double mean, double deviation) {
      this.mean = mean;
      this.deviation = deviation;
    }
  }

  private static final List<Part> PARTS = List.of(Part.values());
  private static final int WITHOUT_MAIN_EFFECTS = PARTS.indexOf(Part.LOG_MAIN_LENGTH);

  /** The prior's median of a length, over the square root of the number of inputs. */
  private static final double LENGTH = 0.35;

  private static final double DEVIATION_OF_LOG_LENGTH = 1.2;

  /** As a share of the signal variance. It keeps the covariances positive definite. */
  private static final double JITTER = 1e-10;

  private static final double LEAST_NOISE = 1e-7;

  /** Without it, a value that repeats would draw the warp's width to 0. */
  private static final double LEAST_WIDTH = 0.03;

  /** The step of a finite difference. */
  private static final double STEP = 1e-5;

  private final double[][] points;
  private final double[] values;
  private final int inputs;
  private final double mean;
  private final double deviation;
  private final double resolution;

  /** For the observations at these positions. */
  NegativeLogPosterior(double[][] allPoints, double[] allValues, int[] kept) {
    this.points = Arrays.stream(kept).mapToObj(i -> allPoints[i]).toArray(double[][]::new);
    this.values = Arrays.stream(kept).mapToDouble(i -> allValues[i]).toArray();
    this.inputs = points[0].length;
    this.mean = Warp.mean(values);
    this.deviation = Warp.deviation(values);
    this.resolution = Warp.resolution(values);
  }

  /** The most probable. Data can pass for signal or for noise, so both readings are tried. */
  Hyperparameters mostProbable() {
    double[] smooth = start(1.5, 2, 0.001);
    if (deviation == 0) {
      return new Hyperparameters(kernelAt(smooth), Warp.of(values, mean, 1));
    }
    return at(
        Stream.of(smooth, start(0.7, 1, 0.3))
            .map(start -> Bfgs.minimise(this, start, 100, 1e-3))
            .min(Comparator.comparingDouble(Bfgs.Minimum::height))
            .orElseThrow());
  }

  /** Roughly the most probable near those of similar values. The values must not be constant. */
  Hyperparameters near(Hyperparameters earlier) {
    Matern kernel = earlier.kernel();
    double[] start = new double[inputs + PARTS.size()];
    IntStream.range(0, inputs).forEach(d -> start[d] = StrictMath.log(kernel.lengths()[d]));
    start[place(Part.LOG_SIGNAL)] = StrictMath.log(kernel.signal());
    start[place(Part.LOG_NOISE)] = StrictMath.log(kernel.noise());
    // A wide warp is linear whatever its centre, so a descent from there would never bend it.
    start[place(Part.LOG_WIDTH)] = Math.min(1, StrictMath.log(earlier.warp().width() / deviation));
    start[place(Part.CENTRE)] =
        Math.max(-3, Math.min(3, (earlier.warp().centre() - mean) / deviation));
    start[place(Part.LOG_MAIN_LENGTH)] = StrictMath.log(kernel.mainLength());
    start[place(Part.LOG_MAIN_SIGNAL)] = StrictMath.log(kernel.mainSignal());
    return roughly(
        kernel.hasMainEffects() ? start : Arrays.copyOf(start, inputs + WITHOUT_MAIN_EFFECTS));
  }

  /** Roughly the most probable that takes the values for noise with a slight trend. */
  Hyperparameters noisy() {
    return roughly(start(1, 0.3, 0.7));
  }

  /** Roughly the most probable with short lengths, which reads fine detail as signal. */
  Hyperparameters detailed() {
    return roughly(start(0.3, 1, 0.001));
  }

  /** Roughly the most probable that puts fine detail in a main effect of each input. */
  Hyperparameters additive() {
    double[] start = Arrays.copyOf(start(1.5, 0.5, 0.03), inputs + PARTS.size());
    start[place(Part.LOG_MAIN_LENGTH)] = StrictMath.log(0.15);
    start[place(Part.LOG_MAIN_SIGNAL)] = -StrictMath.log(inputs);
    return roughly(start);
  }

  private Hyperparameters roughly(double[] start) {
    return at(Bfgs.minimise(this, start, 25, 0.1));
  }

  private Hyperparameters at(Bfgs.Minimum minimum) {
    return new Hyperparameters(kernelAt(minimum.point()), warpAt(minimum.point()));
  }

  /** Without main effects, and with lengths of this multiple of their prior's median. */
  private double[] start(double stretch, double signal, double noise) {
    double[] start = new double[inputs + WITHOUT_MAIN_EFFECTS];
    Arrays.fill(start, 0, inputs, usualLogLength() + StrictMath.log(stretch));
    start[place(Part.LOG_SIGNAL)] = StrictMath.log(signal);
    start[place(Part.LOG_NOISE)] = StrictMath.log(noise);
    start[place(Part.LOG_WIDTH)] = 1;
    return start;
  }

  private double usualLogLength() {
    return StrictMath.log(LENGTH * Math.sqrt(inputs));
  }

  private int place(Part part) {
    return inputs + PARTS.indexOf(part);
  }

  private double exp(double[] point, Part part) {
    return StrictMath.exp(point[place(part)]);
  }

  private Matern kernelAt(double[] point) {
    double signal = exp(point, Part.LOG_SIGNAL);
    boolean isAdditive = point.length > inputs + WITHOUT_MAIN_EFFECTS;
    return new Matern(
        Vectors.of(inputs, d -> StrictMath.exp(point[d])),
        signal,
        LEAST_NOISE + JITTER * signal + exp(point, Part.LOG_NOISE),
        isAdditive ? exp(point, Part.LOG_MAIN_LENGTH) : 1,
        isAdditive ? exp(point, Part.LOG_MAIN_SIGNAL) : 0);
  }

  private Warp warpAt(double[] point) {
    double width = LEAST_WIDTH + exp(point, Part.LOG_WIDTH);
    return Warp.of(values, mean + deviation * point[place(Part.CENTRE)], deviation * width);
  }

  /** The generalised least-squares estimate of the constant mean. */
  static double bestMean(Cholesky factor, double[] values) {
    double[] weights = factor.solve(Vectors.of(values.length, unused -> 1));
    return Vectors.dot(weights, values, values.length) / Arrays.stream(weights).sum();
  }

  @Override
  public double height(double[] point, double[] gradient) {
    Matern kernel = kernelAt(point);
    Warp warp = warpAt(point);
    double[] warped = warp.apply(values);
    double[] weights = new double[values.length];
    double height = likelihood(kernel, warped, weights, gradient);
    double byNoise = gradient[place(Part.LOG_NOISE)];
    gradient[place(Part.LOG_SIGNAL)] += byNoise * JITTER * kernel.signal();
    gradient[place(Part.LOG_NOISE)] = byNoise * exp(point, Part.LOG_NOISE);
    double jacobian = warp.logJacobian(values, resolution);
    for (Part part : List.of(Part.LOG_WIDTH, Part.CENTRE)) {
      double[] moved = point.clone();
      moved[place(part)] += STEP;
      Warp other = warpAt(moved);
      double misfit = Vectors.dot(weights, other.apply(values)) - Vectors.dot(weights, warped);
      gradient[place(part)] = (misfit - other.logJacobian(values, resolution) + jacobian) / STEP;
    }
    return height - jacobian + prior(point, gradient);
  }

  /**
   * The negative log likelihood of the warped values. If it is finite, their weights and the
   * kernel's part of the gradient are filled in.
   */
  private double likelihood(Matern kernel, double[] warped, double[] weights, double[] gradient) {
    double[][] matrix = new Covariances(kernel, points).lastRows(points);
    Optional<Cholesky> factor = Cholesky.of(matrix);
    if (factor.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double level = bestMean(factor.get(), warped);
    double[] residuals = Arrays.stream(warped).map(value -> value - level).toArray();
    System.arraycopy(factor.get().solve(residuals), 0, weights, 0, weights.length);
    kernelGradient(kernel, matrix, factor.get().inverse(), weights, gradient);
    return (Vectors.dot(residuals, weights) + factor.get().logDeterminant()) / 2;
  }

  /**
   * The most probable with no warp, a noise variance of at least 10⁻⁴, and the priors Gamma(shape,
   * rate): (3, 6) for each length, (2, 0.15) for the signal variance and (1.1, 0.05) for the noise.
   */
  Hyperparameters unwarped() {
    Warp linear = Warp.of(values, mean, deviation == 0 ? 1 : 1e4 * deviation);
    double[] standardised = linear.apply(values);
    double[] shapes = perPart(3, 2, 1.1);
    double[] rates = perPart(6, 0.15, 0.05);
    double[] least = perPart(0, 0, 1e-4);
    Function<double[], Matern> kernelOf =
        point -> {
          double[] parts = Vectors.of(point.length, d -> least[d] + StrictMath.exp(point[d]));
          return new Matern(Arrays.copyOf(parts, inputs), parts[inputs], parts[inputs + 1], 1, 0);
        };
    Bfgs.Surface surface =
        (point, gradient) -> {
          double[] weights = new double[values.length];
          double height = likelihood(kernelOf.apply(point), standardised, weights, gradient);
          gradient[inputs + 1] *= StrictMath.exp(point[inputs + 1]);
          for (int d = 0; d < point.length; d++) {
            double free = StrictMath.exp(point[d]);
            height += rates[d] * free - (shapes[d] - 1) * StrictMath.log(least[d] + free);
            gradient[d] += (rates[d] - (shapes[d] - 1) / (least[d] + free)) * free;
          }
          return height;
        };
    Bfgs.Minimum best =
        Stream.of(perPart(0.7, 2, 0.001), perPart(0.35, 1, 0.3))
            .map(start -> Arrays.stream(start).map(StrictMath::log).toArray())
            .map(start -> Bfgs.minimise(surface, start, 200, 1e-9))
            .min(Comparator.comparingDouble(Bfgs.Minimum::height))
            .orElseThrow();
    return new Hyperparameters(kernelOf.apply(best.point()), linear);
  }

  private double[] perPart(double length, double signal, double noise) {
    return Vectors.of(inputs + 2, d -> d < inputs ? length : d == inputs ? signal : noise);
  }

  /** The prior's part of the height. It adds its part of the gradient. */
  private double prior(double[] point, double[] gradient) {
    double height = 0;
    for (int d = 0; d < point.length; d++) {
      double centre = d < inputs ? usualLogLength() : PARTS.get(d - inputs).mean;
      double width = d < inputs ? DEVIATION_OF_LOG_LENGTH : PARTS.get(d - inputs).deviation;
      double gap = (point[d] - centre) / width;
      height += gap * gap / 2;
      gradient[d] += gap / width;
    }
    return height;
  }

  /** Half the trace of (K⁻¹ − w wᵀ) ∂K. That by the noise is not yet by its logarithm. */
  private void kernelGradient(
      Matern kernel, double[][] matrix, double[][] inverse, double[] weights, double[] gradient) {
    Arrays.fill(gradient, 0);
    var covariances = new Covariances(kernel, points);
    var longer = new Covariances(kernel.withMainLength(kernel.mainLength() * (1 + STEP)), points);
    double[][] byLength = new double[inputs][points.length];
    for (int i = 0; i < points.length; i++) {
      double[] shares = inverse[i];
      Vectors.add(shares, weights, -weights[i], i + 1);
      double[] main = covariances.mainEffects(points[i], i);
      if (kernel.hasMainEffects()) {
        double byMain = Vectors.dot(main, shares);
        double stretched = Vectors.dot(longer.mainEffects(points[i], i), shares);
        gradient[place(Part.LOG_MAIN_LENGTH)] += (stretched - byMain) / STEP;
        gradient[place(Part.LOG_MAIN_SIGNAL)] +=
            byMain + shares[i] / 2 * inputs * kernel.mainSignal();
      }
      double bySignal = shares[i] / 2 * kernel.signal();
      double[] terms = new double[i];
      covariances.addSpreads(terms, points[i], 0);
      for (int j = 0; j < i; j++) {
        double t = Math.sqrt(terms[j]);
        double term = shares[j] * (matrix[i][j] - main[j]);
        bySignal += term;
        terms[j] = term * (1 + t) / (3 + 3 * t + terms[j]);
      }
      for (int d = 0; d < inputs; d++) {
        covariances.addWeightedSpreads(byLength[d], terms, d, i);
      }
      gradient[place(Part.LOG_SIGNAL)] += bySignal;
      gradient[place(Part.LOG_NOISE)] += shares[i] / 2;
    }
    for (int d = 0; d < inputs; d++) {
      gradient[d] = Arrays.stream(byLength[d]).sum();
    }
  }
}
