package org.robustmo.experiments.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what a journal's folders hold. */
final class JournalFiles {
  private JournalFiles() {}

  /** The entries with such names, in order. A folder that cannot be listed has none. */
  static List<Path> in(Path folder, Predicate<String> names) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> names.test(String.valueOf(entry.getFileName())))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
