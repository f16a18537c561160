package org.robustmo.search.internal.emoa;

import java.util.Arrays;
import java.util.List;
import org.robustmo.value.internal.SearchValues;

/**
 * Another valuation, added up over some equally likely readings of uncertain predictions. A
 * population then keeps both the designs that are best if the model is right and those that are
 * best if it is wrong. Where the model is sure, those are the same designs.
 *
 * @param readings how many each {@link Performance} has
 */
record ExpectedValuation(Valuation each, int readings) implements Valuation {
  @Override
  public int cases() {
    return readings * each.cases();
  }

  @Override
  public SearchValues valuesOf(Performance performance) {
    List<SearchValues> values = performance.readings().stream().map(each::valuesOf).toList();
    int cases = each.cases();
    return new SearchValues() {
      @Override
      public double ceiling(int step) {
        return values.get(step / cases).ceiling(step % cases);
      }

      @Override
      public double above(int step, double threshold) {
        return values.get(step / cases).above(step % cases, threshold);
      }
    };
  }

  @Override
  public void chargeLosses(double[] best, double[] second, ContributionTable.Row[] leaders) {
    for (int from = 0; from < best.length; from += each.cases()) {
      int to = from + each.cases();
      each.chargeLosses(
          Arrays.copyOfRange(best, from, to),
          Arrays.copyOfRange(second, from, to),
          Arrays.copyOfRange(leaders, from, to));
    }
  }
}
