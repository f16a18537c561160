package org.robustmo.experiments.consistency;

import java.util.Optional;

/** How many calls are under way on average. Thread-safe. */
final class Utilisation {
  private double busySeconds;
  private double first = Double.POSITIVE_INFINITY;
  private double last = Double.NEGATIVE_INFINITY;

  /** Takes in a call that has lasted so long, and ended at this time. */
  synchronized void add(double seconds, long endNanos) {
    busySeconds += seconds;
    first = Math.min(first, endNanos / 1e9 - seconds);
    last = Math.max(last, endNanos / 1e9);
  }

  /** Nothing before the first call. */
  synchronized Optional<Double> mean() {
    return last > first ? Optional.of(busySeconds / (last - first)) : Optional.empty();
  }
}
