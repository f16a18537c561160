package org.robustmo.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustmo.BudgetExceededException;

/**
 * Counts what is asked of a model, and holds it to a budget. Whatever is counted here is counted by
 * the parent too. Thread-safe.
 */
public final class CallCounter {
  /**
   * Amounts of work.
   *
   * @param evaluations the designs
   * @param simulations the calls that are charged to the budget
   * @param modelCalls the calls that reached the simulator
   */
  public record Counts(long evaluations, long simulations, long modelCalls) {}

  private final @Nullable CallCounter parent;
  private final long mostEvaluations;
  private final long mostSimulations;

  /** One for the whole chain of parents. */
  private final Object lock;

  private long evaluations;
  private long simulations;
  private long modelCalls;
  private boolean retried;

  /** Whether its parent hears of its charges only when it is settled. */
  private boolean isDeferred;

  /** Starts at 0. A limit of {@link Long#MAX_VALUE} is never reached. */
  public CallCounter(@Nullable CallCounter parent, long mostEvaluations, long mostSimulations) {
    this.parent = parent;
    this.mostEvaluations = mostEvaluations;
    this.mostSimulations = mostSimulations;
    this.lock = parent == null ? new Object() : parent.lock;
  }

  /** A counter without a parent or a limit. */
  public static CallCounter unlimited() {
    return new CallCounter(null, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** The fewest evaluations that this counter, or any parent, has left. */
  public long evaluationsLeft() {
    synchronized (lock) {
      long own = left(mostEvaluations, evaluations);
      return parent == null ? own : Math.min(own, parent.evaluationsLeft());
    }
  }

  /** The fewest simulations that this counter, or any parent, has left. */
  public long simulationsLeft() {
    synchronized (lock) {
      long own = left(mostSimulations, simulations);
      return parent == null ? own : Math.min(own, parent.simulationsLeft());
    }
  }

  private static long left(long allowed, long spent) {
    return allowed == Long.MAX_VALUE ? allowed : Math.max(0, allowed - spent);
  }

  /**
   * Charges work before it is done.
   *
   * @return the simulations that are then left for retries
   * @throws BudgetExceededException if it does not fit. Nothing is then charged
   */
  public long reserve(long designs, long calls) {
    synchronized (lock) {
      require(designs, evaluationsLeft(), "evaluations");
      long left = simulationsLeft();
      require(calls, left, "simulations");
      add(designs, calls, 0, false);
      return left - calls;
    }
  }

  private void require(long wanted, long left, String unit) {
    if (wanted > left) {
      String message = "the budget has %s %s left, which does not pay for %s more";
      throw new BudgetExceededException(message.formatted(left, unit, wanted), retried);
    }
  }

  /** Adds to its counts and to its parents', whatever their limits. The amounts may be negative. */
  public void add(long designs, long charged, long calls, boolean withRetries) {
    synchronized (lock) {
      evaluations += designs;
      simulations += charged;
      modelCalls += calls;
      retried |= withRetries;
      if (parent != null && isDeferred) {
        parent.add(0, 0, calls, false);
      } else if (parent != null) {
        parent.add(designs, charged, calls, withRetries);
      }
    }
  }

  /**
   * A counter for work that runs ahead of its turn. This one counts its calls of the model at once,
   * but is charged for them only when it is {@linkplain #settle settled}.
   */
  public CallCounter deferred() {
    var child = new CallCounter(this, Long.MAX_VALUE, Long.MAX_VALUE);
    child.isDeferred = true;
    return child;
  }

  /** Passes a deferred counter's charges on. Call it once, when its work has ended. */
  public void settle() {
    synchronized (lock) {
      Objects.requireNonNull(parent).add(evaluations, simulations, 0, retried);
    }
  }

  /** The work so far. */
  public Counts counts() {
    synchronized (lock) {
      return new Counts(evaluations, simulations, modelCalls);
    }
  }
}
