package org.robustmo.experiments.digest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The files of a model that are known before it starts.
 *
 * @param folder where it runs
 * @param code those that a run's settings record, each with its digest
 * @param program the file that is run, unless it cannot be found
 * @param named the paths that its command may name. They need not exist, and it may write them
 */
public record ModelFiles(
    Path folder, Map<Path, Supplier<String>> code, Optional<Path> program, List<Path> named) {
  /** Those of a model in this process. */
  public static final ModelFiles NONE =
      new ModelFiles(Path.of(""), Map.of(), Optional.empty(), List.of());

  /** A file's path from the folder if it lies there, so that the model may move. */
  String nameOf(Path file) {
    Path whole = folder.resolve(file).toAbsolutePath().normalize();
    Path home = folder.toAbsolutePath().normalize();
    // A process knows its folder by the path that has no links.
    return Stream.of(home, withoutLinks(home))
        .filter(whole::startsWith)
        .findFirst()
        .map(top -> top.relativize(whole))
        .orElse(whole)
        .toString();
  }

  private static Path withoutLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }
}
