package org.robustmo.experiments.cli;

import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.run.Progress;

/** Shows a progress bar on a terminal, and an occasional line anywhere else. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 79;
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(30);

  private final Terminal terminal;
  private final boolean wantsBar;
  private volatile @Nullable ProgressBar bar;
  private int runs;
  private int ended;
  private long lastLine = System.nanoTime();

  /** A bar needs to hear of each evaluation, which runs on a cluster do not report. */
  ProgressDisplay(Terminal terminal, boolean hearsOfEvaluations) {
    this.wantsBar = terminal.interactive() && hearsOfEvaluations;
    this.terminal = terminal;
  }

  @Override
  public synchronized void start(int runs, long evaluations) {
    this.runs = runs;
    if (wantsBar && runs > 0) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Evaluations")
              .setInitialMax(evaluations)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> terminal.err().append('\r').append(line).flush(), WIDTH))
              .build();
    }
  }

  @Override
  public void evaluated() {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.step();
    }
  }

  @Override
  public synchronized void runEnded() {
    ended++;
    if (bar == null && System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      terminal.note(ended + " of " + runs + " runs have ended");
      lastLine = System.nanoTime();
    }
  }

  @Override
  public void close() {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.close();
      terminal.err().println();
    }
  }
}
