package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest extends StudyFolder {
  private static final String STUDY =
      """
      problems:
        - model: rocket-injector
          scenarios: {grid: 3}
          holdout: {sobol: 16}
      algorithms:
        - {name: NSGAII, label: Nominal, search: nominal}
        - {name: NSGAII, label: Noisy, search: single-draw}
        - {name: NSGA-II, label: STR}
        - {name: SPEA2, preferences: 4}
        - Random
      population: 10
      evaluations: 105
      seeds: 2
      indicators: [r2, igd+]
      """;

  private static String studyOf(Class<?> model, String rest) {
    return "problems: [{class: " + model.getName() + "}]\npopulation: 10\nindicators: hv\n" + rest;
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void oneThreadTwoThreadsAndTheSavedStudyAllGiveTheSameBytes(String framework) throws IOException {
    run(STUDY, "one", "--framework", framework, "--threads", 1).succeeded();
    run(STUDY, "two", "--framework", framework, "--threads", 2).succeeded();
    run(read("one/study.yaml"), "saved").succeeded();

    for (String file : List.of("indicators.csv", "designs/rocket-injector.csv", "study.yaml")) {
      assertThat(read("two/" + file))
          .isEqualTo(read("one/" + file))
          .isEqualTo(read("saved/" + file));
    }
    assertThat(Result.column(read("one/indicators.csv"), "value"))
        .hasSize(5 * 2 * 2 * 2)
        .doesNotHaveDuplicates();
    assertThat(Result.column(read("one/runs.csv"), "evaluations")).containsOnly("100");
    assertThat(Result.column(read("one/runs.csv"), "simulations"))
        .containsExactly("100", "100", "100", "100", "900", "900", "900", "900", "900", "900");
    // Each run has a population of ten, less any repeats.
    assertThat(Result.column(read("one/designs/rocket-injector.csv"), "design"))
        .filteredOn("d1"::equals)
        .hasSize(5 * 2);
    assertThat(Result.column(read("one/designs/rocket-injector.csv"), "design"))
        .contains("d10")
        .doesNotContain("d11");
    assertThat(
            Result.column(read("one/runs/rocket-injector/STR/seed-1/curves.csv"), "evaluations")
                .stream()
                .distinct())
        .containsExactly("10", "20", "30", "40", "60", "80", "100");
  }

  @Test
  void scoringTheSavedDesignsGivesTheRunsOwnFigures() throws IOException {
    run(STUDY, "out").succeeded();
    Result scored =
        Result.of(
            "score",
            folder.resolve("out/designs/rocket-injector.csv"),
            "--study",
            folder.resolve("out/study.yaml"),
            "--scenarios",
            "holdout",
            "--format",
            "csv");
    assertThat(Result.column(scored.succeeded().out(), "value"))
        .isEqualTo(
            read("out/indicators.csv")
                .lines()
                .filter(line -> line.contains(",holdout,"))
                .map(line -> line.split(",", -1)[6])
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aClearlyBetterAlgorithmWinsOurTableAndTheFrameworksOwn(String framework) throws IOException {
    String study =
        studyOf(
            Models.TinyFront.class,
            "evaluations: 600\nseeds: 6\nalgorithms: [Random, NSGAII]\nrobustness: rts(mean)");
    study = study.replace("}]", ", reference: [2, -1]}]");

    Result result = run(study, "out", "--framework", framework).succeeded();

    assertThat(result.out())
        .containsPattern("(?m)^1 +NSGAII .* 600 +1800 +2$")
        .containsPattern("(?m)^2 +Random .* -$");
    if (framework.equals("jmetal")) {
      assertThat(read("out/jmetal/study/latex/FriedmanTestRobustHVGap.tex"))
          .contains("NSGAII&1.0", "Random&2.0");
    } else {
      assertThat(read("out/moea/tiny/statistics.txt")).containsPattern("(?m)^NSGAII .* 6 *$");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aRunThatThrowsIsReportedAsFailedAndNeverScored(String framework) throws IOException {
    Result result =
        run(
            studyOf(Models.ThrowsOnce.class, "evaluations: 50\nseeds: 2\nalgorithms: NSGAII"),
            "out",
            "--framework",
            framework,
            "--threads",
            1);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("seed 1 failed", "the solver diverged", "(x = ", "scenario 1 of 3 (load = 0)")
        .doesNotContain("\tat ");
    assertThat(result.out()).contains("left out: 1");
    assertThat(Result.column(read("out/runs.csv"), "status")).containsExactly("failed", "finished");
    assertThat(Result.column(read("out/indicators.csv"), "seed")).containsExactly("2");
    assertThat(folder.resolve("out/runs/flaky/NSGAII").toFile().list())
        .containsExactlyInAnyOrder("seed-1-failed.yaml", "seed-2");
  }

  @ParameterizedTest
  @CsvSource({"moea, nominal", "moea, str(mean)", "jmetal, nominal", "jmetal, str(mean)"})
  void aNanInSearchOrInScoringFailsTheRun(String framework, String search) throws IOException {
    Result result =
        run(
            studyOf(
                Models.NanOffNominal.class,
                "evaluations: 50\nseeds: 1\nalgorithms: [{name: NSGAII, search: " + search + "}]"),
            "out",
            "--framework",
            framework);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("returned NaN for 'yield'", "(load = 1)");
    assertThat(read("out/indicators.csv").lines()).hasSize(1);
  }

  @Test
  void tooFewSeedsForATestAreSaidToBeSo() throws IOException {
    String study =
        studyOf(Models.TinyFront.class, "evaluations: 600\nseeds: 3\nalgorithms: [Random, NSGAII]");
    assertThat(run(study.replace("}]", ", reference: [2, -1]}]"), "out").succeeded().out())
        .contains("too few seeds", "at least 4");
    assertThat(read("out/moea/tiny/statistics.txt")).contains("NSGAII: median", "No test");
  }

  @Test
  void finishedRunsAreKeptAndAChangedStudyIsRefused() throws IOException {
    run(STUDY, "whole").succeeded();
    run(STUDY, "parts", "--only", "str, Random", "--seeds", 1).succeeded();
    assertThat(Result.column(read("parts/runs.csv"), "status"))
        .containsExactly("missing", "missing", "finished", "missing", "finished");

    assertThat(run(STUDY, "parts").succeeded().err()).contains("Runs to make: 8", "kept: 2");
    assertThat(read("parts/indicators.csv")).isEqualTo(read("whole/indicators.csv"));

    run(STUDY.replace("population: 10", "population: 20"), "parts")
        .wasRefusedNaming("population was 10 and is now 20");
    assertThat(read("parts/study.yaml")).isEqualTo(read("whole/study.yaml"));
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("study.yaml"), STUDY);
    run(STUDY, "out").wasRefusedNaming("not a results folder");
    assertThat(mine).hasContent(STUDY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void namesStayTextInEveryPathAndTable(String framework) throws IOException {
    String study =
        STUDY
            .replace("- model:", "- name: ../../up\n    model:")
            .replace("label: Nominal", "label: '=1+1'")
            .replace("label: Noisy", "label: '\"); quit() # \\x,'");

    run(study, "deep/out", "--framework", framework, "--seeds", 1).succeeded();

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("study.yml", "deep");
    assertThat(folder.resolve("deep").toFile().list()).containsExactly("out");
    assertThat(read("deep/out/indicators.csv")).contains(",'=1+1,");
    try (Stream<Path> files = Files.walk(folder.resolve("deep/out"))) {
      for (Path script : files.filter(file -> file.toString().matches(".*\\.(R|tex)")).toList()) {
        if (script.getParent().endsWith("tables")) {
          assertThat(Files.readString(script)).contains("quit() \\# \\textbackslash{}x");
        } else {
          assertThat(Files.readString(script)).doesNotContain("quit()", "../../up");
        }
      }
    }
  }

  @Test
  void aBudgetOfSimulationsBuysANominalSearchMoreEvaluations() throws IOException {
    run(STUDY.replace("evaluations: 105", "simulations: 200"), "out", "--seeds", 1).succeeded();
    assertThat(Result.column(read("out/runs.csv"), "evaluations"))
        .containsExactly("200", "200", "20", "20", "20");
  }

  @Test
  void scoredAllKeepsEveryDesignTried() throws IOException {
    run(STUDY + "scored: all\n", "out", "--seeds", 1, "--only", "Random").succeeded();
    assertThat(Result.column(read("out/designs/rocket-injector.csv"), "design")).hasSize(100);
  }

  @Test
  void aPilotScaleThatDwarfsTheFrontIsWarnedOf() throws IOException {
    String study =
        studyOf(Models.TinyFront.class, "evaluations: 500\nseeds: 1\nalgorithms: NSGAII");
    assertThat(run(study, "pilot").succeeded().err()).contains("dwarfs");
    assertThat(run(study.replace("}]", ", reference: [2, -1]}]"), "stated").succeeded().err())
        .doesNotContain("dwarfs");
  }

  @Test
  void onlyATerminalGetsAProgressBar() throws IOException {
    assertThat(run(STUDY, "piped", "--only", "STR").err()).doesNotContain("\r");
    assertThat(
            Result.onTerminal(
                    "run",
                    folder.resolve("study.yml"),
                    "--only",
                    "STR",
                    "--out",
                    folder.resolve("shown"))
                .err())
        .contains("\r", "100%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "population:|populaton:|line 11: unknown key 'populaton'. Did you mean 'population'?",
        "rocket-injector|rocket|line 2: unknown built-in model 'rocket'",
        "{grid: 3}|{grid: 3, sobol: 4}|line 3: give exactly one of",
        "{grid: 3}|{grid: 0}|line 3: 'grid' must be from 1",
        "holdout: {sobol: 16}|reference: [1, 2]|line 4: the reference has 2 values",
        "holdout: {sobol: 16}|ideal: [9, 0, 0]|line 4: the ideal must be better",
        "seeds: 2|seeds: two|line 13: 'seeds' must be a whole number, but is 'two'",
        "seeds: 2|population: 4|line 13: the key 'population' appears twice",
        "seeds: 2|simulations: 4|not both",
        "seeds: 2|format: 3|needs a newer RobustMO",
        "seeds: 2|robustness: rts(mean, worst)|line 13: rts(mean,worst) has 2 risks",
        "seeds: 2|seeds: [2|not valid YAML",
        "search: nominal|search: rts(mean, worst)|rts(mean,worst) has 2 risks",
        "search: nominal|search: rts(mean, worst))|cannot read 'rts(mean, worst))'",
        "label: Noisy|label: nominal|line 7: the label 'nominal' appears twice",
        "name: SPEA2|name: SPEA3|Did you mean 'SPEA2'?",
        "preferences: 4|preferences: [[1, 2]]|line 9: a preference has 2 values",
        "preferences: 4|properties: {sbx.rat: 1}|Did you mean 'sbx.rate'?",
        "preferences: 4|properties: {sbx.rate: 7}|7",
        "evaluations: 105|evaluations: 5|less than one population"
      })
  void aBadStudyIsRefusedBeforeAnythingIsWritten(String good, String bad, String message)
      throws IOException {
    for (String framework : List.of("moea", "jmetal")) {
      run(STUDY.replace(good, bad), "out", "--framework", framework).wasRefusedNaming(message);
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
