package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.report.StudyReport;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Score a results folder's finished runs, and write its summary files and report.")
final class ReportCommand implements Callable<Integer> {
  private static final int MOST_FAILURES_SHOWN = 5;
  private static final String REPORT = "report.html";

  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The results folder.")
  private Path root = Path.of("");

  @Mixin private Threads threads = new Threads();

  ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Executor executor = threads.executor();
    try (Study study = Framework.readStudy(ResultsFolder.requireStudyIn(root), terminal::warn)) {
      return summarise(ResultsFolder.read(root, study), RunId.allOf(study), executor, terminal);
    }
  }

  /**
   * Prints the league and writes the derived files. The exit status shows if one of these runs
   * failed.
   */
  static int summarise(ResultsFolder folder, List<RunId> runs, Executor executor, Terminal terminal)
      throws IOException {
    terminal.note("Scoring...");
    var summary = new Summary(folder, executor);
    terminal.out().append(summary.text()).flush();
    summary.write(Framework.of(folder.study().framework()));
    summary.warnings().forEach(terminal::warn);
    folder.write(REPORT, StudyReport.html(summary, executor));
    int status = showFailures(folder, runs, terminal);
    terminal.note("Results are in " + folder.root() + ". Open " + folder.root().resolve(REPORT));
    return status;
  }

  /** Returns the exit status that these runs call for. */
  static int showFailures(ResultsFolder folder, List<RunId> runs, Terminal terminal) {
    List<FailedRun> failures = runs.stream().flatMap(id -> folder.failure(id).stream()).toList();
    failures.stream()
        .limit(MOST_FAILURES_SHOWN)
        .forEach(failure -> terminal.error(failure.id() + " failed: " + failure.reason()));
    if (failures.size() > MOST_FAILURES_SHOWN) {
      terminal.error(failures.size() + " runs failed in all. See runs.csv");
    }
    return failures.isEmpty() ? 0 : Main.FAILED;
  }
}
