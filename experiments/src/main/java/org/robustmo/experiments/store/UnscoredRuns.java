package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.robustmo.experiments.layout.ResultsLayout;

/**
 * Keeps a search that finished, but whose designs the model then failed to score. It waits beside
 * the place of its run, so that the next attempt has only the scoring to do.
 */
final class UnscoredRuns {
  private final Path root;

  UnscoredRuns(Path root) {
    this.root = root;
  }

  Path folderOf(RunId id) {
    return id.folderIn(root).resolveSibling("seed-" + id.seed() + "-unscored");
  }

  /** Moves a draft that has its record there. */
  void keep(RunId id, RunDraft draft) throws IOException {
    remove(id);
    Files.move(draft.folder(), folderOf(id), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Fills the draft with the kept search, if that is sound and still wanted. */
  void restore(RunId id, RunDraft draft, Predicate<RunRecord> isWanted) throws IOException {
    if (!Files.exists(folderOf(id))) {
      return;
    }
    RunRecord record;
    try {
      record = RunRecord.readVerified(folderOf(id));
    } catch (RunRecord.Damaged e) {
      return; // The search is made again.
    }
    if (isWanted.test(record)) {
      try (Stream<Path> files = Files.list(folderOf(id))) {
        for (Path file : files.filter(each -> !each.endsWith(ResultsLayout.RUN_RECORD)).toList()) {
          Files.copy(file, draft.folder().resolve(String.valueOf(file.getFileName())));
        }
      }
      draft.resume(
          new StoredRun(
              id, draft.folder(), record.cost(), record.versions(), record.revision(), false));
    }
  }

  void remove(RunId id) throws IOException {
    ResultsLayout.deleteTree(folderOf(id));
  }
}
