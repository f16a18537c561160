package org.robustmo.optimise;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.LongSupplier;

/** The calls that a run may make: its budget, or fewer if time would run out at its recent pace. */
final class Allowance {
  /** The calls that are under way and the last search of the model need the rest. */
  private static final double USABLE = 0.93;

  private record Reading(long nanos, long calls) {}

  private final long budget;
  private final Optional<Duration> time;
  private final LongSupplier received;
  private final LongSupplier clock;
  private final long start;
  private final Deque<Reading> readings = new ArrayDeque<>();

  /** Starts now, by a clock in nanoseconds. */
  Allowance(long budget, Optional<Duration> time, LongSupplier received, LongSupplier clock) {
    this.budget = budget;
    this.time = time;
    this.received = received;
    this.clock = clock;
    this.start = clock.getAsLong();
    readings.add(new Reading(0, 0));
  }

  /** Those made and those still to come. */
  long total() {
    if (time.isEmpty()) {
      return budget;
    }
    var now = new Reading(clock.getAsLong() - start, received.getAsLong());
    // The pace is that of the latter half, so that calls that a journal replayed soon drop out.
    Reading earlier = readings.removeFirst();
    while (!readings.isEmpty()
        && readings.getFirst().nanos <= now.nanos / 2
        && readings.getFirst().calls < now.calls) {
      earlier = readings.removeFirst();
    }
    readings.addFirst(earlier);
    if (now.calls > readings.getLast().calls) {
      readings.addLast(now);
    }
    double left = Math.max(0, USABLE * time.get().toNanos() - now.nanos);
    double pace = (double) (now.calls - earlier.calls) / Math.max(1, now.nanos - earlier.nanos);
    return now.calls == 0 && left > 0 ? budget : Math.min(budget, now.calls + (long) (pace * left));
  }
}
