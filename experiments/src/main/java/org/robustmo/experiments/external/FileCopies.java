package org.robustmo.experiments.external;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * One worker's own copies of a model's files. They are moved into each simulation's folder and out
 * again, and a file is copied anew only if a simulation has touched it. Not thread-safe.
 */
final class FileCopies {
  /** A program can set a file's date of modification, but not that of its last change. */
  private static final String STAMP =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
          ? "unix:size,lastModifiedTime,ctime,ino,mode"
          : "size,lastModifiedTime,creationTime,isRegularFile";

  private final Path originals;
  private final List<Path> files;
  private final String name = UUID.randomUUID().toString();

  /** Those of the files in the present simulation's folder, as they were put there. */
  private final List<Map<String, Object>> stamps = new ArrayList<>();

  FileCopies(Path originals, List<Path> files) {
    this.originals = originals;
    this.files = files;
  }

  /** Between two simulations, a copy lies beside their folders. */
  private Path spare(Path folder, int file) {
    return folder.resolveSibling(name + "-" + file);
  }

  void moveInto(Path folder) throws IOException {
    stamps.clear();
    Set<Path> made = new HashSet<>(Set.of(folder));
    for (int i = 0; i < files.size(); i++) {
      Path copy = folder.resolve(files.get(i));
      if (made.add(copy.resolveSibling(""))) {
        Files.createDirectories(copy.resolveSibling(""));
      }
      try {
        Files.move(spare(folder, i), copy, StandardCopyOption.ATOMIC_MOVE);
      } catch (NoSuchFileException e) {
        Path original = originals.resolve(files.get(i));
        Files.copy(original, copy);
        // With its old date, so that even an immediate write shows.
        Files.setLastModifiedTime(copy, Files.getLastModifiedTime(original));
      }
      stamps.add(stampOf(copy));
    }
  }

  /** Takes back those that the simulation has left as they were. */
  void moveOutOf(Path folder) {
    for (int i = 0; i < stamps.size(); i++) {
      Path copy = folder.resolve(files.get(i));
      try {
        if (stampOf(copy).equals(stamps.get(i))) {
          Files.move(copy, spare(folder, i), StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (IOException e) {
        // The next simulation gets a new copy.
      }
    }
  }

  private static Map<String, Object> stampOf(Path file) throws IOException {
    return Files.readAttributes(file, STAMP, LinkOption.NOFOLLOW_LINKS);
  }
}
