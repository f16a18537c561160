package org.robustmo.experiments.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.SimulationException;
import org.robustmo.experiments.consistency.Transaction;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.concurrent.Parallel;

/** Runs whatever a results folder still lacks. One failed run does not stop the others. */
public record StudyRunner(
    RunExecutor runExecutor, ResultsFolder folder, OpenModels models, Progress progress) {
  /**
   * Does these runs, each on one thread, and stores each one or why it failed. Those that another
   * process is making are waited for last.
   */
  public void run(List<RunId> runs, Executor executor) {
    progress.start(runs.stream().collect(Collectors.toMap(id -> id, this::workload)));
    List<Boolean> settled = Parallel.map(runs.size(), executor, i -> attempt(runs.get(i), false));
    List<RunId> left =
        IntStream.range(0, runs.size()).filter(i -> !settled.get(i)).mapToObj(runs::get).toList();
    Parallel.forEach(left.size(), executor, i -> attempt(left.get(i), true));
    runs.stream()
        .filter(id -> folder.find(id).isPresent())
        .map(RunId::problem)
        .distinct()
        .forEach(problem -> commit(models.of(problem).transaction()::commit));
  }

  private Workload workload(RunId id) {
    if (folder.lacksHoldout(id)) {
      return Workload.ofScoring(id.problem(), folder.callsToAddHoldout(id));
    }
    return RunPlan.of(id, folder.study())
        .workload()
        .replaying(id.problem().hasJournal() ? folder.simulationsOfShorter(id) : 0);
  }

  private boolean attempt(RunId id, boolean wait) {
    try {
      boolean settled = folder.claim(id, wait, () -> make(id));
      if (settled) {
        progress.runEnded(id);
      }
      return settled;
    } catch (IOException e) {
      // A disk that fails one run would fail the rest.
      throw new UncheckedIOException(e);
    }
  }

  private void make(RunId id) throws IOException {
    try {
      if (folder.store(id, this::fill)) {
        return; // It has been committed.
      }
    } catch (RunExecutor.Stopped e) {
      folder.storeFailure(new FailedRun(id, e.cost(), String.valueOf(e.getMessage())));
    }
    if (folder.find(id).isPresent()) {
      Transaction transaction = models.of(id.problem()).transaction();
      transaction.onRollback(reason -> folder.withdraw(id, reason));
      commit(transaction::commitIfDue);
    }
  }

  private ResultsFolder.Made fill(RunDraft draft) throws IOException {
    try {
      return runExecutor.make(draft.id(), draft);
    } catch (RunExecutor.Stopped e) {
      throw new RunExecutor.Stopped(
          draft.withEarlierCalls(e.cost()), String.valueOf(e.getMessage()));
    }
  }

  /** A commit that fails has turned the runs concerned into failures, so the work goes on. */
  private static void commit(Runnable commit) {
    try {
      commit.run();
    } catch (SimulationException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }
}
