package org.robustmo.experiments.consistency;

import java.util.concurrent.atomic.AtomicLong;
import org.robustmo.BudgetExceededException;

/**
 * A limit on a model's real calls, whatever they are for. A request that a journal cannot answer is
 * about to become a call, and that is where it is refused. Thread-safe.
 */
public final class CallLimit {
  private final AtomicLong started = new AtomicLong();
  private volatile long most = Long.MAX_VALUE;

  CallLimit() {}

  /** Allows so many calls. It must be set before the first. */
  public void set(long calls) {
    most = calls;
  }

  /** Allows so many more, or fewer if they are negative. Only one thread may change the limit. */
  public void raise(long calls) {
    set(most + calls);
  }

  RequestJournal around(RequestJournal journal) {
    return (design, scenarios) -> {
      var entry = journal.openFor(design, scenarios);
      // A check looks each miss up twice, which a command without a limit need not pay for.
      return most == Long.MAX_VALUE ? entry : new CheckedOnMiss(entry, this::start);
    };
  }

  private void start() {
    long limit = most;
    if (started.getAndUpdate(count -> count < limit ? count + 1 : count) >= limit) {
      throw new BudgetExceededException("the budget is spent", true);
    }
  }
}
