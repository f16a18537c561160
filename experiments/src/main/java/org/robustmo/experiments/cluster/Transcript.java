package org.robustmo.experiments.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Model;

/**
 * All that a model did with a {@link Piece} on another machine. Played back to the calls that the
 * piece came from, it has the effect that the model would have had on them.
 *
 * @param failure that of the first call which failed
 * @param stop why the model can do no more work, which no retry would mend
 */
record Transcript(
    List<Transcript.Event> events,
    Transcript.@Nullable Failure failure,
    Transcript.@Nullable Stop stop,
    double seconds)
    implements Serializable {
  /** Stands for the words with which the real calls refuse a response. */
  private static final String REFUSED = "returned no finite number for some output";

  sealed interface Event extends Serializable {}

  private record Sent(int count) implements Event {}

  private record Served(int call, double seconds, long process) implements Event {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Response(int call, double @Nullable [] values) implements Event {}

  private record SetAside(Failure failure) implements Event {}

  private record RollBack(int call) implements Event {}

  /** A failure without its cause, which may be of a class that only the model can load. */
  record Failure(int call, String message, String details) implements Serializable {
    static Failure of(CallFailure failure) {
      return new Failure(failure.call(), String.valueOf(failure.getMessage()), failure.details());
    }

    private CallFailure restored(int start, Map<Integer, CallFailure> refusals) {
      CallFailure refusal = refusals.remove(start + call);
      CallFailure plain =
          refusal != null && message.equals(REFUSED)
              ? refusal
              : new CallFailure(start + call, message);
      // The details begin with the break and the indentation that come before any further line.
      return details.isEmpty() ? plain : plain.withLine(details.replaceFirst("\n  ", ""));
    }
  }

  record Stop(String reason, boolean isBadInput) implements Serializable {}

  /**
   * Has the model make the calls.
   *
   * @param outputs how many values a response has
   * @param processes gives each of the model's processes its number among those of this machine
   */
  static Transcript of(
      Model<double[]> model, Piece piece, int outputs, LongUnaryOperator processes) {
    var calls = new Recorder(piece, outputs, processes);
    long start = System.nanoTime();
    Failure failure = null;
    Stop stop = null;
    try {
      model.run(calls);
    } catch (CallFailure e) {
      failure = Failure.of(e);
    } catch (SimulationException | InvalidInputException e) {
      stop = new Stop(String.valueOf(e.getMessage()), e instanceof InvalidInputException);
    }
    return new Transcript(
        List.copyOf(calls.events), failure, stop, (System.nanoTime() - start) / 1e9);
  }

  /** That of a piece which could not be begun. */
  static Transcript stopped(String reason) {
    return new Transcript(List.of(), null, new Stop(reason, false), 0);
  }

  /** Whether any call got as far as a response. */
  boolean hasResponse() {
    return events.stream().anyMatch(Response.class::isInstance);
  }

  /** The processes whose responses carry no id. */
  LongStream processes() {
    return events.stream()
        .mapToLong(each -> each instanceof Served served ? served.process() : 0)
        .filter(process -> process != 0)
        .distinct();
  }

  /**
   * Plays it back.
   *
   * @param start the position of the piece among the calls
   * @param counted how many of its calls have been counted as sent already
   * @param processes gives each process its number among those of all the machines
   */
  void replay(Calls<double[]> calls, int start, int counted, LongUnaryOperator processes)
      throws CallFailure {
    Map<Integer, CallFailure> refusals = new TreeMap<>();
    int uncounted = -counted;
    for (Event event : events) {
      if (event instanceof Sent sent) {
        uncounted += sent.count();
        if (uncounted > 0) {
          calls.sent(uncounted);
          uncounted = 0;
        }
      } else if (event instanceof Served served) {
        calls.served(
            start + served.call(),
            served.seconds(),
            served.process() == 0 ? 0 : processes.applyAsLong(served.process()));
      } else if (event instanceof Response response) {
        try {
          calls.respond(start + response.call(), response.values());
        } catch (CallFailure refusal) {
          refusals.put(refusal.call(), refusal);
        }
      } else if (event instanceof SetAside aside) {
        calls.setAside(aside.failure().restored(start, refusals));
      } else if (event instanceof RollBack back) {
        calls.rollBack(start + back.call());
      }
    }
    if (stop != null) {
      throw stop.isBadInput()
          ? new InvalidInputException(stop.reason() + "\n  That was on a machine of the cluster")
          : new SimulationException(stop.reason(), null);
    }
    CallFailure first = failure == null ? null : failure.restored(start, refusals);
    // Noise is added to a response only here, and may have made it too large.
    for (CallFailure refusal : refusals.values()) {
      first = CallFailure.first(first, refusal, calls);
    }
    if (first != null) {
      throw first;
    }
  }

  /** The calls as the model sees them. One worker at a time serves them. */
  private static final class Recorder implements Calls<double[]> {
    private final Piece piece;
    private final int outputs;
    private final LongUnaryOperator processes;
    private final List<Event> events = new ArrayList<>();
    private final BitSet timed = new BitSet();
    private long lastNanos = System.nanoTime();

    Recorder(Piece piece, int outputs, LongUnaryOperator processes) {
      this.piece = piece;
      this.outputs = outputs;
      this.processes = processes;
    }

    @Override
    public int size() {
      return piece.size();
    }

    @Override
    public double[] design(int call) {
      return piece.designs()[piece.shareDesign() ? 0 : call].clone();
    }

    @Override
    public boolean shareDesign() {
      return piece.shareDesign();
    }

    @Override
    public double[] scenario(int call) {
      return piece.scenarios()[call].clone();
    }

    @Override
    public int number(int call) {
      return piece.numbers()[call];
    }

    @Override
    public boolean surviveFailures() {
      return piece.surviveFailures();
    }

    @Override
    public void sent(int count) {
      events.add(new Sent(count));
    }

    @Override
    public void served(int call, double seconds, long process) {
      timed.set(call);
      events.add(new Served(call, seconds, process == 0 ? 0 : processes.applyAsLong(process)));
    }

    @Override
    public void respond(int call, double @Nullable [] values) throws CallFailure {
      long now = System.nanoTime();
      if (!timed.get(call)) {
        served(call, (now - lastNanos) / 1e9, 0);
      }
      lastNanos = now;
      events.add(new Response(call, values == null ? null : values.clone()));
      // A worker acts on a refusal, so it cannot wait for that of the real calls.
      if (values == null
          || values.length != outputs
          || !Arrays.stream(values).allMatch(Double::isFinite)) {
        throw new CallFailure(call, REFUSED);
      }
    }

    @Override
    public void setAside(CallFailure later) {
      events.add(new SetAside(Failure.of(later)));
    }

    @Override
    public void rollBack(int call) {
      events.add(new RollBack(call));
    }
  }
}
