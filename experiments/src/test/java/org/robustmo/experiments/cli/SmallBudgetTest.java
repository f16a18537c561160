package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallBudgetTest extends StudyFolder {
  private static final String MIXTURE =
      """
      problems:
        - observations: tasted.csv
          variables: [{name: sugar, min: 0, max: 1}, {name: flour, min: 0, max: 1}, {name: nuts, min: 0, max: 1}]
          objectives: [{name: taste, sense: max}, {name: cost}]
          linear-constraints:
            - {terms: {sugar: 1, flour: 1, nuts: 1}, min: 1, max: 1}
            - {terms: {sugar: 1, nuts: 1}, max: 0.7}
          scenarios: {sobol: 32}
      robustness: str(mean)
      algorithms: [NSGAII, Sobol, STR-HVI-UCB]
      population: 4
      evaluations: 12
      seeds: 1
      indicators: hv
      """;
  private static final String HEADER = "sugar,flour,nuts,taste,cost\n";
  private static final String ROWS =
      "0.1,0.8,0.1,2,1.5\n0.5,0.4,0.1,4,2\n0.1,0.4,0.5,5,3.5\n0.3,0.4,0.3,6,2.8\n0,1,0,0,1\n0.3,0.4,0.3,5.8,2.8\n";

  private Path study(String rows) throws IOException {
    Files.writeString(folder.resolve("tasted.csv"), rows);
    return Files.writeString(folder.resolve("study.yml"), MIXTURE);
  }

  private static void assertMixtures(String csv, int count) {
    List<String> sugar = Result.column(csv, "sugar");
    assertThat(sugar).hasSize(count);
    for (int i = 0; i < count; i++) {
      double sweet =
          Double.parseDouble(sugar.get(i)) + Double.parseDouble(Result.column(csv, "nuts").get(i));
      assertThat(sweet).isLessThan(0.7 + 1e-9);
      assertThat(sweet + Double.parseDouble(Result.column(csv, "flour").get(i)))
          .isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        HEADER,
        HEADER + "0.1,0.8,0.1,2,1.5\n",
        HEADER + ROWS,
        HEADER + ROWS + "0.2,0.6,0.2,,\n"
      })
  void suggestionsAreDistinctMixturesHoweverFewTheRows(String rows) throws IOException {
    Path study = study(rows);
    Result result = Result.of("suggest", study, "--count", 4, "--format", "csv").succeeded();

    assertMixtures(result.out(), 4);
    assertThat(result.out().lines()).doesNotHaveDuplicates();
    assertThat(result.err()).contains(rows.contains(ROWS) ? "Best so far" : "space-filling start");
    assertThat(Result.of("suggest", study, "--count", 4, "--format", "csv", "--threads", 1).out())
        .isEqualTo(result.out());
  }

  @Test
  void anExperimentUnderWayNeedsNoScenarioYetAndRunningOutOfDesignsIsSaid() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("lab.yml"),
            """
      problems:
        - variables: [{name: n, min: 1, max: 5, type: integer}]
          uncertain: [{name: rain, distribution: "uniform(0, 1)"}]
          objectives: [{name: cost}]
      """);
    Path done =
        Files.writeString(
            folder.resolve("done.csv"), "n,rain,cost\n1,0.2,4\n2,0.7,3\n5,0.4,6\n3,,\n");

    assertThat(
            Result.of("suggest", study, "--observations", done, "--format", "csv")
                .succeeded()
                .out())
        .isEqualTo("n\n4\n");
    assertThat(Result.of("suggest", study, "--observations", done, "--count", 2).succeeded().err())
        .contains("have run out");
  }

  @Test
  void suggestNeedsNoModelAndNamesAMissingColumn() throws IOException {
    Path study = study(HEADER + ROWS);
    Files.writeString(study, MIXTURE.replace("observations: tasted.csv", "name: lab"));

    assertThat(
            Result.of("suggest", study, "--observations", folder.resolve("tasted.csv"))
                .succeeded()
                .out())
        .contains("Try next", "Best so far");
    Result.of("run", study).wasRefusedNaming("exactly one of these keys");
    Result.of(
            "suggest",
            study,
            "--observations",
            Files.writeString(folder.resolve("short.csv"), "sugar,flour,taste,cost\n1,0,1,1\n"))
        .wasRefusedNaming("nuts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void aRunOnObservationsKeepsToTheMixtureAndNoticesAChangedTable(String framework)
      throws IOException {
    study(HEADER + ROWS);
    run(MIXTURE, "out", "--framework", framework).succeeded();

    assertMixtures(read("out/designs/tasted.csv"), 12);
    Result.of("run", folder.resolve("out/study.yaml"), "--out", folder.resolve("again"))
        .succeeded();
    assertThat(read("again/indicators.csv")).isEqualTo(read("out/indicators.csv"));
    study(HEADER + ROWS.replace("5.8", "5.9"));
    run(MIXTURE, "out", "--framework", framework).wasRefusedNaming("observations was");
  }

  @Test
  void drawsAreNeverMatchedAcrossDesigns() throws IOException {
    Path study = study(HEADER + ROWS);
    Path designs = folder.resolve("tasted.csv");
    Path outcomes =
        Files.writeString(
            folder.resolve("outcomes.csv"),
            Result.of("evaluate", study, designs).succeeded().out());

    assertThat(
            Result.column(
                Result.of("rank", designs, "--study", study, "--format", "csv").succeeded().out(),
                "regret"))
        .hasSize(6)
        .containsOnly("");
    assertThat(
            Result.column(
                Result.of("rank", outcomes, "--format", "csv").succeeded().out(), "regret"))
        .hasSize(6)
        .containsOnly("");
    Result.of("front", designs, "--study", study, "--statistic", "mean")
        .wasRefusedNaming("observations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void everyMethodOfThePapersStudyHasTheSameStartCandidatesAndBudget(String framework)
      throws IOException {
    String study =
        Files.readString(Path.of("studies/rocket-budget.yaml"))
            .replace("grid: 51", "grid: 6")
            .replace("evaluations: 65", "evaluations: 13");
    run(study, "out", "--framework", framework, "--seeds", 1).succeeded();

    assertThat(numbers("out/runs.csv", "simulations")).hasSize(8).containsOnly(13);
    double[] angles = numbers("out/designs/rocket-injector.csv", "angle");
    assertThat(angles).hasSize(8 * 13);
    for (int run = 0; run < 8; run++) {
      assertThat(Arrays.copyOfRange(angles, 13 * run, 13 * run + 5))
          .containsExactly(0.2, 0.3, 0.3, 0.72, 0.1);
      assertThat(Arrays.copyOfRange(angles, 13 * run + 5, 13 * run + 13))
          .satisfies(
              chosen ->
                  assertThat(Arrays.stream(chosen).boxed())
                      .isSubsetOf(0.0, 0.2, 0.4, 0.6, 0.8, 1.0));
    }
    // The five initial designs are known to score 0.1249.
    assertThat(numbers("out/curves.csv", "median")[4]).isCloseTo(0.1249, within(1e-4));
  }
}
