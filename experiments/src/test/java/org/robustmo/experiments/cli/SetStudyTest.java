package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies and tables whose designs are picked after the scenario is known. */
class SetStudyTest extends StudyFolder {
  private static final String STUDY =
      """
      framework: %s
      problems:
        - {model: gmm, scenarios: {sobol: 16}}
      robustness: [front-statistic(cvar(0.9)), per-scenario(worst)]
      algorithms: %s
      population: 8
      evaluations: 400
      seeds: 5
      indicators: [hv, igd+]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void aSearchForSetsBeatsASearchUnderStr(String framework) throws IOException {
    String out =
        run(
                STUDY.formatted(
                    framework,
                    "[RobustEMOA, RacingEMOA, {name: RobustEMOA, label: STR, search: str(cvar(0.9))}]"),
                "out")
            .succeeded()
            .out();

    assertThat(out)
        .containsPattern("hv under front-statistic.*\\n.*\\n1  RobustEMOA .* (2 )?3\\n.*\\n3  STR");
    assertThat(read("out/report.html")).contains("one is picked once the scenario is known");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NSGAII", "RTEA", "STR-HVI-UCB", "MARS"})
  void anAlgorithmThatJudgesSingleDesignsIsToldWhatToWrite(String name) throws IOException {
    run(STUDY.formatted("moea", "[" + name + "]"), "out")
        .wasRefusedNaming(
            "RobustEMOA or RacingEMOA", "{name: " + name + ", search: 'str(cvar(0.9))'}");
  }

  @Test
  @Tag("slow")
  void aSearchInOneScenarioNeedsNoChangeButResamplingIsRefused() throws IOException {
    run(
            STUDY
                .formatted(
                    "moea",
                    "[{name: NSGAII, search: nominal}, {name: RobustEMOA, search: single-draw}]")
                .replace("seeds: 5", "seeds: 1"),
            "out")
        .succeeded();
    run(STUDY.formatted("moea", "[{name: RobustEMOA, search: resampled(4)}]"), "other")
        .wasRefusedNaming("the same scenarios");
  }

  @ParameterizedTest
  @ValueSource(strings = {"score", "rank", "front"})
  void aTableNeedsTheSameScenariosForEveryDesign(String command) throws IOException {
    String table = "design,scenario,a,b\np,wet,1,3\np,dry,3,1\nq,wet,2,1\nq,%s,1,2\n";
    Path file = Files.writeString(folder.resolve("t.csv"), table.formatted("dry"));
    Result.of(
            command,
            file,
            "--robustness",
            "per-scenario(mean)",
            "--report",
            folder.resolve("r.html"))
        .succeeded();

    Files.writeString(file, table.formatted("hot"));
    Result.of(command, file, "--robustness", "per-scenario(mean)")
        .wasRefusedNaming("per-scenario(mean) needs all the designs to have the same scenarios");
  }
}
