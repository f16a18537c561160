package org.robustmo.experiments.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A simulator in the shell that logs each line before it answers, and a study of it. */
final class CountingSimulator {
  private static final String LOOP =
      """
      while read -r line; do
        echo "$line" >>calls.log
        n=$((n + 1))
        set -- $line
        %s
        echo "$1 $2"
      done
      """;

  private final Path folder;

  /** Its cost is x and its loss is y, whatever the load. The shell code runs before each answer. */
  CountingSimulator(Path folder, String beforeAnswer) throws IOException {
    this.folder = folder;
    rewrite(beforeAnswer);
  }

  void rewrite(String beforeAnswer) throws IOException {
    Files.writeString(folder.resolve("model.sh"), LOOP.formatted(beforeAnswer));
  }

  /** With further keys of the problem, each followed by a comma, and further lines of the study. */
  static String study(String problemKeys, String lines) {
    return """
        problems:
          - {%s name: p, command: [sh, model.sh], uncertain: [{name: load, distribution: "uniform(0, 1)"}],
             variables: [{name: x, min: 0, max: 1}, {name: y, min: -1, max: 2}], objectives: [{name: cost}, {name: loss, sense: max}],
             scenarios: {lhs: 8}, holdout: {lhs: 5}}
        population: 6
        seeds: 1
        indicators: hv
        """
            .formatted(problemKeys)
        + lines;
  }

  /** Every line that it has been sent. */
  List<String> calls() throws IOException {
    Path log = folder.resolve("calls.log");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  /** How many of them had been sent before. */
  long repeats() throws IOException {
    return calls().size() - calls().stream().distinct().count();
  }

  void forget() throws IOException {
    Files.deleteIfExists(folder.resolve("calls.log"));
  }
}
