package org.robustmo.experiments.cli;

import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.robustmo.experiments.run.Progress;
import org.robustmo.experiments.run.ProgressEstimate;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;

/**
 * Shows progress each second, on one line of a terminal. Anywhere else it writes whole lines, at
 * intervals that grow, so that a log of days stays short.
 */
final class ProgressDisplay implements AutoCloseable {
  private static final int FIRST_LINE_SECONDS = 5;
  private static final int MOST_SECONDS_BETWEEN_LINES = 600;

  private final Terminal terminal;
  private final ProgressEstimate estimate;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            var thread = new Thread(task, "progress");
            thread.setDaemon(true);
            return thread;
          });
  private long seconds;
  private long nextLine = FIRST_LINE_SECONDS;
  private int width;
  private boolean closed;

  ProgressDisplay(Terminal terminal, Study study) {
    this.terminal = terminal;
    this.estimate =
        new ProgressEstimate(
            () -> study.problems().stream().mapToLong(StudyProblem::modelCalls).sum(),
            System::nanoTime);
    var unused = timer.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
  }

  /** What the runs are to tell. */
  Progress progress() {
    return estimate;
  }

  private synchronized void tick() {
    Optional<String> line = estimate.line().filter(unused -> !closed);
    if (terminal.interactive()) {
      line.ifPresent(this::overwrite);
    } else if (++seconds >= nextLine) {
      line.ifPresent(terminal::note);
      nextLine = seconds + Math.min(seconds, MOST_SECONDS_BETWEEN_LINES);
    }
  }

  private void overwrite(String line) {
    terminal
        .err()
        .append('\r')
        .append(line)
        .append(" ".repeat(Math.max(0, width - line.length())))
        .flush();
    width = line.length();
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    closed = true;
    if (terminal.interactive() && (width > 0 || estimate.hasRuns())) {
      estimate
          .line()
          .ifPresent(
              line -> {
                overwrite(line);
                terminal.err().println();
              });
    }
  }
}
