package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.text.Numbers;

/**
 * A running simulator. Each of its three streams has a thread, so that no full pipe can block the
 * caller, who waits only for responses and only for a stated time.
 */
final class Child {
  /** The responses that wait to be taken fill no more than so many characters. */
  private static final int MOST_WAITING = 100_000_000;

  /** How long a silent process gets to empty its buffers once its input is closed. */
  private static final double FLUSH_SECONDS = 2;

  /** So many bytes fit in an empty pipe on any system. */
  private static final int SMALLEST_PIPE = 4000;

  private static final long GRACE_MILLIS = 2000;
  private static final long GLANCE_MILLIS = 200;

  /** Follows the last line of output. No response is blank. */
  private static final String END = "";

  private interface LineHandler {
    void accept(String line) throws InterruptedException;
  }

  private record Line(String text, long arrivalNanos) {}

  private final Supervisor supervisor;
  private final Supervisor.Launch launch;
  private final Process process;
  private final BufferedWriter input;

  /** What it is given after the process has been killed is dropped. */
  private final ExecutorService writer =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Children::daemon,
          new ThreadPoolExecutor.DiscardPolicy());

  private final BlockingQueue<Line> output;
  private final int longestResponse;
  private final Tail errors = new Tail();
  private final Thread outputReader = Children.daemon(this::readOutput);
  private final Thread errorReader = Children.daemon(this::readErrors);
  private final AtomicBoolean isKilled = new AtomicBoolean();
  private boolean endedOutput;
  private boolean isStarting = true;

  /** When it was last sent something, or the last wait for a line ended. */
  private volatile long markNanos = System.nanoTime();

  private double seconds;

  /** Starts the program. A line that reaches the length of the longest response comes in pieces. */
  Child(Supervisor supervisor, int longestResponse) {
    this.supervisor = supervisor;
    this.longestResponse = longestResponse;
    output = new LinkedBlockingQueue<>(Math.max(1, MOST_WAITING / longestResponse));
    launch = supervisor.launch();
    try {
      process =
          Children.start(supervisor.program(), supervisor.program().folder(), launch.environment());
    } catch (RuntimeException e) {
      supervisor.ended(launch);
      throw e;
    }
    input = process.outputWriter(UTF_8);
    outputReader.start();
    errorReader.start();
  }

  /** Tells it apart from the model's other processes. */
  long id() {
    return launch.process();
  }

  /** Whether it has yet to give its first response. */
  boolean isStarting() {
    return isStarting;
  }

  /** Sends the lines, without waiting for them to be read. */
  void send(Stream<String> lines) {
    markNanos = System.nanoTime();
    writer.execute(() -> write(lines));
  }

  /**
   * Sends a line to a process that has read all the earlier ones. A short line then fits in the
   * pipe, so this thread writes it, which saves waking another.
   */
  void sendAlone(String line) {
    if (line.length() > SMALLEST_PIPE) {
      send(Stream.of(line));
    } else {
      markNanos = System.nanoTime();
      write(Stream.of(line));
    }
  }

  private void write(Stream<String> lines) {
    try {
      for (var each = lines.iterator(); each.hasNext(); ) {
        input.append(each.next()).append('\n');
      }
      input.flush();
    } catch (IOException e) {
      // The process has stopped reading, which shows as a missing response.
    }
  }

  /** Closes its input, after whatever is still being sent. */
  void closeInput() {
    markNanos = System.nanoTime();
    writer.execute(
        () -> {
          try {
            input.close();
          } catch (IOException e) {
            // It is closed already.
          }
        });
  }

  /**
   * Its next response, unless its time limit runs out or its output ends.
   *
   * @throws SimulationException if a file of the model has changed
   */
  Optional<String> response() throws InterruptedException {
    Optional<String> line = receive(timeLimit());
    supervisor.requireSameFiles(id(), markNanos, isStarting || line.isEmpty());
    isStarting &= line.isEmpty();
    return line;
  }

  /** The seconds that its next response may take. */
  double timeLimit() {
    return isStarting ? supervisor.program().startupTimeout() : supervisor.program().timeout();
  }

  /** How long the last line took, or was waited for. */
  double seconds() {
    return seconds;
  }

  /** The next line that is not blank, unless the time runs out or the output ends. */
  Optional<String> receive(double limit) throws InterruptedException {
    var deadline = new Deadline(limit);
    Line line =
        endedOutput ? null : deadline.await(nanos -> output.poll(nanos, TimeUnit.NANOSECONDS));
    long now = line == null ? System.nanoTime() : line.arrivalNanos();
    seconds = Math.max(0, now - markNanos - deadline.suspendedNanos()) / 1e9;
    markNanos = now;
    endedOutput |= line != null && END.equals(line.text());
    return endedOutput ? Optional.empty() : Optional.ofNullable(line).map(Line::text);
  }

  /**
   * The failure of a call that has got no {@link #response}. If the process still runs, this closes
   * its input.
   */
  CallFailure silence(int call) throws InterruptedException {
    return endedOutput
        ? new CallFailure(call, ending() + " before it answered")
        : new CallFailure(call, "gave no answer within " + Numbers.exact(timeLimit()) + " s")
            .withLine(adviceOnSilence());
  }

  boolean hasEndedOutput() {
    return endedOutput;
  }

  /**
   * What to do about a process that has not answered in time. To find out, this closes its input.
   */
  private String adviceOnSilence() throws InterruptedException {
    closeInput();
    if (receive(FLUSH_SECONDS).isPresent()) {
      return "It answered once its input was closed. Flush standard output after every line";
    }
    return hasEndedOutput()
        ? "It must write one line for every line, and may have skipped an earlier one"
        : "If it is only slow, raise 'timeout'" + (isStarting ? " or 'startup-timeout'" : "");
  }

  /**
   * The failure, with the end of the standard error. That is complete once the process has been
   * killed.
   */
  CallFailure withErrors(CallFailure failure) {
    return errors.addedTo(failure, "its standard error");
  }

  /** How its output came to end, in words. */
  private String ending() throws InterruptedException {
    if (!process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
      return "closed its standard output";
    }
    Children.awaitSharedSignal(process.exitValue());
    return "exited with status " + process.exitValue();
  }

  /** Lets it end by itself, if it does so soon. */
  void stop() {
    if (isKilled.get()) {
      return;
    }
    closeInput();
    try {
      process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  /** Ends it and all that it started, at once. */
  void kill() {
    if (isKilled.getAndSet(true)) {
      return;
    }
    Children.kill(process);
    supervisor.ended(launch);
    closeInput();
    writer.shutdown();
    outputReader.interrupt();
    try {
      errorReader.join(GLANCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readOutput() {
    try {
      forEachLine(
          process.getInputStream(),
          longestResponse,
          line -> output.put(new Line(line, System.nanoTime())));
      output.put(new Line(END, System.nanoTime()));
    } catch (InterruptedException e) {
      // Nobody waits for its responses any more.
    }
  }

  private void readErrors() {
    try {
      errors.follow(process.getErrorStream(), OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The stream has been read to its end.
    }
  }

  /** Hands on each line that is not blank. One that is too long comes in pieces. */
  private static void forEachLine(InputStream stream, int longest, LineHandler handler)
      throws InterruptedException {
    var line = new StringBuilder();
    char[] buffer = new char[8192];
    try (Reader reader = new InputStreamReader(stream, UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
          if (!ends) {
            line.append(buffer[i]);
          }
          if (ends || line.length() == longest) {
            handOn(line, handler);
          }
        }
      }
    } catch (IOException e) {
      // A broken pipe is the end of the stream.
    }
    handOn(line, handler);
  }

  private static void handOn(StringBuilder line, LineHandler handler) throws InterruptedException {
    String text = line.toString();
    line.setLength(0);
    if (!text.isBlank()) {
      handler.accept(text);
    }
  }

  /** Its exit status, or nothing if it does not end soon. */
  OptionalInt status() throws InterruptedException {
    return endedOutput && process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }
}
