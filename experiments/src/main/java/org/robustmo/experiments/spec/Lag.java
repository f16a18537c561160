package org.robustmo.experiments.spec;

import static org.robustmo.experiments.spec.ProblemKeys.LAG;

import java.util.Optional;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.yaml.Yaml;

/**
 * Reads a problem's {@code lag}: the calls that a search keeps under way. Its default follows from
 * the workers. Results depend on it, so a results folder keeps its own value when they change.
 */
final class Lag {
  /**
   * Fewer calls for each worker leave them idle behind the slowest, and more slow the search's
   * progress.
   */
  private static final int PER_WORKER = 3;

  private Lag() {}

  static int usualFor(int workers) {
    return workers == 1 ? 1 : PER_WORKER * workers;
  }

  /**
   * Settles the key. A saved problem that lacks it was searched one request at a time.
   *
   * @param isSaved whether the problem is one that a results folder has saved
   */
  static void read(KeyReader keys, int workers, FolderSettings.Item kept, boolean isSaved) {
    int usual = isSaved ? 1 : usualFor(workers);
    Optional<Yaml> saved =
        kept.saved().map(item -> LAG.in(item).isPresent() ? item : item.with(LAG.name(), "1"));
    int lag =
        new FolderSettings.Item(kept.name(), saved, kept.root(), kept.notes())
            .get(keys, LAG, usual);
    if (lag > 1 || workers > 1) {
      keys.put(LAG, lag);
    } else {
      keys.ignore(LAG);
    }
  }
}
