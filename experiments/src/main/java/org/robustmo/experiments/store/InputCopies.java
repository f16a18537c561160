package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.ResultsLayout;

/** The copies that a results folder keeps of its study's input files. */
final class InputCopies {
  private static final String REPLACED = "replaced";

  private InputCopies() {}

  /**
   * Makes the copies those of these files, which are given by their paths below the folder. A copy
   * that finished runs were made with is moved aside, and never overwritten.
   */
  static void update(Path root, Map<String, Path> inputs) throws IOException {
    boolean hasRuns = !ResultsLayout.runsIn(root).isEmpty();
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      Path copy = root.resolve(input.getKey());
      boolean exists = Files.isRegularFile(copy);
      if (exists && Files.mismatch(copy, input.getValue()) < 0) {
        continue;
      }
      if (exists && hasRuns) {
        Path aside = root.resolve(REPLACED).resolve(Digest.of(copy)).resolve(input.getKey());
        Files.createDirectories(aside.resolveSibling(""));
        Files.move(copy, aside, StandardCopyOption.ATOMIC_MOVE);
      }
      AtomicFiles.replace(
          copy, draft -> Files.copy(input.getValue(), draft, StandardCopyOption.COPY_ATTRIBUTES));
    }
  }
}
