package org.robustmo.decision;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Tail;
import org.robustmo.risk.Risk;
import org.robustmo.scenario.Probabilities;

/**
 * Intervals for risks, by the bias-corrected and accelerated bootstrap (Efron 1987). The
 * acceleration comes from the skewness of the replicates. A tail rests on few scenarios, so the
 * levels are widened by Student's t for that many (Hesterberg 2015). Every call draws the same
 * resamples.
 */
final class RiskBootstrap {
  private static final int REPLICATES = 1000;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final List<Risk> EXTREMES =
      List.of(Risk.worst(), Risk.best(), Risk.var(1), Risk.cvar(1), Risk.tv(1));

  private RiskBootstrap() {}

  /** The effective number of scenarios that the risk rests on. */
  static double support(Risk risk, Probabilities probabilities) {
    return Proportions.effectiveSize(probabilities)
        * (risk instanceof Tail tail ? 1 - tail.level() : 1);
  }

  /** The risk of some gains, less that of any rival's in the same scenarios. */
  static Interval of(
      Risk risk, Probabilities probabilities, double[] gains, double @Nullable [] rival) {
    double value =
        risk.value(gains, probabilities) - (rival == null ? 0 : risk.value(rival, probabilities));
    if (gains.length < 2 || EXTREMES.contains(risk)) {
      return Interval.withoutEnds(value);
    }
    UniformRandomProvider random = Seeds.generator(0);
    double[] replicates = new double[REPLICATES];
    int[] rows = new int[gains.length];
    double[] sample = new double[gains.length];
    for (int b = 0; b < REPLICATES; b++) {
      Arrays.setAll(rows, n -> random.nextInt(rows.length));
      Probabilities weights = resampled(probabilities, risk, rows);
      Arrays.setAll(sample, n -> gains[rows[n]]);
      replicates[b] = risk.value(sample, weights);
      if (rival != null) {
        Arrays.setAll(sample, n -> rival[rows[n]]);
        replicates[b] -= risk.value(sample, weights);
      }
    }
    return around(value, replicates, Math.max(2, support(risk, probabilities)));
  }

  /** A scenario that is drawn keeps its weights. */
  private static Probabilities resampled(Probabilities probabilities, Risk risk, int[] rows) {
    Probabilities weights =
        probabilities.areEqual()
            ? Probabilities.equal(rows.length)
            : Probabilities.of(Arrays.stream(rows).mapToDouble(probabilities::get).toArray());
    for (String name : risk.weightNames()) {
      double[] all = probabilities.alternative(name);
      double[] drawn = Arrays.stream(rows).mapToDouble(n -> all[n]).toArray();
      weights =
          weights.withAlternative(
              name,
              Arrays.stream(drawn).anyMatch(weight -> weight > 0) ? drawn : weights.toArray());
    }
    return weights;
  }

  private static Interval around(double value, double[] replicates, double support) {
    Arrays.sort(replicates);
    double below =
        Arrays.stream(replicates).map(each -> each < value ? 1 : each == value ? 0.5 : 0).sum();
    double bias = NORMAL.inverseCumulativeProbability((below + 0.5) / (replicates.length + 1));
    double skewness = new Skewness().evaluate(replicates);
    double acceleration =
        Double.isFinite(skewness) ? Math.max(-0.15, Math.min(0.15, skewness / 6)) : 0;
    double reach = new TDistribution(null, support).inverseCumulativeProbability(0.975);
    DoubleUnaryOperator end =
        z -> {
          double level =
              NORMAL.cumulativeProbability(
                  bias + (bias + z) / Math.max(0.1, 1 - acceleration * (bias + z)));
          return replicates[(int) Math.min(replicates.length - 1, level * replicates.length)];
        };
    return new Interval(
        value,
        Math.min(value, end.applyAsDouble(-reach)),
        Math.max(value, end.applyAsDouble(reach)));
  }
}
