package org.robustmo.indicator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.robustmo.value.internal.ScenarioValues;
import org.robustmo.value.internal.SetUtility;
import org.robustmo.value.internal.Tour;

/**
 * A growing set under a robustness that {@linkplain Robustness#valuesSets values sets}. It keeps
 * its best value in each scenario under each preference. Its value is a utility, so IGD's is
 * negated.
 */
final class GrowingSetByScenario implements GrowingSet {
  private final List<ScenarioValues> designs;
  private final Tour tour;
  private final SetUtility utility;
  private final boolean submodular;

  /** By preference: the best value in each scenario, and the utility's terms. */
  private final double[][] best;

  private final double[][] terms;

  /** For each design, the preferences under which it can never again be best in any scenario. */
  private final BitSet[] beaten;

  private double[] sums;
  private double value;
  private boolean empty = true;

  GrowingSetByScenario(List<ScenarioValues> designs, Tour tour, ScenarioScores scores) {
    this.designs = designs;
    this.tour = tour;
    this.utility = scores.utility();
    this.submodular = scores.isSubmodular();
    this.best = new double[tour.size()][utility.probabilities().size()];
    this.terms = new double[tour.size()][utility.size()];
    this.sums = new double[utility.size()];
    this.beaten = new BitSet[designs.size()];
    Arrays.setAll(beaten, design -> new BitSet());
    double floor = ScenarioValues.floor(scores.indicator().scalarisation());
    Arrays.stream(best).forEach(row -> Arrays.fill(row, floor));
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public boolean isSubmodular() {
    return submodular;
  }

  @Override
  public double gain(int design, int level) {
    return utility.of(sumsWith(design, false), tour.size()) - value;
  }

  @Override
  public void add(int design) {
    sums = sumsWith(design, true);
    value = utility.of(sums, tour.size());
    empty = false;
  }

  @Override
  public double value() {
    return value;
  }

  private double[] sumsWith(int design, boolean keep) {
    double[] changed = sums.clone();
    double[] values = new double[utility.probabilities().size()];
    double[] raised = new double[changed.length];
    for (int k = beaten[design].nextClearBit(0);
        k < best.length;
        k = beaten[design].nextClearBit(k + 1)) {
      designs.get(design).fill(tour.preference(k), values);
      if (!exceeds(values, best[k]) && !empty) {
        beaten[design].set(k);
        continue;
      }
      for (int n = 0; n < values.length; n++) {
        values[n] = Math.max(values[n], best[k][n]);
      }
      Arrays.fill(raised, 0);
      utility.addTerms(values, raised);
      for (int i = 0; i < raised.length; i++) {
        changed[i] += raised[i] - terms[k][i];
      }
      if (keep) {
        best[k] = values.clone();
        terms[k] = raised.clone();
      }
    }
    return changed;
  }

  private static boolean exceeds(double[] values, double[] best) {
    for (int n = 0; n < values.length; n++) {
      if (values[n] > best[n]) {
        return true;
      }
    }
    return false;
  }
}
