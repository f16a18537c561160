package org.robustmo.value.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.robustmo.value.RobustValue;

/** One design, measured against the best values that some set has reached. Thread-safe. */
public final class LazyGain {
  private final Supplier<ValueBounds> allBounds;

  /** Prepares the design's bounds. */
  public LazyGain(RobustValue design) {
    this.allBounds = Envelope.allBounds(List.of(design), Runnable::run);
  }

  /** Receives each preference under which the design may beat the best so far. */
  public interface Improvement {
    /** The design's value there is this, or at most this. */
    void at(int preference, double value);
  }

  /**
   * Walks the tour, and reports every preference under which the design beats {@code best}.
   *
   * @param open the steps of the tour at which it may yet win. Those at which it cannot are
   *     cleared, for good, since {@code best} only rises
   * @param stride 1 for exact values. Otherwise only one in so many is worked out, and the others
   *     are upper bounds, so that some reports are false
   */
  public void forEachImprovement(
      Tour tour, double[] best, BitSet open, int stride, Improvement improvement) {
    ValueBounds bounds = allBounds.get();
    int sinceExact = stride;
    int wins = 0;
    for (int from = open.nextSetBit(0), to; from >= 0; from = open.nextSetBit(to)) {
      to = open.nextClearBit(from);
      for (int step = from; step < to; step++) {
        int index = tour.indexAt(step);
        bounds.moveTo(tour, step);
        double value = bounds.bound(0);
        if (value > best[index] && (++sinceExact >= stride || value == Double.POSITIVE_INFINITY)) {
          // While a design keeps winning, a better bound would save no exact value.
          value = stride == 1 && wins > 1 ? bounds.evaluateOnly(0) : bounds.evaluate(0);
          sinceExact = 0;
        }
        if (value > best[index]) {
          wins++;
          improvement.at(index, value);
        } else {
          wins = 0;
          open.clear(step);
        }
      }
    }
  }
}
