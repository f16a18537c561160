package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results folders as releases wrote them. Never edit or regenerate one: add another beside it. */
class StoredFormatsTest extends StudyFolder {
  private static final Path STORED = Path.of("src/test/formats");

  private Path copyOf(String name) throws IOException {
    Path copy = folder.resolve("out");
    try (Stream<Path> paths = Files.walk(STORED.resolve(name))) {
      for (Path path : paths.toList()) {
        Files.copy(path, copy.resolve(STORED.resolve(name).relativize(path).toString()));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1-moea", "1-jmetal"})
  void aStoredFolderOpensWholeAndCanGrow(String name) throws IOException {
    Path copy = copyOf(name);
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

  /** The user's study leaves references and ideals to defaults that have changed since. */
  @ParameterizedTest
  @ValueSource(strings = {"1-defaults-moea", "1-defaults-jmetal"})
  void aFolderKeepsTheScaleThatItWasMadeWith(String name) throws IOException {
    Path copy = copyOf(name);
    Path study = STORED.resolve(name + ".yaml");
    double[] scores = numbers("out/indicators.csv", "value");

    Result.of("report", copy).succeeded();
    assertThat(numbers("out/indicators.csv", "value")).containsExactly(scores, within(1e-9));
    String scored =
        Result.of("score", copy, "--study", study, "--problem", "unstated", "--format", "csv")
            .succeeded()
            .out();
    assertThat(Double.parseDouble(Result.column(scored, "value").get(0)))
        .isCloseTo(scores[0], within(1e-9));

    for (int seeds = 2; seeds <= 3; seeds++) {
      assertThat(Result.of("run", study, "--out", copy, "--seeds", seeds).succeeded().err())
          .contains("Runs to make: 2");
      Result.of("report", copy).succeeded();
      double[] grown = numbers("out/indicators.csv", "value");
      double[] seed = numbers("out/indicators.csv", "seed");
      assertThat(
              IntStream.range(0, grown.length)
                  .filter(i -> seed[i] == 1)
                  .mapToDouble(i -> grown[i])
                  .toArray())
          .containsExactly(scores, within(1e-9));
    }
  }

  @Test
  void runsOfAnEarlierRevisionAreKeptAndMarked() throws IOException {
    Path copy = copyOf("1-sequential");
    Result result =
        Result.of("run", copy.resolve("study.yaml"), "--out", copy, "--seeds", 2).succeeded();
    assertThat(result.err()).contains("Runs to make: 1");
    assertThat(result.out())
        .contains("Sobol that come from an earlier revision of the algorithm: 1 of 2");
  }

  /** Release 0.1.0 took the file's row of totals for a scenario. */
  @Test
  void aFolderWhoseScenariosWereMisreadStillOpensButTakesNoMoreRuns() throws IOException {
    Path copy = copyOf("1-misread");
    double[] scores = numbers("out/indicators.csv", "value");
    assertThat(Result.of("report", copy).succeeded().err())
        .contains("scored as they were simulated");
    assertThat(numbers("out/indicators.csv", "value")).containsExactly(scores, within(1e-9));
    Result.of("run", copy.resolve("study.yaml"), "--out", copy, "--seeds", 2)
        .wasRefusedNaming("misread");
  }
}
