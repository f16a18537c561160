package org.robustmo.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.robustmo.internal.model.CallFailure;

/**
 * A running simulator. Each of its three streams has a thread, so that no full pipe can block the
 * caller, who waits only for responses and only for a stated time.
 */
final class Child {
  /** The responses that wait to be taken fill no more than so many characters. */
  private static final int MOST_WAITING = 100_000_000;

  /** How long a silent process gets to empty its buffers once its input is closed. */
  private static final double FLUSH_SECONDS = 2;

  private static final int LONGEST_ERROR_LINE = 500;
  private static final int ERROR_LINES_KEPT = 20;
  private static final long GRACE_MILLIS = 2000;
  private static final long GLANCE_MILLIS = 200;

  /** Follows the last line of output. No response is blank. */
  private static final String END = "";

  private interface LineHandler {
    void accept(String line) throws InterruptedException;
  }

  private final Process process;
  private final BufferedWriter input;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Children::daemon);
  private final BlockingQueue<String> output;
  private final int longestResponse;
  private final Deque<String> errors = new ArrayDeque<>();
  private final Thread outputReader = Children.daemon(this::readOutput);
  private final Thread errorReader = Children.daemon(this::readErrors);
  private boolean endedOutput;

  /** Starts the program. A line that reaches the length of the longest response comes in pieces. */
  Child(Program program, int worker, int longestResponse) {
    this.longestResponse = longestResponse;
    output = new ArrayBlockingQueue<>(Math.max(1, MOST_WAITING / longestResponse));
    process = Children.start(program, worker);
    input = process.outputWriter(UTF_8);
    outputReader.start();
    errorReader.start();
  }

  /** Sends the lines, without waiting for them to be read. */
  void send(Stream<String> lines) {
    writer.execute(
        () -> {
          try {
            for (var each = lines.iterator(); each.hasNext(); ) {
              input.append(each.next()).append('\n');
            }
            input.flush();
          } catch (IOException e) {
            // The process has stopped reading, which shows as a missing response.
          }
        });
  }

  /** Closes its input, after whatever is still being sent. */
  void closeInput() {
    writer.execute(
        () -> {
          try {
            input.close();
          } catch (IOException e) {
            // It is closed already.
          }
        });
  }

  /** The next line that is not blank, unless the time runs out or the output ends. */
  Optional<String> receive(double seconds) throws InterruptedException {
    String line = endedOutput ? null : output.poll((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    endedOutput |= END.equals(line);
    return endedOutput ? Optional.empty() : Optional.ofNullable(line);
  }

  boolean hasEndedOutput() {
    return endedOutput;
  }

  /**
   * What to do about a process that has not answered in time. To find out, this closes its input.
   */
  String adviceOnSilence(boolean starting) throws InterruptedException {
    closeInput();
    if (receive(FLUSH_SECONDS).isPresent()) {
      return "It answered once its input was closed. Flush standard output after every line";
    }
    return hasEndedOutput()
        ? "It must write one line for every line, and may have skipped an earlier one"
        : "If it is only slow, raise 'timeout'" + (starting ? " or 'startup-timeout'" : "");
  }

  /**
   * The failure, with the end of the standard error. That is complete once the process has been
   * killed.
   */
  CallFailure withErrors(CallFailure failure) {
    List<String> tail = errorTail();
    CallFailure explained =
        failure.withLine(
            tail.isEmpty() ? "Its standard error is empty." : "End of its standard error:");
    for (String line : tail) {
      explained = explained.withLine("| " + line);
    }
    return explained;
  }

  /** How its output came to end, in words. */
  String ending() throws InterruptedException {
    if (!process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
      return "closed its standard output";
    }
    Children.awaitSharedSignal(process.exitValue());
    return "exited with status " + process.exitValue();
  }

  private List<String> errorTail() {
    synchronized (errors) {
      return List.copyOf(errors);
    }
  }

  /** Lets it end by itself, if it does so soon. */
  void stop() {
    if (writer.isShutdown()) {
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
    if (writer.isShutdown()) {
      return;
    }
    Children.kill(process);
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
      forEachLine(process.getInputStream(), longestResponse, output::put);
      output.put(END);
    } catch (InterruptedException e) {
      // Nobody waits for its responses any more.
    }
  }

  private void readErrors() {
    try {
      forEachLine(process.getErrorStream(), LONGEST_ERROR_LINE, this::keepError);
    } catch (InterruptedException e) {
      // Nobody waits for its errors any more.
    }
  }

  private void keepError(String line) {
    synchronized (errors) {
      if (errors.size() == ERROR_LINES_KEPT) {
        errors.removeFirst();
      }
      errors.addLast(line);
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
}
