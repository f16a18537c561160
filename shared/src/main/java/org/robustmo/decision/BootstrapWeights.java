package org.robustmo.decision;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.scenario.Probabilities;

/**
 * The probabilities of the Bayesian bootstrap's replicates, with one unseen scenario last. Each
 * scenario's is multiplied by an exponential factor, which depends only on the replicate and on the
 * scenario's position, so that designs are paired. Thread-safe.
 */
final class BootstrapWeights {
  static final int REPLICATES = 500;

  /** Equally likely scenarios' replicates serve every design, and are kept up to this size. */
  private static final int MOST_KEPT = 10_000;

  private final Map<Integer, List<Probabilities>> kept = new ConcurrentHashMap<>();

  /** By replicate, with these alternative weights. */
  IntFunction<Probabilities> of(RiskBootstrap.Sample sample, List<String> names) {
    int[] scenarios = sample.scenarios();
    int count = scenarios[scenarios.length - 1] + 1;
    IntFunction<Probabilities> drawn =
        replicate -> {
          var exponential = ZigguratSampler.Exponential.of(Seeds.generator(replicate));
          // The unseen scenario's factor matters most, so it takes evenly spaced quantiles.
          double unseen = -StrictMath.log((replicate + 0.5) / REPLICATES);
          return reweighted(sample, names, exponential.samples(count).toArray(), unseen);
        };
    boolean isShared =
        sample.probabilities().areEqual() && names.isEmpty() && count == scenarios.length;
    if (!isShared || count > MOST_KEPT) {
      return drawn;
    }
    return kept.computeIfAbsent(
            count, unused -> IntStream.range(0, REPLICATES).mapToObj(drawn).toList())
        ::get;
  }

  /** The sample's own probabilities, and the unseen scenario's. */
  static Probabilities plain(RiskBootstrap.Sample sample, List<String> names) {
    int count = sample.scenarios()[sample.scenarios().length - 1] + 1;
    return reweighted(sample, names, Vectors.of(count, n -> 1), 1);
  }

  private static Probabilities reweighted(
      RiskBootstrap.Sample sample, List<String> names, double[] factors, double unseen) {
    Probabilities own = sample.probabilities();
    Probabilities weights =
        Probabilities.of(scaled(own.toArray(), sample.scenarios(), factors, unseen));
    for (String name : names) {
      weights =
          weights.withAlternative(
              name, scaled(own.alternative(name), sample.scenarios(), factors, unseen));
    }
    return weights;
  }

  /**
   * The unseen scenario is as likely as the likeliest. No weight is 0, which would drop its row.
   */
  private static double[] scaled(
      double[] weights, int[] scenarios, double[] factors, double unseen) {
    double[] scaled = new double[weights.length + 1];
    for (int n = 0; n < weights.length; n++) {
      scaled[n] = weights[n] * factors[scenarios[n]] + Double.MIN_NORMAL;
    }
    scaled[weights.length] = unseen * StatUtils.max(weights);
    return scaled;
  }
}
