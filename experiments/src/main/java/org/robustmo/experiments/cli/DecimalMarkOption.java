package org.robustmo.experiments.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.table.DecimalMark;
import picocli.CommandLine.Option;

/** The {@code --decimal-mark} option. */
final class DecimalMarkOption {
  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "That of the tables on the command line. Default: as their numbers show.")
  private @Nullable String mark;

  /** The table at this path. */
  TableFile table(Path path) {
    return TableFile.of(path, mark == null ? null : DecimalMark.parse(mark));
  }
}
