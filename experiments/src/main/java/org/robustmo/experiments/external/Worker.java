package org.robustmo.experiments.external;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.Batch;
import org.robustmo.internal.Excerpt;
import org.robustmo.internal.Numbers;

/**
 * One place in the pool. It holds a process to the protocol, and replaces it after any fault. One
 * thread uses it at a time.
 */
final class Worker {
  /** How long a new process is watched for a surplus line after its first answers. */
  private static final double SURPLUS_SECONDS = 0.03;

  /** How long a silent process gets to empty its buffers once its input is closed. */
  private static final double FLUSH_SECONDS = 2;

  private static final String CHATTER = "Send anything but answers to standard error";

  private final Program program;
  private final List<String> outputs;
  private final int number;
  private volatile @Nullable Child child;

  Worker(Program program, List<String> outputs, int number) {
    this.program = program;
    this.outputs = outputs;
    this.number = number;
  }

  /** Makes the calls from {@code start} up to {@code end}, and returns the first failure. */
  Optional<Batch.Failure> run(
      Batch.Calls<double[]> calls, int start, int end, Batch.Answers answers) {
    Child running = child;
    boolean isNew = running == null;
    Child process = running != null ? running : new Child(program, number);
    child = null;
    var exchange = new Exchange(process, calls, start, isNew);
    try {
      exchange.run(end, answers);
      child = process;
      return Optional.empty();
    } catch (Batch.Failure failure) {
      process.kill();
      Children.requireNotStopping();
      return Optional.of(exchange.explained(failure));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("the simulation was interrupted", e);
    } finally {
      if (child == null) {
        process.kill();
      }
    }
  }

  void stop() {
    Child running = child;
    child = null;
    if (running != null) {
      running.stop();
    }
  }

  /** One run of lines to a process, and its answers. */
  private final class Exchange {
    private final Child process;
    private final Batch.Calls<double[]> calls;
    private final int start;
    private final boolean isNew;

    Exchange(Child process, Batch.Calls<double[]> calls, int start, boolean isNew) {
      this.process = process;
      this.calls = calls;
      this.start = start;
      this.isNew = isNew;
    }

    void run(int end, Batch.Answers answers) throws Batch.Failure, InterruptedException {
      if (!isNew) {
        refuseSurplus(start, 0);
      }
      process.send(IntStream.range(start, end).mapToObj(this::line));
      for (int call = start; call < end; call++) {
        answers.accept(call, values(call, answer(call)));
      }
      refuseSurplus(end - 1, isNew ? SURPLUS_SECONDS : 0);
    }

    private String line(int call) {
      String line = Lines.of(calls.design(call), calls.scenario(call));
      return program.scenarioIndex() ? line + " " + calls.number(call) : line;
    }

    private String answer(int call) throws Batch.Failure, InterruptedException {
      boolean starting = isNew && call == start;
      double seconds = starting ? program.startupTimeout() : program.timeout();
      Optional<String> line = process.receive(seconds);
      if (line.isPresent()) {
        return line.get();
      }
      if (process.hasEndedOutput()) {
        throw new Batch.Failure(call, process.ending() + " before it answered");
      }
      process.closeInput();
      String advice;
      if (process.receive(FLUSH_SECONDS).isPresent()) {
        advice = "It answered once its input was closed. Flush standard output after every line";
      } else if (process.hasEndedOutput()) {
        advice =
            "It must write one line of numbers for every line, and may have skipped an earlier one";
      } else {
        advice = "If it is only slow, raise 'timeout'" + (starting ? " or 'startup-timeout'" : "");
      }
      throw misaligned(call, "gave no answer within " + Numbers.exact(seconds) + " s", advice);
    }

    private double[] values(int call, String line) throws Batch.Failure {
      Optional<double[]> values = Lines.numbers(line);
      String printed = "printed '" + Excerpt.of(line.strip()) + "'";
      if (values.isEmpty()) {
        throw new Batch.Failure(call, printed + ", which is not a line of numbers")
            .withLine(CHATTER);
      }
      if (values.get().length != outputs.size()) {
        throw new Batch.Failure(
            call,
            printed
                + ", which has "
                + values.get().length
                + " values instead of "
                + outputs.size()
                + " ("
                + Excerpt.of(outputs)
                + ")");
      }
      return values.get();
    }

    private void refuseSurplus(int call, double seconds)
        throws Batch.Failure, InterruptedException {
      Optional<String> surplus = process.receive(seconds);
      if (surplus.isPresent()) {
        String fault =
            "wrote more lines than it was sent, such as '" + Excerpt.of(surplus.get()) + "'";
        throw misaligned(call, fault, CHATTER);
      }
    }

    /** After a line too few or too many, no answer is known to belong to its call. */
    private Batch.Failure misaligned(int call, String fault, String advice) {
      return new Batch.Failure(call, fault).withLine(advice).resumingAt(start);
    }

    Batch.Failure explained(Batch.Failure failure) {
      Batch.Failure explained =
          failure.withLine("Input line: " + Lines.shown(line(failure.call())));
      List<String> errors = process.errorTail();
      explained =
          explained.withLine(
              errors.isEmpty() ? "Its standard error is empty." : "End of its standard error:");
      for (String line : errors) {
        explained = explained.withLine("| " + line);
      }
      return explained;
    }
  }
}
