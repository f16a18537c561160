package org.robustmo.experiments.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.text.Excerpt;

/**
 * A worker of the line protocol. Its responses carry no id, so after a stray line of numbers each
 * goes to the request after its own. That is known not to have happened only once its process has
 * ended without a line to spare. A process that ends in any other way is reported as lost.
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

  private final Supervisor supervisor;
  private final List<String> outputs;
  private volatile @Nullable Child child;
  private String lastResponse = "";
  private double slowestSeconds;

  LineWorker(Supervisor supervisor, List<String> outputs) {
    this.supervisor = supervisor;
    this.outputs = outputs;
  }

  /**
   * A random simulator cannot be asked again for the responses of a process that is lost. So if the
   * work is to outlive a crash, each of its processes serves one share of one design.
   */
  @Override
  public boolean takesWholeShare(Calls<double[]> calls) {
    return supervisor.isRandom() && calls.surviveFailures();
  }

  @Override
  public void run(Calls<double[]> calls, int start, int end) throws CallFailure {
    supervisor.requireSound();
    Child running = child;
    Child process = running != null ? running : new Child(supervisor, LONGEST_RESPONSE);
    child = process;
    var exchange = new Exchange(process, calls, start);
    try {
      exchange.run(end);
    } catch (CallFailure failure) {
      exchange.abandon(failure);
    } catch (InterruptedException e) {
      exchange.lose();
      throw Children.interrupted(e);
    } catch (RuntimeException e) {
      // It may still show that its earlier responses were sound.
      exchange.endAfterRest();
      throw e;
    }
    CallFailure failure = exchange.failure;
    if (failure != null || takesWholeShare(calls)) {
      end();
    }
    supervisor.requireSound();
    if (failure != null) {
      Children.requireNotStopping();
      throw process.withErrors(failure);
    }
  }

  @Override
  public void awaitQuiet() {
    Child running = child;
    try {
      Optional<String> surplus =
          running == null
              ? Optional.empty()
              : running.receive(SURPLUS_SECONDS + QUIET * slowestSeconds);
      if (surplus.isPresent()) {
        surplus.filter(this::isResponse).ifPresent(supervisor::desynchronised);
        end();
      }
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    }
  }

  @Override
  public void end() {
    Child running = child;
    try {
      if (running != null) {
        running.closeInput();
        spareResponse(running).ifPresent(supervisor::desynchronised);
        OptionalInt status = running.status();
        if (status.isEmpty()) {
          running.kill();
        }
        // It may have crashed or hung in a request whose place a spare response had taken.
        if (!supervisor.isUsualEnding(status)) {
          supervisor.lose(running.id());
        }
      }
    } catch (InterruptedException e) {
      throw Children.interrupted(e);
    } finally {
      stop();
    }
  }

  /**
   * A parting message is no response. Nor is the last response over and over, which comes from a
   * loop that does not notice the end of its input.
   */
  private Optional<String> spareResponse(Child process) throws InterruptedException {
    double left =
        Math.min(
            supervisor.program().timeout(),
            Math.max(FEWEST_SECONDS_TO_END, PATIENCE * slowestSeconds));
    List<String> spare = new ArrayList<>();
    for (int lines = 0; lines < MOST_LAST_LINES && spare.size() < 2; lines++) {
      Optional<String> line = process.receive(left);
      if (line.isEmpty()) {
        break;
      }
      left -= process.seconds();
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

    // The calls after the last that was sent, the last that was counted, and the last whose line
    // was taken.
    private int sent;
    private int counted;
    private int received;

    private boolean isMisaligned;
    private @Nullable CallFailure failure;

    Exchange(Child process, Calls<double[]> calls, int start) {
      this.process = process;
      this.calls = calls;
      this.start = start;
      this.isNew = process.isStarting();
      this.sent = start;
      this.counted = start;
      this.received = start;
    }

    /** After a response such as NaN, it still takes those to the lines that have been sent. */
    void run(int end) throws CallFailure, InterruptedException {
      if (!isNew) {
        refuseSurplus(start, 0);
      }
      for (int call = start; call < (failure == null ? end : sent); call++) {
        calls.sent(1);
        counted++;
        if (call == sent) {
          sent = calls.surviveFailures() ? call + 1 : end;
          process.send(IntStream.range(call, sent).mapToObj(this::line));
        }
        double[] values = values(call, response(call));
        try {
          calls.respond(call, values);
        } catch (CallFailure refusal) {
          fail(refusal);
        }
        received = call + 1;
      }
      refuseSurplus(received - 1, isNew ? SURPLUS_SECONDS : 0);
    }

    private void fail(CallFailure other) {
      failure =
          CallFailure.first(
              failure, other.withLine("Input line: " + Lines.shown(line(other.call()))), calls);
    }

    private String line(int call) {
      String line = Lines.of(calls.design(call), calls.scenario(call));
      return supervisor.program().scenarioIndex() ? line + " " + calls.number(call) : line;
    }

    private String response(int call) throws CallFailure, InterruptedException {
      boolean starting = process.isStarting();
      Optional<String> line = process.response();
      calls.served(call, process.seconds(), process.id());
      if (line.isEmpty()) {
        isMisaligned = !process.hasEndedOutput();
        sent = counted;
        throw process.silence(call);
      }
      slowestSeconds = Math.max(slowestSeconds, starting ? 0 : process.seconds());
      lastResponse = line.get();
      return line.get();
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
          supervisor.desynchronised(surplus.get());
        }
        isMisaligned = true;
        throw new CallFailure(
                call,
                "wrote more lines than it was sent, such as '" + Excerpt.of(surplus.get()) + "'")
            .withLine(CHATTER);
      }
    }

    /**
     * Gives up on the process. If all its responses are in this exchange and in doubt, they are
     * taken back.
     */
    void abandon(CallFailure fault) {
      if (isNew && (isMisaligned || takesWholeShare(calls))) {
        IntStream.range(start, received).forEach(calls::rollBack);
      }
      fail(fault);
      if (sent > counted) {
        // It goes on with the lines that it has.
        calls.sent(sent - counted);
        process.stop();
      }
      lose();
    }

    void lose() {
      child = null;
      process.kill();
      supervisor.lose(process.id());
    }

    /** Passes over the responses that are still to come, and ends the process. */
    void endAfterRest() {
      try {
        while (counted < sent && !process.hasEndedOutput()) {
          calls.sent(1);
          counted++;
          if (process.receive(process.timeLimit()).isEmpty()) {
            break;
          }
        }
      } catch (InterruptedException e) {
        lose();
        throw Children.interrupted(e);
      }
      if (process.hasEndedOutput()) {
        lose();
      }
      end();
    }
  }
}
