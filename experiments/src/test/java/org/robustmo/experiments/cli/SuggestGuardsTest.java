package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Experiments that are under way, that failed, or that are written down in an unusual way. */
class SuggestGuardsTest extends StudyFolder {
  private static final String STUDY =
      """
      problems:
        - variables: [{name: a, min: 0, max: 1}, {name: b, min: 0, max: 1}]
          objectives: [{name: f}]
      """;

  /** From 0 at its best to 0.78 at its worst, and 0.21 on average. */
  private static double loss(double[] x) {
    return Math.pow(x[0] - 0.65, 2) + Math.pow(x[1] - 0.4, 2);
  }

  private static String rows() {
    return IntStream.range(0, 16)
        .mapToObj(i -> new double[] {i % 4 / 3.0, Math.floorDiv(i, 4) / 3.0})
        .map(x -> x[0] + "," + x[1] + "," + loss(x) + "\n")
        .collect(Collectors.joining());
  }

  private Result suggest(String table, int count) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yml"), STUDY);
    Path file = Files.writeString(folder.resolve("tried.csv"), table);
    return Result.of("suggest", study, "--observations", file, "--count", count, "--format", "csv")
        .succeeded();
  }

  private static List<double[]> designs(Result result) {
    return result
        .out()
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void suggestionsDifferFromPendingExperimentsAndEachOtherYetAreAllPromising() throws IOException {
    double[] pending = designs(suggest("a,b,f\n" + rows(), 1)).get(0);
    List<double[]> batch =
        designs(suggest("a,b,f\n" + rows() + pending[0] + "," + pending[1] + ",\n", 6));
    List<double[]> earlier = new ArrayList<>(List.of(pending));
    for (double[] design : batch) {
      assertThat(earlier)
          .allMatch(other -> Math.hypot(other[0] - design[0], other[1] - design[1]) > 0.03);
      assertThat(loss(design)).isLessThan(0.03);
      earlier.add(design);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e40", "-9999"})
  void aPenaltyInPlaceOfAResultGetsAWarning(String penalty) throws IOException {
    assertThat(suggest("a,b,f\n" + rows() + "0.9,0.9," + penalty + "\n", 1).err())
        .contains("warning", "line 18", "'failed'");
  }

  @Test
  void aRowThatSaysFailedIsTriedWithoutAResult() throws IOException {
    Result empty = suggest("a,b,f\n" + rows() + "0.9,0.9,\n", 2);
    String withStatus = "a,b,f,status\n" + rows().replace("\n", ",ok\n") + "0.9,0.9,1e40,Failed\n";
    for (String table :
        List.of(
            "a,b,f\n" + rows() + "0.9,0.9,failed\n",
            "a,b,f\n" + rows() + "0.9,0.9,NA\n",
            withStatus)) {
      Result result = suggest(table, 2);
      assertThat(result.out()).isEqualTo(empty.out());
      assertThat(result.err()).doesNotContain("warning");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a,b,f\ninput,input,output\n"})
  void aTableWithNoHeaderOrTwoIsReadWithAWarning(String header) throws IOException {
    Result result = suggest(header + rows(), 1);
    assertThat(result.out()).isEqualTo(suggest("a,b,f\n" + rows(), 1).out());
    assertThat(result.err()).contains("warning", "header");
  }

  @Test
  @Tag("slow")
  void itShowsTheChanceOfBeingFeasibleAndNeedsNoColumnsForNoise() throws IOException {
    String study =
        STUDY
            + "    constraints: [{name: load, max: %s, holds: chance(0.9)}]\n    noise: normal(0, 0.02)\n";
    Path table =
        Files.writeString(
            folder.resolve("tried.csv"),
            "a,b,f,load\n" + rows().replaceAll("(?m)^([^,]*)(,.*)$", "$1$2,$1"));
    Path file = Files.writeString(folder.resolve("study.yml"), study.formatted(0.5));

    String csv =
        Result.of("suggest", file, "--observations", table, "--format", "csv").succeeded().out();
    assertThat(Double.parseDouble(Result.column(csv, "a").get(0))).isBetween(0.35, 0.5);
    assertThat(Double.parseDouble(Result.column(csv, "chance_feasible").get(0)))
        .isBetween(0.5, 1.0);
    assertThat(Result.of("suggest", file, "--observations", table).succeeded().out())
        .contains("feasible", "100%")
        .doesNotContainPattern("\\n\\d+ +0.666");

    Files.writeString(file, study.formatted(-0.5));
    Result hopeless =
        Result.of("suggest", file, "--observations", table, "--format", "csv").succeeded();
    assertThat(hopeless.err()).contains("No experiment so far is likely to be feasible", "0%");
    assertThat(Double.parseDouble(Result.column(hopeless.out(), "a").get(0))).isLessThan(0.1);
  }
}
