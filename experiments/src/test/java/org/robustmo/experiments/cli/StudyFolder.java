package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs studies in a temporary folder, and reads their results. */
abstract class StudyFolder {
  @TempDir Path folder;

  Result run(String study, String out, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yml"), study);
    return Result.of(
        Stream.concat(Stream.of("run", file, "--out", folder.resolve(out)), Arrays.stream(options))
            .toArray());
  }

  String read(String path) throws IOException {
    return Files.readString(folder.resolve(path));
  }

  double[] numbers(String path, String column) throws IOException {
    return Result.column(read(path), column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).resolveSibling(""));
    return Files.writeString(folder.resolve(path), text);
  }
}
