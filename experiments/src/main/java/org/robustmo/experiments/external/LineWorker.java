package org.robustmo.experiments.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;

/**
 * A worker of the line protocol. Its responses carry no id, so it also watches for lines to spare.
 */
final class LineWorker implements Worker {
  private static final int LONGEST_RESPONSE = 100_000;

  /** How long a new process is watched for a surplus line after its first responses. */
  private static final double SURPLUS_SECONDS = 0.03;

  /** A running process is quiet after so many times its slowest response, its first ones aside. */
  private static final int QUIET = 3;

  /** A process whose input is closed gets so many times its slowest response to end. */
  private static final int PATIENCE = 10;

  private static final double FEWEST_SECONDS_TO_END = 5;

  private static final int MOST_LAST_LINES = 1000;

  private final Program program;
  private final List<String> outputs;
  private final int number;
  private final LineModel model;
  private final Lock turn = new ReentrantLock(true);
  private volatile @Nullable Child child;
  private volatile @Nullable LastResponses noted;
  private String lastResponse = "";
  private double slowestSeconds;

  LineWorker(Program program, List<String> outputs, int number, LineModel model) {
    this.model = model;
    this.program = program;
    this.outputs = outputs;
    this.number = number;
  }

  /** From now on, notes its last responses beside the journal. */
  void noteIn(CommitMarks marks) {
    noted = marks.lastResponsesOf(number);
  }

  @Override
  public Optional<CallFailure> run(Calls<double[]> calls, int start, int end) {
    turn.lock();
    try {
      model.requireSynchronised();
      return exchange(calls, start, end);
    } finally {
      turn.unlock();
    }
  }

  private Optional<CallFailure> exchange(Calls<double[]> calls, int start, int end) {
    Child running = child;
    boolean isNew = running == null;
    Child process = running != null ? running : new Child(program, number, LONGEST_RESPONSE);
    child = null;
    var exchange = new Exchange(process, calls, start, isNew);
    try {
      exchange.run(end);
      child = process;
      return Optional.empty();
    } catch (CallFailure failure) {
      process.kill();

      Children.requireNotStopping();
      return Optional.of(exchange.explained(failure));
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    } finally {
      if (child == null) {
        process.kill();
      }
    }
  }

  /** Throws if the process gives a further response within a few times its usual time. */
  void awaitQuiet() {
    turn.lock();
    try {
      Child running = child;
      Optional<String> surplus =
          running == null
              ? Optional.empty()
              : running.receive(SURPLUS_SECONDS + QUIET * slowestSeconds);
      if (surplus.isPresent()) {
        surplus.filter(this::isResponse).ifPresent(line -> model.rollBack(line));
        commit();
      }
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    } finally {
      turn.unlock();
    }
  }

  /** Ends the process, and throws if it has a response to spare. */
  void commit() {
    turn.lock();
    try {
      Child running = child;
      if (running != null) {
        running.closeInput();
        Optional<String> spare = spareResponse(running);
        if (!running.hasEndedOutput()) {
          running.kill();
        }
        spare.ifPresent(line -> model.rollBack(line));
      }
      Optional.ofNullable(noted)
          .filter(unused -> model.isSynchronised())
          .ifPresent(LastResponses::clear);
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    } finally {
      stop();
      turn.unlock();
    }
  }

  /**
   * A parting message is no response. Nor is the last response over and over, which comes from a
   * loop that does not notice the end of its input.
   */
  private Optional<String> spareResponse(Child process) throws InterruptedException {
    double seconds =
        Math.min(program.timeout(), Math.max(FEWEST_SECONDS_TO_END, PATIENCE * slowestSeconds));
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    List<String> spare = new ArrayList<>();
    for (int lines = 0; lines < MOST_LAST_LINES && spare.size() < 2; lines++) {
      Optional<String> line = process.receive((deadline - System.nanoTime()) / 1e9);
      if (line.isEmpty()) {
        break;
      }
      line.filter(this::isResponse).ifPresent(spare::add);
    }
    return spare.equals(List.of(lastResponse, lastResponse))
        ? Optional.empty()
        : spare.stream().findFirst();
  }

