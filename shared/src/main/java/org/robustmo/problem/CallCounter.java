package org.robustmo.problem;

import org.jspecify.annotations.Nullable;
import org.robustmo.BudgetExceededException;

/**
 * Counts what is asked of a model, and holds it to a budget. Whatever is counted here is counted by
 * the parent too. Thread-safe.
 */
final class CallCounter {
  private final @Nullable CallCounter parent;
  private final Budget limit;

  /** One for the whole chain of parents. */
  private final Object lock;

  private long evaluations;
  private long simulations;
  private long modelCalls;
  private boolean retried;

  CallCounter(@Nullable CallCounter parent, Budget limit) {
    this.parent = parent;
    this.limit = limit;
    this.lock = parent == null ? new Object() : parent.lock;
  }

  /** An amount without a limit stays so. */
  Budget remaining() {
    synchronized (lock) {
      Budget above = parent == null ? Budget.UNLIMITED : parent.remaining();
      return new Budget(
          Math.min(above.evaluations(), left(limit.evaluations(), evaluations)),
          Math.min(above.simulations(), left(limit.simulations(), simulations)));
    }
  }

  private static long left(long allowed, long spent) {
    return allowed == Long.MAX_VALUE ? allowed : Math.max(0, allowed - spent);
  }

  /** Charges work before it is done, and returns the simulations that are then left for retries. */
  long reserve(long designs, long calls) {
    synchronized (lock) {
      Budget left = remaining();
      if (!left.covers(designs, calls)) {
        throw new BudgetExceededException(
            designs > left.evaluations()
                ? "the budget has "
                    + left.evaluations()
                    + " evaluations left, which does not pay for "
                    + designs
                    + " more"
                : "the budget has "
                    + left.simulations()
                    + " simulations left, which does not pay for "
                    + calls
                    + " more",
            retried);
      }
      add(designs, calls, 0, false);
      return left.simulations() - calls;
    }
  }

  /** Corrects what was reserved, and counts the calls that were really made. */
  void add(long designs, long charged, long calls, boolean withRetries) {
    synchronized (lock) {
      for (CallCounter each = this; each != null; each = each.parent) {
        each.evaluations += designs;
        each.simulations += charged;
        each.modelCalls += calls;
        each.retried |= withRetries;
      }
    }
  }

  long evaluations() {
    synchronized (lock) {
      return evaluations;
    }
  }

  long simulations() {
    synchronized (lock) {
      return simulations;
    }
  }

  long modelCalls() {
    synchronized (lock) {
      return modelCalls;
    }
  }
}
