package org.robustmo.value.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.robustmo.scenario.Probabilities;
import org.robustmo.value.Robustness;

/**
 * How a set's indicator follows from its best value in each scenario under each preference, when
 * the robustness {@linkplain Robustness#valuesSets values sets}. Each preference gives some terms,
 * and the utility is a function of their sums. A front statistic has one term, from the risk of the
 * best values. A per-scenario indicator has one for each scenario, and takes its risk last.
 *
 * @param ofMean turns a mean over the preferences into a number of which more is better
 */
public record SetUtility(
    Robustness robustness,
    Probabilities probabilities,
    Contribution contribution,
    DoubleUnaryOperator ofMean) {
  /** The number of terms. */
  public int size() {
    return robustness.isPerScenario() ? probabilities.size() : 1;
  }

  /** Adds the terms of one preference to the sums, given its best value in each scenario. */
  public void addTerms(double[] best, double[] sums) {
    if (!robustness.isPerScenario()) {
      sums[0] += contribution.at(risk(best));
      return;
    }
    for (int n = 0; n < sums.length; n++) {
      sums[n] += contribution.at(best[n]);
    }
  }

  /** The utility, given the sums of the terms of so many preferences. */
  public double of(double[] sums, int preferences) {
    double[] means = new double[sums.length];
    Arrays.setAll(means, n -> ofMean.applyAsDouble(sums[n] / preferences));
    return robustness.isPerScenario() ? risk(means) : means[0];
  }

  /** The risk of one value for each scenario. */
  public double risk(double[] values) {
    return robustness.risks().get(0).value(values, probabilities);
  }
}
