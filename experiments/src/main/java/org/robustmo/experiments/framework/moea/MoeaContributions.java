package org.robustmo.experiments.framework.moea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.fitness.FitnessEvaluator;
import org.moeaframework.core.indicator.PISAHypervolume;
import org.moeaframework.core.population.Population;
import org.robustmo.internal.math.Vectors;

/**
 * Hypervolume contributions for SMS-EMOA. MOEA Framework 5.0's own evaluator discards the
 * objectives that it has normalised and turned round, and so measures the wrong side of the front.
 * Its SMS-EMOA then does worse than a random search. This has the framework's intended reference.
 */
final class MoeaContributions implements FitnessEvaluator {
  private static final double OFFSET = 100;

  @Override
  public void evaluate(Population front) {
    double[] low = front.getLowerBounds();
    double[] high = front.getUpperBounds();
    List<double[]> corners = new ArrayList<>();
    for (Solution solution : front) {
      double[] values = solution.getObjectiveValues();
      corners.add(
          Vectors.of(
              values.length,
              m -> OFFSET + (high[m] > low[m] ? (high[m] - values[m]) / (high[m] - low[m]) : 0)));
    }
    for (int i = 0; i < corners.size(); i++) {
      Fitness.setAttribute(front.get(i), contribution(corners, i));
    }
  }

  /** A box less the others' shares of it. Few of those shares matter, so this is quick. */
  private static double contribution(List<double[]> corners, int own) {
    double[] corner = corners.get(own);
    List<Solution> shares = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      if (i != own) {
        var share = new Solution(0, corner.length);
        for (int m = 0; m < corner.length; m++) {
          share.setObjectiveValue(m, Math.min(corner[m], corners.get(i)[m]));
        }
        shares.add(share);
      }
    }
    double box = Arrays.stream(corner).reduce(1, (a, b) -> a * b);
    return shares.isEmpty() || corner.length == 1
        ? box
        : box - PISAHypervolume.calculateHypervolume(shares, shares.size(), corner.length);
  }

  @Override
  public boolean areLargerValuesPreferred() {
    return true;
  }
}
