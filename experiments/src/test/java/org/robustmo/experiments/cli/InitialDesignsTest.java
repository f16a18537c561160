package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.registry.Frameworks;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;

class InitialDesignsTest extends StudyFolder {
  private static String study(String problem, String algorithms, int evaluations) {
    return "problems: [{"
        + problem
        + "}]\nalgorithms: ["
        + algorithms
        + "]\npopulation: 20\nseeds: 1\nindicators: hv\nsnapshots: false\nevaluations: "
        + evaluations
        + "\n";
  }

  @ParameterizedTest
  @EnumSource(FrameworkName.class)
  @Tag("slow")
  void everyEvolutionaryAlgorithmTriesThemFirst(FrameworkName framework) throws IOException {
    List<String> names =
        Frameworks.of(framework).catalogue().names().stream()
            .filter(
                name ->
                    OwnAlgorithm.named(name)
                        .filter(own -> own.pacing() == Pacing.EXPERIMENTS)
                        .isEmpty())
            .toList();
    Files.writeString(folder.resolve("start.csv"), "x2,x1\n0.125,0.75\n0.3,0.1\n");

    run(
            study(
                    "model: gmm, scenarios: {sobol: 2}, initial: start.csv",
                    String.join(", ", names),
                    40)
                + "scored: all\nframework: "
                + framework,
            "out")
        .succeeded();

    for (String name : names) {
      assertThat(
              read("out/runs/gmm/" + FileNames.of(name) + "/seed-1/designs.csv")
                  .lines()
                  .skip(1)
                  .limit(2)
                  .map(row -> row.replaceFirst("[^,]*,", "")))
          .as(name)
          .containsExactly("0.75,0.125", "0.1,0.3");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model: deb-gupta-3, scenarios: {sobol: 4}",
        "model: disc-brake, scenarios: {sobol: 48}",
        "moea: ZDT5, reference: [40, 70], ideal: [0, 0]",
        "jmetal: ZDT5, reference: [40, 70], ideal: [0, 0]"
      })
  @Tag("slow")
  void aFirstPopulationFromAResultsFolderHasItsScore(String problem) throws IOException {
    run(study(problem, "RobustEMOA", 600), "earlier").succeeded();

    run(study(problem + ", initial: earlier", "NSGAII", 20), "out").succeeded();

    assertThat(numbers("out/indicators.csv", "value"))
        .containsExactly(numbers("earlier/indicators.csv", "value"));
    ResultsLayout.deleteTree(folder.resolve("earlier"));
    Result.of("report", folder.resolve("out")).succeeded();
  }

  @Test
  void ofMoreDesignsThanAPopulationTheUndominatedComeFirst() throws IOException {
    String problem = "model: tp1, scenarios: {sobol: 4}";
    run(study(problem, "Random, RobustEMOA", 1000), "earlier").succeeded();

    Result result = run(study(problem + ", initial: earlier", "NSGAII", 20), "out").succeeded();

    assertThat(result.err()).contains("starts from the first 20 of the");
    double[] earlier = numbers("earlier/indicators.csv", "value");
    assertThat(numbers("out/indicators.csv", "value")[0])
        .isGreaterThan(Math.max(earlier[0], 0.99 * earlier[1]));
  }

  @Test
  void designsThatDoNotSuitAndOtherFoldersAreRefused() throws IOException {
    run(study("model: gmm, initial: [[0.5, 7]]", "NSGAII", 20), "out")
        .wasRefusedNaming("initial design", "x2");
    run(study("model: gmm, initial: .", "NSGAII", 20), "out")
        .wasRefusedNaming("not a results folder");
  }
}
