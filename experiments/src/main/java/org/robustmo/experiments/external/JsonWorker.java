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
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.Requests;
import org.robustmo.internal.text.Numbers;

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

  private final Program program;
  private final List<String> outputs;
  private final int number;
  private final JsonRequests requests;
  private final int longestResponse;
  private volatile @Nullable Child child;
  private boolean starting;

  /** The ids of the last request, and of the last that the process has answered. */
  private long sent;

  private long answered;

  JsonWorker(Program program, Signature signature, int number) {
    this.program = program;
    this.outputs = signature.outputs();
    this.number = number;
    this.requests = new JsonRequests(signature, program.scenarioIndex());
    this.longestResponse =
        (int)
            Math.min(
                500_000_000, CHARACTERS_TO_SPARE + (long) CHARACTERS_PER_OUTPUT * outputs.size());
  }

  @Override
  public Optional<CallFailure> run(Calls<double[]> calls, int start, int end) {
    int size =
        program.protocol() == Program.Protocol.JSON && calls.shareDesign() && requests.canHoldMany()
            ? MOST_SCENARIOS
            : 1;
    try {
      if (size == 1 && !calls.surviveFailures()) {
        // Nothing follows a failure, so no request need wait for the response before it.
        Child process = process();
        long first = sent + 1 - start;
        sent += end - start;
        process.send(
            IntStream.range(start, end)
                .mapToObj(call -> requests.of(first + call, calls, call, call + 1)));
      }
      Requests.make(new Exchange(calls), calls, start, end, size);
      return Optional.empty();
    } catch (CallFailure failure) {
      return Optional.of(failure);
    } finally {
      if (answered < sent) {
        kill();
      }
    }
  }

  private Child process() {
    Child running = child;
    if (running == null) {
      running = new Child(program, number, longestResponse);
      child = running;
      starting = true;
    }
    return running;
  }

  private void kill() {
    Child running = child;
    child = null;
    answered = sent;
    if (running != null) {
      running.kill();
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
        process.send(Stream.of(requests.of(++sent, calls, from, to)));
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
      starting = false;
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
      double seconds = starting ? program.startupTimeout() : program.timeout();
      Optional<String> line = process.receive(seconds);
      if (line.isEmpty()) {
        throw process.hasEndedOutput()
            ? new CallFailure(from, process.ending() + " before it answered")
            : new CallFailure(from, "gave no answer within " + Numbers.exact(seconds) + " s")
                .withLine(process.adviceOnSilence(starting));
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
        var failure = new CallFailure(from, String.valueOf(e.getMessage()));
        throw line.get().stripLeading().startsWith("{") ? failure : failure.withLine(CHATTER);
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
