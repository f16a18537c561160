package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.Workspace;

/**
 * Makes a folder for each of a model's simulations, and keeps those of the first failures. They lie
 * in the results folder if there is one, since that has room and a cluster's nodes can reach it.
 * Thread-safe.
 */
final class SimulationFolders {
  private static final int MOST_KEPT = 5;

  private final Workspace where;
  private @Nullable ScratchFolder scratch;
  private long made;
  private Optional<Path> failures = Optional.empty();
  private final List<Path> kept = new ArrayList<>();

  SimulationFolders(Workspace where) {
    this.where = where;
  }

  /** A new, empty folder. */
  Path create() throws IOException {
    return Files.createDirectory(nextName());
  }

  private synchronized Path nextName() throws IOException {
    Children.requireNotStopping();
    if (scratch == null && where.results().isPresent()) {
      try {
        scratch = new ScratchFolder(where.results().get());
        failures = Optional.of(ResultsLayout.failuresOf(where.results().get(), where.problem()));
      } catch (IOException e) {
        // A results folder may be for reading only.
      }
    }
    if (scratch == null) {
      scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
    }
    return scratch.path().resolve(Long.toString(++made));
  }

  /** Moves the folder of a failure to where it stays, unless enough have been kept. */
  synchronized Optional<Path> keep(Path folder) throws IOException {
    if (kept.size() == MOST_KEPT || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    if (failures.isEmpty()) {
      failures = Optional.of(Files.createTempDirectory("robustmo-failures-"));
    }
    Files.createDirectories(failures.get());
    for (int number = 1; ; number++) {
      Path place = failures.get().resolve(ResultsLayout.FAILURE + number);
      try {
        kept.add(Files.move(folder, place));
        return Optional.of(place);
      } catch (IOException e) {
        // Another command may have taken the name.
        if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS) || !Files.exists(folder)) {
          throw e;
        }
      }
    }
  }

  synchronized Optional<Path> firstKept() {
    return kept.stream().findFirst();
  }

  synchronized void close() {
    if (scratch != null) {
      scratch.close();
      scratch = null;
    }
  }
}
