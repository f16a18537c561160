package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.layout.ResultsLayout;

/**
 * Results folders as releases wrote them. Never edit or regenerate one: add another beside it. The
 * names that start with 1 are of release 0.1.0, and those with 2 of release 0.2.0.
 *
 * <p>{@code NAME.yaml} is the study that made the folder, and {@code NAME.next-seed.csv} is the
 * {@code indicators.csv} that the release wrote when it was asked for one more seed. Reports,
 * figures and other derived files are left out, and the study's own folder is given as one that
 * does not exist.
 */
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

  /** Copies a folder to "out", and gives its saved study or its original one. */
  private Path studyOf(String name, boolean original) throws IOException {
    if (name.matches("2-(python.*|killed)")) {
      var unused = Python.plain();
    }
    Path copy = copyOf(name);
    if (!original) {
      return copy.resolve("study.yaml");
    }
    try (Stream<Path> paths = Files.list(STORED)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        Files.copy(path, folder.resolve(path.getFileName()));
      }
    }
    return folder.resolve(name + ".yaml");
  }

  private void assertScoresAreThoseOf(Path stored) throws IOException {
    Map<String, Double> expected = scores(stored);
    Map<String, Double> found = scores(folder.resolve("out/indicators.csv"));
    assertThat(found.keySet()).isNotEmpty().isEqualTo(expected.keySet());
    expected.forEach(
        (row, value) ->
            assertThat(found.get(row)).as(row).isCloseTo(value, withinPercentage(1e-10)));
  }

  private static Map<String, Double> scores(Path indicators) throws IOException {
    String csv = Files.readString(indicators);
    List<List<String>> keys =
        Stream.of("problem", "algorithm", "seed", "scenarios", "indicator")
            .map(name -> Result.column(csv, name))
            .toList();
    List<String> values = Result.column(csv, "value");
    return IntStream.range(0, values.size())
        .boxed()
        .collect(
            Collectors.toMap(
                row -> keys.stream().map(column -> column.get(row)).toList().toString(),
                row -> Double.valueOf(values.get(row))));
  }

  /** Between them, these studies leave out every key whose default has changed since 0.2.0. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "2-sampled-moea, 3, false",
    "2-sampled-moea, 3, true",
    "2-sampled-jmetal, 3, false",
    "2-sampled-jmetal, 3, true",
    "2-python-moea, 2, false",
    "2-python-moea, 2, true",
    "2-python-jmetal, 2, false",
    "2-python-jmetal, 2, true"
  })
  void aFolderKeepsItsScoresAndTakesTheSeedThatItsReleaseWouldAdd(
      String name, int seeds, boolean original) throws IOException {
    Path study = studyOf(name, original);
    Path out = folder.resolve("out");
    int runs = numbers("out/runs.csv", "seed").length;

    assertThat(Result.of("report", out).succeeded().err()).doesNotContain("damaged", "missing");
    assertScoresAreThoseOf(STORED.resolve(name).resolve("indicators.csv"));

    assertThat(Result.of("run", study, "--out", out, "--seeds", seeds).succeeded().err())
        .contains("Runs to make: " + runs / (seeds - 1), "kept: " + runs);
    assertScoresAreThoseOf(STORED.resolve(name + ".next-seed.csv"));

    // The study has now been saved again, by today's code.
    assertThat(Result.of("run", out.resolve("study.yaml"), "--out", out).succeeded().err())
        .contains("Runs to make: 0");
    assertScoresAreThoseOf(STORED.resolve(name + ".next-seed.csv"));
  }

  /** It was killed in the second of its two runs. Its model logs every call. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKilledStudyResumesAndPaysForNothingAgain(boolean original) throws IOException {
    Path study = studyOf("2-killed", original);

    assertThat(Result.of("run", study, "--out", folder.resolve("out")).succeeded().err())
        .contains("Runs to make: 1", "kept: 1");

    assertScoresAreThoseOf(STORED.resolve("2-killed.resumed.csv"));
    List<String> calls =
        read(original ? "calls.log" : "out/inputs/2-logged/command/calls.log").lines().toList();
    // The stored responses and the repeat check come first, and the last commit's two come last.
    int checks =
        (int)
            Result.column(Result.of("history", folder.resolve("out")).out(), "purpose").stream()
                .filter("check"::equals)
                .count();
    assertThat(checks).isLessThanOrEqualTo(8 + 7 + 2);
    assertThat(calls.subList(checks - 2, calls.size() - 2))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(Files.readAllLines(STORED.resolve("2-killed.calls.txt")));
  }

  /**
   * It was killed in its only run, as its simulator received a call, and none of its responses had
   * been confirmed.
   */
  @Test
  void aKilledStudyOfTheLineProtocolKeepsItsUnconfirmedResponses() throws IOException {
    Path study = studyOf("2-lines", true);

    assertThat(Result.of("run", study, "--out", folder.resolve("out")).succeeded().err())
        .doesNotContain("warning");

    assertScoresAreThoseOf(STORED.resolve("2-lines.resumed.csv"));
    Result history = Result.of("history", folder.resolve("out")).succeeded();
    assertThat(history.err()).contains("release 0.2.0");
    List<String> searched =
        history
            .out()
            .lines()
            .filter(row -> row.startsWith("search"))
            .map(row -> String.join(" ", List.of(row.split(",", -1)).subList(3, 6)))
            .toList();
    List<String> earlier = Files.readAllLines(STORED.resolve("2-lines.calls.txt"));
    assertThat(searched)
        .contains(earlier.get(40))
        .doesNotContainAnyElementsOf(earlier.subList(0, 40));
  }

  /**
   * A journal of that release has no inputs, and the first of these folders has no finished run.
   */
  @ParameterizedTest
  @CsvSource({"2-lines, 2-lines.sh, $x $u, $x $y", "2-killed, 2-logged.py, return, x += 1; return"})
  void aStoredFolderIsCheckedAgainstItsModel(String name, String script, String old, String other)
      throws IOException {
    Path study = studyOf(name, true);
    write(script, read(script).replace(old, other));

    Result.of("run", study, "--out", folder.resolve("out"), "--same-answers")
        .wasRefusedNaming("different answers");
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
  /** Otherwise a further seed would be scored in another model than the first. */
  @Test
  void aFolderKeepsTheModelThatItFittedToItsObservations() throws IOException {
    Path copy = copyOf("1-moea");
    double[] stored = numbers("out/designs/tasted.csv", "taste");
    Path designs = Files.move(copy.resolve("designs/tasted.csv"), folder.resolve("tasted.csv"));
    ResultsLayout.deleteTree(copy.resolve("runs"));

    Result ranked =
        Result.of(
            "rank",
            designs,
            "--study",
            copy.resolve("study.yaml"),
            "--problem",
            "tasted",
            "--format",
            "csv");

    assertThat(Result.column(ranked.succeeded().out(), "taste"))
        .isNotEmpty()
        .allSatisfy(
            text ->
                assertThat(
                        Arrays.stream(stored)
                            .map(each -> Math.abs(each - Double.parseDouble(text)))
                            .min()
                            .orElseThrow())
                    .isLessThan(1e-5));
  }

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

  @ParameterizedTest
  @ValueSource(strings = {"1-defaults-moea", "1-defaults-jmetal", "2-killed"})
  void aFolderTakesALargerBudget(String name) throws IOException {
    Path study = studyOf(name, true);
    Files.writeString(
        study, Files.readString(study).replaceAll("(?m)^evaluations: .*", "evaluations: 120"));

    Result.of("run", study, "--out", folder.resolve("out"), "--extend").succeeded();

    assertThat(numbers("out/runs.csv", "evaluations")).containsExactly(120, 120);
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
