package org.robustmo.experiments.external;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where one output of a simulation is found. */
public sealed interface Reading {
  /** Its path in the simulation's folder, or nothing for standard output. */
  Optional<Path> file();

  /** The last match of a pattern, or of its first group if it has any. */
  record Match(Optional<Path> file, Pattern pattern) implements Reading {}

  /**
   * One number from a column of a table.
   *
   * @param column its name in the header, or its position from 1
   */
  record OfColumn(Optional<Path> file, String column, Take take) implements Reading {}

  /** What is taken from a column. */
  enum Take {
    MAX,
    MIN,
    MEAN,
    LAST
  }
}
