package org.robustmo.experiments.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.table.FileErrors;

/** Folders that users name as input. */
public final class Folders {
  private Folders() {}

  /**
   * What a folder holds, in the order of the names.
   *
   * @throws InvalidInputException if it cannot be read
   */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read the folder " + folder + ": " + FileErrors.reason(e), e);
    }
  }
}
