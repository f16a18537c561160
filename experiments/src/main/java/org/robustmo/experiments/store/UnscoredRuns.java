package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.robustmo.experiments.layout.ResultsLayout;

/**
 * Keeps a search that finished, but whose designs the model then failed to score. It waits beside
 * the place of its run, so that the next attempt has only the scoring to do. A finished run that
 * gains a holdout is taken up in the same way.
 */
final class UnscoredRuns {
  private final Path root;

  UnscoredRuns(Path root) {
    this.root = root;
  }

  Path folderOf(RunId id) {
    return id.folderIn(root).resolveSibling("seed-" + id.seed() + ResultsLayout.UNSCORED);
  }

  /** Moves a folder that has its record there. */
  void keep(RunId id, Path search) throws IOException {
    remove(id);
    Files.move(search, folderOf(id), StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Fills the draft with the kept search, or else the finished one, if that is sound and still
   * wanted.
   */
  void restore(RunId id, RunDraft draft, Predicate<RunRecord> isWanted) throws IOException {
    for (Path search : List.of(folderOf(id), id.folderIn(root))) {
      RunRecord record;
      try {
        record = RunRecord.readVerified(search);
      } catch (RunRecord.Damaged e) {
        continue; // It is absent, or is made again.
      }
      if (isWanted.test(record)) {
        try (Stream<Path> files = Files.list(search)) {
          for (Path file :
              files.filter(each -> !each.endsWith(ResultsLayout.RUN_RECORD)).toList()) {
            Files.copy(file, draft.folder().resolve(String.valueOf(file.getFileName())));
          }
        }
        draft.resume(record.cost(), record.versions(), record.revision());
        return;
      }
    }
  }

  void remove(RunId id) throws IOException {
    ResultsLayout.deleteTree(folderOf(id));
  }
}
