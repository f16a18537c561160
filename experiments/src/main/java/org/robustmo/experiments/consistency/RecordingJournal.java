package org.robustmo.experiments.consistency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.journal.Call;
import org.robustmo.experiments.journal.Purpose;
import org.robustmo.internal.model.CallLog;
import org.robustmo.scenario.Scenarios;

/**
 * Reports each call that reaches the model, and leaves the responses to another journal.
 *
 * @param onCall hears of each call that has ended, and returns what takes it back
 */
record RecordingJournal(
    Purpose purpose, RequestJournal responses, IntConsumer onSent, Function<Call, Runnable> onCall)
    implements RequestJournal {
  /** Holds no response, and keeps none. */
  static final RequestJournal EMPTY =
      (design, scenarios) ->
          new Lookup() {
            @Override
            public Optional<double[]> find(double[] scenario, int number) {
              return Optional.empty();
            }
          };

  /** An entry that keeps nothing. */
  interface Lookup extends Entry {
    @Override
    default void keep(double[] scenario, int number, double[] outputs) {}

    @Override
    default void discard(double[] scenario, int number) {}
  }

  @Override
  public Entry openFor(List<String> design, Optional<Scenarios> scenarios) {
    return new Recording(new Design(design), responses.openFor(design, scenarios));
  }

  private record Provisional(Call call, Runnable undo) {}

  private final class Recording implements Entry, CallLog {
    private final Design design;
    private final Entry entry;
    private final Queue<Provisional> provisional = new ConcurrentLinkedQueue<>();

    Recording(Design design, Entry entry) {
      this.design = design;
      this.entry = entry;
    }

    @Override
    public void sent(int count) {
      onSent.accept(count);
    }

    @Override
    public void ended(
        double[] scenario, int number, double[] outputs, double seconds, long process) {
      var call = new Call(purpose, design, scenario, number, outputs.clone(), seconds, process);
      Runnable undo = onCall.apply(call);
      if (call.isProvisional()) {
        provisional.add(new Provisional(call, undo));
      }
    }

    @Override
    public Optional<double[]> find(double[] scenario, int number) {
      return entry.find(scenario, number);
    }

    @Override
    public void keep(double[] scenario, int number, double[] outputs) {
      entry.keep(scenario, number, outputs);
    }

    @Override
    public void discard(double[] scenario, int number) {
      entry.discard(scenario, number);
      for (Provisional each : List.copyOf(provisional)) {
        if (each.call().number() == number
            && Arrays.equals(each.call().scenario(), scenario)
            && provisional.remove(each)) {
          each.undo().run();
        }
      }
    }

    @Override
    public void close() {
      entry.close();
    }
  }
}
