package org.robustmo.search.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.robustmo.internal.gp.Cholesky;
import org.robustmo.internal.gp.Prediction;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Scale;

/**
 * What observing a design in the nominal scenario would tell of the Pareto front: the entropy of
 * its objectives now, less their mean entropy once a {@link SampledFront} is known. A known front
 * confines the objectives to the region that it dominates.
 */
final class EntropyAcquisition {
  /** It keeps an objective that never varies out of the entropies. */
  private static final double LEAST_DEVIATION = 1e-6;

  /**
   * A design's objectives without the noise of observation, warped so that they are normal, and
   * with signs that make more better. No warp changes what they tell.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Normal(double[] means, double[] deviations) {}

  private EntropyAcquisition() {}

  /**
   * PFES (Suzuki et al. 2020), which ignores the noise. With z the objectives in standard
   * deviations from their means, and W the probability of the dominated region D, a front takes
   * away M / 2 − log W − E[‖z‖² | D] / 2.
   */
  static ToDoubleFunction<double[]> pfes(FittedSurrogate fitted, List<SampledFront> fronts) {
    Function<double[], Normal> belief = belief(fitted, fitted.model());
    List<DominatedRegion> regions = fronts.stream().map(front -> region(fitted, front)).toList();
    return design -> {
      Normal normal = belief.apply(design);
      double total = 0;
      for (DominatedRegion region : regions) {
        DominatedRegion.Moments moments = region.moments(normal.means(), normal.deviations());
        total -= moments.logProbability();
        for (int m = 0; m < normal.means().length; m++) {
          total += (1 - moments.products()[m][m]) / 2;
        }
      }
      return total / Math.max(1, regions.size());
    };
  }

  /**
   * JES-LB (Tu et al. 2022). The model also observes the front's own designs. The confined
   * distribution is replaced by the normal one of the same covariance, whose entropy is no less. So
   * a front takes away at least (log det(S + N) − log det(C + N)) / 2, with S the covariance now, C
   * the confined one and N that of the noise.
   */
  static ToDoubleFunction<double[]> jesLowerBound(
      FittedSurrogate fitted, List<SampledFront> fronts) {
    double[] nominal = fitted.nominal().get(0);
    double[] noise = aboveZero(fitted.model().warpedNoise());
    Function<double[], Normal> belief = belief(fitted, fitted.model());
    List<Function<double[], Normal>> informed =
        fronts.stream()
            .map(front -> fitted.model().given(rows(front, nominal)))
            .map(model -> belief(fitted, model))
            .toList();
    List<DominatedRegion> regions = fronts.stream().map(front -> region(fitted, front)).toList();
    return design -> {
      double[] deviations = belief.apply(design).deviations();
      double before =
          IntStream.range(0, noise.length)
              .mapToDouble(m -> Math.log(deviations[m] * deviations[m] + noise[m] * noise[m]))
              .sum();
      double after =
          IntStream.range(0, regions.size())
              .mapToDouble(
                  s -> logDeterminant(regions.get(s), informed.get(s).apply(design), noise))
              .average()
              .orElse(before);
      return (before - after) / 2;
    };
  }

  /** That of the covariance of a noisy observation of confined objectives. */
  private static double logDeterminant(DominatedRegion region, Normal normal, double[] noise) {
    DominatedRegion.Moments moments = region.moments(normal.means(), normal.deviations());
    double[][] covariance = new double[noise.length][noise.length];
    for (int m = 0; m < noise.length; m++) {
      for (int k = 0; k <= m; k++) {
        covariance[m][k] =
            normal.deviations()[m]
                * normal.deviations()[k]
                * (moments.products()[m][k] - moments.means()[m] * moments.means()[k]);
      }
      covariance[m][m] += noise[m] * noise[m];
    }
    // Rounding can spoil the covariance only far outside the region, where little but noise is
    // left.
    return Cholesky.of(covariance)
        .map(Cholesky::logDeterminant)
        .orElseGet(() -> Arrays.stream(noise).map(each -> 2 * Math.log(each)).sum());
  }

  private static List<Surrogate.Row> rows(SampledFront front, double[] scenario) {
    return IntStream.range(0, front.designs().size())
        .mapToObj(i -> new Surrogate.Row(front.designs().get(i), scenario, front.values().get(i)))
        .toList();
  }

  private static DominatedRegion region(FittedSurrogate fitted, SampledFront front) {
    return new DominatedRegion(
        front.values().stream()
            .map(fitted.model()::warped)
            .map(point -> maximised(point, fitted.scale()))
            .toList());
  }

  private static Function<double[], Normal> belief(FittedSurrogate fitted, Surrogate model) {
    var predictor = model.in(ScenarioSampler.rows(fitted.nominal()));
    return design -> {
      List<Prediction> predictions = predictor.apply(design);
      double[] means = predictions.stream().mapToDouble(each -> each.warpedMean(0)).toArray();
      double[] deviations =
          predictions.stream().mapToDouble(each -> each.warpedDeviation(0)).toArray();
      return new Normal(maximised(means, fitted.scale()), aboveZero(deviations));
    };
  }

  private static double[] maximised(double[] values, Scale scale) {
    return Vectors.of(values.length, m -> scale.objectives().get(m).sign() * values[m]);
  }

  private static double[] aboveZero(double[] deviations) {
    return Arrays.stream(deviations).map(each -> Math.max(LEAST_DEVIATION, each)).toArray();
  }
}
