package org.robustmo.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;

/**
 * Consecutive scenarios of a {@link Simulation}, which one thread sends to the model. It retries a
 * call that fails, and then gives up as the {@link FailurePolicy} says.
 */
final class Chunk<D> {
  /** The design has no outputs, because of the chunk that starts here. */
  static final class DesignFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;

    private DesignFailed(int start) {
      this.start = start;
    }

    boolean precedes(Chunk<?> chunk) {
      return start < chunk.start;
    }
  }

  private final Simulation<D> simulation;
  private final Job<D> job;
  private final int start;
  private final int end;
  private final BitSet failed = new BitSet();
  private final List<String> messages = new ArrayList<>();

  /** From the start, which positions have their responses. */
  private final boolean[] responded;

  /** By position, the failures that were {@linkplain Calls#setAside set aside}. */
  private final Map<Integer, CallFailure> aside = new ConcurrentHashMap<>();

  /** The first position that was {@linkplain Calls#rollBack rolled back} since the last failure. */
  private final AtomicInteger rolledBack = new AtomicInteger(Integer.MAX_VALUE);

  private long charged;
  private boolean retried;

  Chunk(Simulation<D> simulation, int start, int end) {
    this.simulation = simulation;
    this.job = simulation.job;
    this.start = start;
    this.end = end;
    this.responded = new boolean[end - start];
  }

  void run() {
    int retries = simulation.policy.retries();
    int retriesLeft = retries;
    int from = start;
    while (from < end) {
      // After a rollback, a scenario that has been given up may lie ahead.
      int until = failed.nextSetBit(from) < 0 ? end : failed.nextSetBit(from);
      try {
        call(from, until);
        charged += until - from;
        from = failed.nextClearBit(until);
      } catch (CallFailure failure) {
        int resumeAt = Math.min(failure.call(), rolledBack.getAndSet(Integer.MAX_VALUE));
        long repeated = failure.call() + 1L - resumeAt;
        charged += failure.call() + 1L - from;
        messages.add(job.message().apply(failure));
        retriesLeft = resumeAt == from ? retriesLeft : retries;
        from = resumeAt;
        if (retriesLeft-- == 0 || Thread.currentThread().isInterrupted()) {
          giveUp(failure);
          repeated--;
          from = failed.nextClearBit(from);
          retriesLeft = retries;
        }
        retried |= repeated > 0;
        simulation.payForRetry(repeated);
      }
    }
  }

  /** Asks the model for these positions, except those that an earlier attempt has settled. */
  private void call(int from, int until) throws CallFailure {
    for (int first = from; first < until; ) {
      int next = messages.isEmpty() ? until : first;
      while (next < until && !responded[next - start] && !aside.containsKey(next)) {
        next++;
      }
      if (next > first) {
        try {
          simulation.model.run(new Attempt(first, next - first));
        } catch (CallFailure failure) {
          throw failure.at(first + failure.call());
        }
      } else if (aside.containsKey(first)) {
        throw Objects.requireNonNull(aside.remove(first));
      }
      first = Math.max(next, first + 1);
    }
  }

  /** Returns only if the design goes on without that scenario. */
  private void giveUp(CallFailure failure) {
    FailurePolicy.Scope ends = simulation.policy.ends();
    if (ends == FailurePolicy.Scope.ALL || Thread.currentThread().isInterrupted()) {
      throw new SimulationException(job.message().apply(failure), failure.getCause());
    }
    if (ends == FailurePolicy.Scope.DESIGN) {
      throw new DesignFailed(start);
    }
    failed.set(failure.call());
  }

  /** The positions of the scenarios that were given up. */
  BitSet failed() {
    return failed;
  }

  /** One for each failure, whether or not a retry then worked. */
  List<String> messages() {
    return messages;
  }

  /** The calls that the budget pays for, with retries. */
  long charged() {
    return charged;
  }

  boolean hasRetried() {
    return retried;
  }

  /** The calls for so many consecutive positions. */
  private final class Attempt implements Calls<D> {
    private final int first;
    private final int size;

    Attempt(int first, int size) {
      this.first = first;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public D design(int call) {
      return job.design().get();
    }

    @Override
    public double[] scenario(int call) {
      return job.scenario().apply(first + call);
    }

    @Override
    public int number(int call) {
      return job.number().applyAsInt(first + call);
    }

    @Override
    public boolean surviveFailures() {
      return simulation.policy.survivesFailures();
    }

    @Override
    public void sent(int count) {
      simulation.counter.add(0, 0, count, false);
    }

    @Override
    public void respond(int call, double @Nullable [] values) throws CallFailure {
      simulation.store(first + call, values, call);
      responded[first + call - start] = true;
    }

    @Override
    public void setAside(CallFailure later) {
      aside.put(first + later.call(), later.at(first + later.call()));
    }

    @Override
    public void rollBack(int call) {
      responded[first + call - start] = false;
      rolledBack.accumulateAndGet(first + call, Math::min);
    }
  }
}
