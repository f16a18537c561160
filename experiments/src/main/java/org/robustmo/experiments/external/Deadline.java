package org.robustmo.experiments.external;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A time limit that does not run while this process is suspended, as it is by Ctrl-Z or by a
 * scheduler. It waits in short steps, and leaves out any that takes far longer than it was meant
 * to.
 */
final class Deadline {
  private static final long STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** A step that overruns by more than this was suspended, and not merely kept waiting. */
  private static final long LATE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** A wait for something. */
  interface Step<T> {
    /** Gives null if it has not come within so many nanoseconds. */
    @Nullable T await(long nanos) throws InterruptedException;
  }

  private long leftNanos;
  private long suspendedNanos;
  private long lookedAt = System.nanoTime();

  Deadline(double seconds) {
    leftNanos = (long) (seconds * 1e9);
  }

  /** Gives null if the time runs out. It looks at least once. */
  <T> @Nullable T await(Step<T> step) throws InterruptedException {
    T result;
    do {
      long meant = Math.max(0, Math.min(leftNanos, STEP_NANOS));
      long start = System.nanoTime();
      result = step.await(meant);
      long taken = System.nanoTime() - start;
      if (taken - meant > LATE_NANOS) {
        suspendedNanos += taken;
      } else {
        leftNanos -= taken;
      }
    } while (result == null && leftNanos > 0);
    return result;
  }

  /** For work that does not wait, and that asks this at least once in each step. */
  boolean hasPassed() {
    long now = System.nanoTime();
    leftNanos -= Math.min(now - lookedAt, STEP_NANOS + LATE_NANOS);
    lookedAt = now;
    return leftNanos <= 0;
  }

  long suspendedNanos() {
    return suspendedNanos;
  }
}
