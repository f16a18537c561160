package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Vectors;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.ScenarioValues;
import org.robustmo.value.internal.SearchValues;
import org.robustmo.value.internal.SetUtility;

/**
 * For a design that is picked from the population after the scenario is known. Each preference in
 * each scenario is a case. A member's loss takes a risk for each preference under which it leads in
 * some scenario, so that part is kept until the preference's cases change. Not thread-safe.
 */
final class SetValuation implements Valuation {
  /** A smaller share of the utility is no loss, so that the table's other measures decide. */
  private static final double ROUNDING = 1e-12;

  /** One preference's cases, its terms of the utility, and how much of them each leader brings. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  private record Part(
      double[] best,
      double[] second,
      ContributionTable.Row[] leaders,
      double[] terms,
      Map<ContributionTable.Row, double[]> shares) {}

  private final Scalarisation scalarisation;
  private final double[][] preferences;
  private final SetUtility utility;
  private final int scenarios;
  private final double floor;
  private final @Nullable Part[] parts;

  SetValuation(Scalarisation scalarisation, double[][] preferences, SetUtility utility) {
    this.scalarisation = scalarisation;
    this.preferences = preferences;
    this.utility = utility;
    this.scenarios = utility.probabilities().size();
    this.floor = ScenarioValues.floor(scalarisation);
    this.parts = new Part[preferences.length];
  }

  @Override
  public int cases() {
    return preferences.length * scenarios;
  }

  @Override
  public SearchValues valuesOf(Performance performance) {
    ScenarioValues design = ScenarioValues.of(performance.gains(), scalarisation);
    double[] values = new double[cases()];
    double[] own = new double[scenarios];
    for (int k = 0; k < preferences.length; k++) {
      design.fill(preferences[k], own);
      System.arraycopy(own, 0, values, k * scenarios, scenarios);
    }
    return SearchValues.known(values);
  }

  @Override
  public void chargeLosses(double[] best, double[] second, ContributionTable.Row[] leaders) {
    if (second[0] == Double.NEGATIVE_INFINITY) {
      leaders[0].charge(Double.POSITIVE_INFINITY);
      return;
    }
    double[] sums = new double[utility.size()];
    Map<ContributionTable.Row, double[]> shares = new HashMap<>();
    for (int k = 0; k < parts.length; k++) {
      Part part = part(k, best, second, leaders);
      Vectors.add(sums, part.terms(), 1, sums.length);
      for (var entry : part.shares().entrySet()) {
        double[] total = shares.computeIfAbsent(entry.getKey(), row -> new double[sums.length]);
        Vectors.add(total, entry.getValue(), 1, sums.length);
      }
    }
    double whole = utility.of(sums, parts.length);
    shares.forEach(
        (row, share) -> {
          double loss = whole - utility.of(MathArrays.ebeSubtract(sums, share), parts.length);
          row.charge(Math.abs(loss) > ROUNDING * Math.abs(whole) ? loss : 0);
        });
  }

  private Part part(int k, double[] best, double[] second, ContributionTable.Row[] leaders) {
    int from = k * scenarios;
    int to = from + scenarios;
    Part part = parts[k];
    if (part == null
        || !Arrays.equals(part.best(), 0, scenarios, best, from, to)
        || !Arrays.equals(part.second(), 0, scenarios, second, from, to)
        || !Arrays.equals(part.leaders(), 0, scenarios, leaders, from, to)) {
      part =
          newPart(
              Arrays.copyOfRange(best, from, to),
              Arrays.copyOfRange(second, from, to),
              Arrays.copyOfRange(leaders, from, to));
      parts[k] = part;
    }
    return part;
  }

  private Part newPart(double[] best, double[] second, ContributionTable.Row[] leaders) {
    double[] values = Vectors.of(scenarios, n -> Math.max(floor, best[n]));
    double[] terms = termsOf(values);
    Map<ContributionTable.Row, double[]> shares = new HashMap<>();
    for (ContributionTable.Row leader : leaders) {
      if (!shares.containsKey(leader)) {
        for (int n = 0; n < scenarios; n++) {
          values[n] = Math.max(floor, leader.equals(leaders[n]) ? second[n] : best[n]);
        }
        shares.put(leader, MathArrays.ebeSubtract(terms, termsOf(values)));
      }
    }
    return new Part(best, second, leaders, terms, shares);
  }

  private double[] termsOf(double[] values) {
    double[] terms = new double[utility.size()];
    utility.addTerms(values, terms);
    return terms;
  }
}
