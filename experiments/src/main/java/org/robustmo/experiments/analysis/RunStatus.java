package org.robustmo.experiments.analysis;

import java.util.List;
import java.util.Optional;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.StoredRun;

/** What became of one of a study's runs. It has finished, failed, or is missing. */
public record RunStatus(RunId id, Optional<StoredRun> finished, Optional<FailedRun> failure) {
  /** That of every run of the folder's study, in the study's order. */
  public static List<RunStatus> allOf(ResultsFolder folder) {
    return RunId.allOf(folder.study()).stream()
        .map(id -> new RunStatus(id, folder.find(id), folder.failure(id)))
        .toList();
  }

  /** Whether it has neither finished nor failed. */
  public boolean isMissing() {
    return finished.isEmpty() && failure.isEmpty();
  }

  /** What it spent, unless it is missing. */
  public Optional<RunCounts> cost() {
    return finished.map(StoredRun::cost).or(() -> failure.map(FailedRun::cost));
  }

  /** "finished", "failed" or "missing". */
  public String state() {
    return isMissing() ? "missing" : failure.isPresent() ? "failed" : "finished";
  }
}
