package org.robustmo.experiments.external;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Requests;

/**
 * A worker of the JSON protocol. Each response repeats its request's id, so none can go to the
 * wrong design.
 */
final class JsonWorker implements Worker {
  /** More scenarios go in several requests, which keeps the length of a response within a limit. */
  private static final int MOST_SCENARIOS = 10_000;

  private static final int CHARACTERS_PER_OUTPUT = 32 * MOST_SCENARIOS;
  private static final int CHARACTERS_TO_SPARE = 8_000_000;
  private static final int MOST_LINES_SHOWN = 40;

  private final Supervisor supervisor;
  private final List<String> outputs;

  private final JsonRequests requests;
  private final int longestResponse;
  private volatile @Nullable Child child;

  /** The ids of the last request, and of the last that the process has answered. */
  private long sent;

  private long answered;

  JsonWorker(Supervisor supervisor, Signature signature) {
    this.supervisor = supervisor;
    this.outputs = signature.outputs();
    this.requests = new JsonRequests(signature, supervisor.program().scenarioIndex());
    this.longestResponse =
        (int)
            Math.min(
                500_000_000, CHARACTERS_TO_SPARE + (long) CHARACTERS_PER_OUTPUT * outputs.size());
  }

  @Override
  public boolean takesWholeShare(Calls<double[]> calls) {
    return supervisor.program().protocol() == Program.Protocol.JSON
        && calls.shareDesign()
        && requests.canHoldMany();
  }

  @Override
  public void run(Calls<double[]> calls, int start, int end) throws CallFailure {
    supervisor.requireSound();
    var exchange = new Exchange(calls);
    try {
      if (takesWholeShare(calls) || calls.surviveFailures() || end - start == 1) {
        Requests.make(exchange, calls, start, end, takesWholeShare(calls) ? MOST_SCENARIOS : 1);
      } else {
        sendAtOnce(exchange, calls, start, end);
      }
    } finally {
      if (answered < sent) {
        kill();
      }
    }
  }

  /**
   * No request waits for the response before it, so those after a failure are paid for too, and are
   * taken.
   */
  private void sendAtOnce(Exchange exchange, Calls<double[]> calls, int start, int end)
      throws CallFailure {
    long first = sent + 1 - start;
    process()
        .send(
            IntStream.range(start, end)
                .mapToObj(call -> requests.of(first + call, calls, call, call + 1)));
    sent += end - start;
    CallFailure failure = null;
    for (int call = start; call < end && answered < sent; call++) {
      try {
        Requests.make(exchange, calls, call, call + 1, 1);
      } catch (CallFailure other) {
        failure = CallFailure.first(failure, other, calls);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private Child process() {
    Child running = child;
    if (running == null) {
      running = new Child(supervisor, longestResponse);
      child = running;
    }
    return running;
  }

  private void kill() {
    Child running = child;
    child = null;
    answered = sent;
    if (running != null) {
      running.kill();
      supervisor.lose(running.id());
    }
  }

  @Override
  public void stop() {
    Child running = child;
    child = null;
    if (running != null) {
      running.stop();
    }
  }

  /** One request, which may have been sent already, and its response. */
  private final class Exchange implements Requests.Server {
    private final Calls<double[]> calls;
    private final Set<CallFailure> reported = new HashSet<>();

    Exchange(Calls<double[]> calls) {
      this.calls = calls;
    }

    @Override
    public double[][] ask(int from, int to) throws CallFailure {
      Child process = process();
      if (answered == sent) {
        process.sendAlone(requests.of(++sent, calls, from, to));
      }
      JsonResponse response;
      try {
        response = receive(process, from, to);
      } catch (CallFailure failure) {
        String request = requests.of(answered + 1, calls, from, to);
        kill();
        Children.requireNotStopping();
        throw process.withErrors(
            to - from == 1 ? failure.withLine("Input line: " + Lines.shown(request)) : failure);
      } catch (InterruptedException e) {
        throw Children.interrupted(e);
      }
      answered++;
      Optional<String> refusal = response.message(JsonResponse.REFUSAL);
      if (refusal.isPresent()) {
        throw new InvalidInputException(String.join("\n  ", shown(refusal.get())));
      }
      Optional<String> fault = response.message(JsonResponse.FAILURE);
      if (fault.isPresent()) {
        throw report(from, shown(fault.get()));
      }
      return response.rows();
    }

    private JsonResponse receive(Child process, int from, int to)
        throws CallFailure, InterruptedException {
      Optional<String> line;
      try {
        line = process.response();
      } catch (SimulationException e) {
        finishRest(process);
        throw e;
      }
      for (int call = from; call < to; call++) {
        calls.served(call, process.seconds() / (to - from), 0);
      }
      if (line.isEmpty()) {
        throw process.silence(from);
      }
      if (line.get().length() >= longestResponse) {
        throw new CallFailure(
            from,
            String.format(
                Locale.ROOT,
                "printed a line that is beyond the limit of %,d characters for its answers",
                longestResponse));
      }
      try {
        return JsonResponse.read(line.get(), answered + 1, outputs, to - from);
      } catch (JsonResponse.Malformed e) {
        finishRest(process);
        var failure = new CallFailure(from, String.valueOf(e.getMessage()));
        throw line.get().stripLeading().startsWith("{") ? failure : failure.withLine(CHATTER);
      }
    }

    /**
     * A process goes on with the requests that it has, so they count although their responses are
     * not taken.
     */
    private void finishRest(Child process) {
      if (sent > answered + 1 && !process.hasEndedOutput()) {
        calls.sent((int) (sent - answered - 1));
        process.stop();
      }
    }

    private CallFailure report(int call, List<String> lines) {
      var failure = new CallFailure(call, "failed with " + lines.get(0));
      for (String line : lines.subList(1, lines.size())) {
        failure = failure.withLine("| " + line);
      }
      reported.add(failure);
      return failure;
    }

    @Override
    public boolean isReported(CallFailure failure) {
      return reported.contains(failure);
    }
  }

  /** The first line of a message, and as many of its last as are worth showing. */
  private static List<String> shown(String message) {
    List<String> lines =
        message.isBlank()
            ? List.of("no message")
            : message.strip().lines().map(Lines::shown).toList();
    return Stream.concat(
            lines.stream().limit(1),
            lines.stream().skip(Math.max(1, lines.size() - MOST_LINES_SHOWN)))
        .toList();
  }
}
