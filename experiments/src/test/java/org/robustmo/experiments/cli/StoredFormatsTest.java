package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results folders as releases wrote them. Never edit or regenerate one: add another beside it. */
class StoredFormatsTest extends StudyFolder {
  private static final Path STORED = Path.of("src/test/formats");

  @ParameterizedTest
  @ValueSource(strings = {"1-moea", "1-jmetal"})
  void aStoredFolderOpensWholeAndCanGrow(String name) throws IOException {
    Path copy = folder.resolve("out");
    try (Stream<Path> paths = Files.walk(STORED.resolve(name))) {
      for (Path path : paths.toList()) {
        Files.copy(path, copy.resolve(STORED.resolve(name).relativize(path).toString()));
      }
    }
    double[] scores = numbers("out/indicators.csv", "value");
    String designs = read("out/designs/rocket.csv");
    int runs = numbers("out/runs.csv", "seed").length;

    assertThat(Result.of("report", copy).succeeded().err()).doesNotContain("damaged", "missing");
    assertThat(numbers("out/indicators.csv", "value")).containsExactly(scores, within(1e-9));
    assertThat(Result.column(read("out/designs/rocket.csv"), "angle"))
        .isEqualTo(Result.column(designs, "angle"));
    assertThat(
            Result.of("run", copy.resolve("study.yaml"), "--out", copy, "--seeds", 2)
                .succeeded()
                .err())
        .contains("Runs to make: " + runs, "kept: " + runs);
  }
}
