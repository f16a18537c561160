package org.robustmo.problem;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.ForwardingCalls;
import org.robustmo.internal.model.Model;

/** Responds from a design's entry in a journal, and calls the model only for what that lacks. */
record Journalled<D>(Model<D> model, Journal.Entry entry) implements Model<D> {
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
    int[] unknown = lacking.build().toArray();
    try {
      if (unknown.length > 0) {
        model.run(recorded(calls, unknown));
      }
    } catch (CallFailure failure) {
      throw failure.at(unknown[failure.call()]);
    }
  }

  /** The calls at these positions, whose valid responses are kept as they arrive. */
  private Calls<D> recorded(Calls<D> calls, int[] positions) {
    return new ForwardingCalls<>(calls) {
      @Override
      protected int position(int call) {
        return positions[call];
      }

      @Override
      public int size() {
        return positions.length;
      }

      @Override
      public void respond(int call, double @Nullable [] values) throws CallFailure {
        super.respond(call, values);
        entry.keep(scenario(call), number(call), Objects.requireNonNull(values));
      }

      @Override
      public void rollBack(int call) {
        entry.discard(scenario(call), number(call));
        super.rollBack(call);
      }
    };
  }
}
