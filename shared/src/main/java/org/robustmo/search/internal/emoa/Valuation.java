package org.robustmo.search.internal.emoa;

import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;
import org.robustmo.value.internal.LazyValues;
import org.robustmo.value.internal.SearchValues;
import org.robustmo.value.internal.Tour;

/**
 * How a {@link ContributionTable} sees the indicator: the cases in which members compete to be
 * best, and what it costs to lose the best one.
 */
interface Valuation {
  /** The number of cases. */
  int cases();

  /** A design's value in each case. */
  SearchValues valuesOf(Performance performance);

  /**
   * Charges each member what the indicator would lose without it, given the best two values and the
   * leader in each case.
   */
  void chargeLosses(double[] best, double[] second, ContributionTable.Row[] leaders);

  /** For a design that is fixed before the scenario. The cases are the preferences. */
  record PerPreference(Scalarisation scalarisation, Tour tour, Contribution contribution)
      implements Valuation {
    @Override
    public int cases() {
      return tour.size();
    }

    @Override
    public SearchValues valuesOf(Performance performance) {
      return new LazyValues(performance.value(scalarisation), tour);
    }

    @Override
    public void chargeLosses(double[] best, double[] second, ContributionTable.Row[] leaders) {
      for (int k = 0; k < best.length; k++) {
        if (best[k] > second[k]) {
          leaders[k].charge(contribution.at(best[k]) - contribution.at(second[k]));
        }
      }
    }
  }
}
