package org.robustmo.experiments.consistency;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.robustmo.experiments.digest.ModelFiles;

/**
 * Finds the files that a simulator overwrites in its folder, by looking before and after some
 * calls.
 */
public final class ScratchFiles {
  private static final int DEPTH = 2;
  private static final int MOST_FILES = 5000;
  private static final int BYTES_COMPARED = 512;

  /** An older file was not written by the calls before. */
  private static final Duration RECENT = Duration.ofDays(1);

  private record State(long modified, long size, String start) {}

  private final Map<Path, State> before = new TreeMap<>();

  /** Takes the first look. */
  public ScratchFiles(ModelFiles model) {
    long oldest = System.currentTimeMillis() - RECENT.toMillis();
    try (Stream<Path> paths =
        model.program().isEmpty() ? Stream.empty() : Files.walk(model.folder(), DEPTH)) {
      paths
          .limit(MOST_FILES)
          .filter(path -> Files.isRegularFile(path) && path.toFile().lastModified() > oldest)
          .forEach(file -> before.put(file, stateOf(file, BYTES_COMPARED)));
    } catch (IOException | UncheckedIOException e) {
      // The files so far will do.
    }
  }

  /** Those that have been written since, other than by appending as to a log. */
  public List<Path> overwritten() {
    return before.keySet().stream()
        .filter(
            file -> {
              State old = Objects.requireNonNull(before.get(file));
              State now = stateOf(file, old.start().length());
              return Files.exists(file)
                  && now.modified() != old.modified()
                  && (now.size() <= old.size() || !now.start().equals(old.start()));
            })
        .toList();
  }

  private static State stateOf(Path file, int bytes) {
    String start = "";
    // Closing a file would free this process's locks on it, and those files are empty.
    if (file.toFile().length() > 0) {
      try (InputStream in = Files.newInputStream(file)) {
        start = new String(in.readNBytes(bytes), ISO_8859_1);
      } catch (IOException e) {
        // Its size and date are left to go by.
      }
    }
    return new State(file.toFile().lastModified(), file.toFile().length(), start);
  }
}
