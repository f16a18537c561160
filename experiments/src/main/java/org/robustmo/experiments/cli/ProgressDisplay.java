package org.robustmo.experiments.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.run.Durations;
import org.robustmo.experiments.run.Progress;
import org.robustmo.experiments.run.ProgressEstimate;
import org.robustmo.internal.concurrent.Stage;

/**
 * Shows a command's progress each second, on one line of a terminal. Anywhere else it writes whole
 * lines, at intervals that grow, so that a log of days stays short.
 */
final class ProgressDisplay implements AutoCloseable {
  private static final int FIRST_LINE_SECONDS = 5;
  private static final int MOST_SECONDS_BETWEEN_LINES = 600;

  /** A terminal shows the runs of a study at once, and other work only if it lasts. */
  private static final int QUIET_SECONDS = 2;

  private final PrintWriter err;
  private final boolean interactive;
  private final Collection<Stage> stages = new ConcurrentLinkedQueue<>();
  private @Nullable Timer timer;
  private @Nullable ProgressEstimate runs;
  private Supplier<Optional<String>> own = Optional::empty;
  private boolean showsAnyWork;
  private long seconds;
  private long nextLine = FIRST_LINE_SECONDS;
  private int width;

  /** Shows nothing yet. */
  ProgressDisplay(PrintWriter err, boolean interactive) {
    this.err = err;
    this.interactive = interactive;
  }

  /**
   * From now on, shows the stages under way whenever there are no runs to show, or at least that
   * time passes.
   */
  synchronized void showAnyWork() {
    showsAnyWork = true;
  }

  /** Starts the clock. */
  synchronized void start() {
    timer = new Timer("progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        1000,
        1000);
  }

  /** The same threads, for work whose stages are to be shown. */
  Executor watching(Executor executor) {
    return new Stage.Watcher() {
      @Override
      public void execute(Runnable task) {
        executor.execute(task);
      }

      @Override
      public Collection<Stage> stages() {
        return stages;
      }
    };
  }

  /** Work on a study's models. */
  interface ModelWork<T> {
    T perform(Progress progress) throws IOException;
  }

  /**
   * Does the work, and meanwhile shows the study's model calls, and any runs that it is told of.
   */
  <T> T showingCalls(LongSupplier calls, ModelWork<T> work) throws IOException {
    var estimate = new ProgressEstimate(calls, ProgressEstimate.withoutPauses(System::nanoTime));
    synchronized (this) {
      runs = estimate;
      nextLine = Math.min(nextLine, seconds + FIRST_LINE_SECONDS);
    }
    try {
      return work.perform(estimate);
    } finally {
      endRuns(estimate);
    }
  }

  /** The last state of the runs stays on a terminal. */
  interface Work<T> {
    T perform() throws IOException;
  }

  /** Does work that has a line of its own to say how far it is. */
  <T> T showing(Supplier<String> line, Work<T> work) throws IOException {
    synchronized (this) {
      own = () -> Optional.of(line.get() + ", in " + Durations.of((double) seconds));
    }
    try {
      return work.perform();
    } finally {
      synchronized (this) {
        own = Optional::empty;
      }
    }
  }

  private synchronized void endRuns(ProgressEstimate estimate) {
    runs = null;
    Optional<String> line = estimate.line();
    if (interactive && (width > 0 || estimate.hasRuns()) && line.isPresent()) {
      overwrite(line.get());
      err.println();
      width = 0;
    }
  }

  /** Lets a second pass. */
  synchronized void tick() {
    seconds++;
    Optional<String> line =
        Optional.ofNullable(runs).flatMap(ProgressEstimate::line).or(own).or(this::anyWork);
    if (interactive) {
      line.ifPresent(this::overwrite);
    } else if (seconds >= nextLine) {
      line.ifPresent(err::println);
      nextLine = seconds + Math.min(seconds, MOST_SECONDS_BETWEEN_LINES);
    }
  }

  private Optional<String> anyWork() {
    String stage = stages.stream().findFirst().map(first -> ": " + first).orElse("");
    return showsAnyWork && seconds >= QUIET_SECONDS
        ? Optional.of("Working for " + Durations.of((double) seconds) + stage)
        : Optional.empty();
  }

  private void overwrite(String line) {
    err.append('\r').append(line).append(" ".repeat(Math.max(0, width - line.length()))).flush();
    width = line.length();
  }

  private void erase() {
    if (width > 0) {
      overwrite("");
      err.append('\r').flush();
    }
  }

  /** The same stream, which first takes the line of progress off the screen. */
  PrintWriter beside(PrintWriter stream) {
    if (!interactive) {
      return stream;
    }
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char[] text, int start, int length) {
            synchronized (ProgressDisplay.this) {
              erase();
              stream.write(text, start, length);
            }
          }

          @Override
          public void flush() throws IOException {
            if (stream.checkError()) {
              throw new IOException("the stream is closed");
            }
          }

          @Override
          public void close() {
            stream.close();
          }
        },
        true);
  }

  @Override
  public synchronized void close() {
    showsAnyWork = false;
    if (timer != null) {
      timer.cancel();
    }
    erase();
  }
}
