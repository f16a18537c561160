package org.robustmo.experiments.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs that other optimisers saved, and what a source records of their feasibility. */
class SavedDesignsTest extends StudyFolder {
  /** Its cost is x, its yield is x times the load, and its stress is x plus the load. */
  private static final String STUDY =
      """
      problems:
        - class: org.robustmo.experiments.cli.Models$Bare
          variables: [{name: x, min: 0, max: 9, type: integer}]
          scenarios: {file: mild.csv}
          holdout: {file: harsh.csv}
          objectives: [{name: cost}, {name: yield, sense: max}]
          constraints: [{name: stress, max: 10}]
          reference: [10, -1]
          ideal: [0, 9]
      algorithms: [NSGAII]
      population: 20
      evaluations: 100
      seeds: 1
      indicators: [hv]
      """;

  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(folder.resolve("mild.csv"), "load\n1\n");
    Files.writeString(folder.resolve("harsh.csv"), "load\n7\n");
    study = Files.writeString(folder.resolve("study.yml"), STUDY);
  }

  private Result evaluate(String text) throws IOException {
    return Result.of(
        "evaluate", study, Files.writeString(folder.resolve("saved.txt"), text.replace('|', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//NFE=100|//SBX=0.4|6 6 6|3 3 3|#|//NFE=200|5 5 5|#",
        "# Borg version 1.9|6 6 6 0|3 3 3 0|#|5 5 5 0|#",
        "# Problem = |# Variables = 1|# Objectives = 2|1010 6.0 6.0|0100 3.0 3.0|#|1110 5.0 5.0|#",
        "# Problem =|# Variables = 1|# Objectives = 2|6.9 6.0 6.0|3.2 3.0 3.0|#|5.5 5.0 5.0|#"
      })
  void resultFilesOfBorgAndOfEarlierMoeaFrameworksGiveTheirSets(String text) throws IOException {
    Result result = evaluate(text).succeeded();
    assertThat(Result.column(result.out(), "cost")).containsExactly("6", "3", "5");
    assertThat(Result.column(result.out(), "set")).containsExactly("entry 1", "entry 1", "entry 2");
  }

  @Test
  void aResultFileThatDoesNotFitIsRefused() throws IOException {
    evaluate("# Problem = |# Variables = 1|# Objectives = 2|101 6.0 6.0|#")
        .wasRefusedNaming("3 bits", "take 4");
    evaluate("//NFE=1|6 6|#").wasRefusedNaming("line 2", "2 values");
  }

  @Test
  void anArchiveMustBeUnpacked() throws IOException {
    byte[] tar = new byte[1024];
    System.arraycopy("ustar".getBytes(UTF_8), 0, tar, 257, 5);
    Path file = folder.resolve("designs.tar.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(tar);
    }
    Result.of("evaluate", study, file).wasRefusedNaming("not a text file", "unpack an archive");
  }

  @Test
  void aConstraintWithoutAColumnGetsAWarningEvenBesideFeasible() throws IOException {
    Path outcomes = Files.writeString(folder.resolve("outcomes.csv"), evaluate("x|2|8").out());
    assertThat(Result.of("rank", outcomes, "--study", study).succeeded().err())
        .contains("warning", "'stress' has no column");
  }

  private List<Integer> recommended(String command, Path source) {
    String out = Result.of(command, source, "--study", study, "--format", "csv").succeeded().out();
    List<String> costs = Result.column(out, "cost");
    return IntStream.range(0, costs.size())
        .filter(
            i -> command.equals("front") || Result.column(out, "feasible").get(i).equals("true"))
        .mapToObj(i -> (int) Math.round(Double.parseDouble(Result.column(out, "yield").get(i))))
        .toList();
  }

  @Test
  void aDesignThatBrokeAConstraintInTheHoldoutIsNotRecommended() throws IOException {
    run(STUDY, "out").succeeded();
    // In the search any x meets the constraint, and in the holdout none above 3 does.
    for (String source :
        List.of(
            "out",
            "out/designs/Bare.csv",
            "out/runs/Bare/NSGAII/seed-1",
            "out/runs/Bare/NSGAII/seed-1/designs.csv")) {
      assertThat(recommended("rank", folder.resolve(source)))
          .as(source)
          .isNotEmpty()
          .allMatch(x -> x <= 3);
      assertThat(recommended("front", folder.resolve(source))).as(source).allMatch(x -> x <= 3);
    }
    assertThat(Result.of("evaluate", study, folder.resolve("out")).err())
        .contains("recorded as infeasible");

    Files.writeString(study, STUDY.replace("max: 10}", "max: 20}"));
    assertThat(recommended("rank", folder.resolve("out"))).anyMatch(x -> x > 3);
  }

  @Test
  void theColumnThatRankPrintsDoesNotBindAnotherStudy() throws IOException {
    Path designs = Files.writeString(folder.resolve("designs.csv"), "x\n2\n8\n");
    String ranked =
        Result.of("rank", designs, "--study", study, "--scenarios", "holdout", "--format", "csv")
            .out();
    assertThat(Result.column(ranked, "feasible")).containsExactly("true", "false");
    assertThat(recommended("rank", Files.writeString(folder.resolve("ranked.csv"), ranked)))
        .containsExactlyInAnyOrder(2, 8);
  }
}
