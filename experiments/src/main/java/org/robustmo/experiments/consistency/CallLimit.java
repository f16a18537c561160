package org.robustmo.experiments.consistency;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.robustmo.BudgetExceededException;
import org.robustmo.problem.Journal;

/**
 * A limit on a model's real calls, whatever they are for. A request that a journal cannot answer is
 * about to become a call, and that is where it is refused. Thread-safe.
 */
public final class CallLimit {
  private final AtomicLong started = new AtomicLong();
  private volatile long most = Long.MAX_VALUE;

  CallLimit() {}

  /** Allows so many calls since the model was opened. */
  public void set(long calls) {
    most = calls;
  }

  /** Allows so many more, or fewer if they are negative. Only one thread may change the limit. */
  public void raise(long calls) {
    set(most + calls);
  }

  Journal around(Journal journal) {
    return design -> new Limited(journal.open(design));
  }

  private final class Limited implements Journal.Entry {
    private final Journal.Entry entry;

    Limited(Journal.Entry entry) {
      this.entry = entry;
    }

    @Override
    public Optional<double[]> find(double[] scenario, int number) {
      Optional<double[]> known = entry.find(scenario, number);
      if (known.isEmpty()
          && started.getAndUpdate(count -> count < most ? count + 1 : count) >= most) {
        throw new BudgetExceededException("the budget is spent", true);
      }
      return known;
    }

    @Override
    public void keep(double[] scenario, int number, double[] outputs) {
      entry.keep(scenario, number, outputs);
    }

    @Override
    public void discard(double[] scenario, int number) {
      entry.discard(scenario, number);
    }

    @Override
    public void close() {
      entry.close();
    }
  }
}
