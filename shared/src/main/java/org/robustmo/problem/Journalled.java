package org.robustmo.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.CallLog;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.ForwardingCalls;
import org.robustmo.internal.model.Model;

/** Responds from a design's entry in a journal, and calls the model only for what that lacks. */
record Journalled<D>(Model<D> model, Journal.Entry entry) implements Model<D> {
  private static final double[] FAILED = {};

  @Override
  public void run(Calls<D> calls) throws CallFailure {
    IntStream.Builder lacking = IntStream.builder();
    for (int call = 0; call < calls.size(); call++) {
      Optional<double[]> known = entry.find(calls.scenario(call), calls.number(call));
      if (known.isPresent()) {
        calls.respond(call, known.get());
      } else {
        lacking.add(call);
      }
    }
    var unknown = new Recorded(calls, lacking.build().toArray());
    try {
      if (unknown.size() > 0) {
        model.run(unknown);
      }
    } catch (CallFailure failure) {
      unknown.log(failure.call(), FAILED);
      throw failure.at(unknown.position(failure.call()));
    }
  }

  /** The calls at some positions, whose valid responses are kept as they arrive. */
  private final class Recorded extends ForwardingCalls<D> {
    private final int[] positions;
    private final double[] seconds;
    private final long[] processes;

    /**
     * When the last call ended. That times the calls of a simulator which does not time its own.
     */
    private volatile long lastNanos = System.nanoTime();

    Recorded(Calls<D> calls, int[] positions) {
      super(calls);
      this.positions = positions;
      this.seconds = new double[positions.length];
      this.processes = new long[positions.length];
      Arrays.fill(seconds, Double.NaN);
    }

    @Override
    protected int position(int call) {
      return positions[call];
    }

    @Override
    public int size() {
      return positions.length;
    }

    @Override
    public void sent(int count) {
      super.sent(count);
      if (entry instanceof CallLog log) {
        log.sent(count);
      }
    }

    @Override
    public void served(int call, double taken, long process) {
      seconds[call] = taken;
      processes[call] = process;
    }

    @Override
    public void respond(int call, double @Nullable [] values) throws CallFailure {
      super.respond(call, values);
      log(call, Objects.requireNonNull(values));
      entry.keep(scenario(call), number(call), values);
    }

    @Override
    public void setAside(CallFailure later) {
      log(later.call(), FAILED);
      super.setAside(later);
    }

    @Override
    public void rollBack(int call) {
      entry.discard(scenario(call), number(call));
      super.rollBack(call);
    }

    void log(int call, double[] outputs) {
      if (entry instanceof CallLog log) {
        long now = System.nanoTime();
        double taken = Double.isNaN(seconds[call]) ? (now - lastNanos) / 1e9 : seconds[call];
        lastNanos = now;
        log.ended(scenario(call), number(call), outputs, taken, processes[call]);
      }
    }
  }
}