  private boolean isResponse(String line) {
    return Lines.numbers(line).filter(values -> values.length == outputs.size()).isPresent();
  }

  @Override
  public void stop() {
    Child running = child;
    child = null;
    if (running != null) {
      running.stop();
    }
  }

  /** One run of lines to a process, and its responses. */
  private final class Exchange {
    private final Child process;
    private final Calls<double[]> calls;
    private final int start;
    private final boolean isNew;

    /** The call after the last whose response was taken. */
    private int answered;

    Exchange(Child process, Calls<double[]> calls, int start, boolean isNew) {
      this.process = process;
      this.calls = calls;
      this.start = start;
      this.isNew = isNew;
      this.answered = start;
    }

    void run(int end) throws CallFailure, InterruptedException {
      if (!isNew) {
        refuseSurplus(start, 0);
      }
      int sent = start;
      for (int call = start; call < end; call++) {
        if (call == sent) {
          sent = calls.surviveFailures() ? call + 1 : end;
          process.send(IntStream.range(call, sent).mapToObj(this::line));
        }
        calls.sent(1);
        double[] values = values(call, response(call));
        LastResponses notes = noted;
        if (notes != null) {
          notes.note(new LastResponses.Pair(line(call), lastResponse), isNew && call == start);
        }
        calls.respond(call, values);
        answered = call + 1;
      }
      refuseSurplus(end - 1, isNew ? SURPLUS_SECONDS : 0);
    }

    private String line(int call) {
      String line = Lines.of(calls.design(call), calls.scenario(call));
      return program.scenarioIndex() ? line + " " + calls.number(call) : line;
    }

    private String response(int call) throws CallFailure, InterruptedException {
      boolean starting = isNew && call == start;
      double seconds = starting ? program.startupTimeout() : program.timeout();
      long asked = System.nanoTime();
      Optional<String> line = process.receive(seconds);
      if (line.isPresent()) {
        slowestSeconds = Math.max(slowestSeconds, starting ? 0 : (System.nanoTime() - asked) / 1e9);
        lastResponse = line.get();
        return line.get();
      }
      if (process.hasEndedOutput()) {
        throw new CallFailure(call, process.ending() + " before it answered");
      }
      throw misaligned(
          call,
          "gave no answer within " + Numbers.exact(seconds) + " s",
          process.adviceOnSilence(starting));
    }

    private double[] values(int call, String line) throws CallFailure {
      Optional<double[]> values = Lines.numbers(line);
      String printed = "printed '" + Excerpt.of(line.strip()) + "'";
      if (values.isEmpty()) {
        throw new CallFailure(call, printed + ", which is not a line of numbers").withLine(CHATTER);
      }
      if (values.get().length != outputs.size()) {
        throw new CallFailure(
            call,
            "%s, which has %s values instead of %s (%s)"
                .formatted(printed, values.get().length, outputs.size(), Excerpt.of(outputs)));
      }
      return values.get();
    }

    private void refuseSurplus(int call, double seconds) throws CallFailure, InterruptedException {
      Optional<String> surplus = process.receive(seconds);
      if (surplus.isPresent()) {
        if (!isNew && isResponse(surplus.get())) {
          model.rollBack(surplus.get());
        }
        String fault =
            "wrote more lines than it was sent, such as '" + Excerpt.of(surplus.get()) + "'";
        throw misaligned(call, fault, CHATTER);
      }
    }

    /** After a line too few or too many, no response is known to belong to its call. */
    private CallFailure misaligned(int call, String fault, String advice) {
      IntStream.range(start, answered).forEach(calls::rollBack);
      return new CallFailure(call, fault).withLine(advice);
    }

    CallFailure explained(CallFailure failure) {
      return process.withErrors(
          failure.withLine("Input line: " + Lines.shown(line(failure.call()))));
    }
  }
}
