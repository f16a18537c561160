package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustmo.experiments.layout.ResultsLayout;

/** A holdout that is added to a finished study. */
class AddedHoldoutTest extends StudyFolder {
  private static final String HOLDOUT = ", holdout: {lhs: 5}";
  private static final String KEYS = "reference: [2, -2], ideal: [0, 2],";
  private static final String LINES =
      "robustness: str(mean)\nevaluations: 24\nalgorithms: [NSGAII, {name: SPEA2, scenarios: {lhs: 12}}]";
  private static final String WITH = CountingSimulator.study(KEYS, LINES);
  private static final String WITHOUT = WITH.replace(HOLDOUT, "");

  /** How many of the later calls are in scenarios that no earlier one had. */
  private static long callsOutside(List<String> earlier, List<String> later) {
    Set<String> loads =
        earlier.stream().map(line -> line.split(" ", -1)[2]).collect(Collectors.toSet());
    return later.stream().filter(line -> !loads.contains(line.split(" ", -1)[2])).count();
  }

  @Test
  void onlyTheFinalSetsAreSimulatedAndTheSeedsKeepTheirDraw() throws IOException {
    var simulator = new CountingSimulator(folder, "");
    run(WITHOUT, "out", "--seeds", 2).succeeded();
    List<String> searched = simulator.calls();
    int designs = Result.column(read("out/designs/p.csv"), "x").size();
    // Without the journal, a search that was made again would show.
    ResultsLayout.deleteTree(folder.resolve("out/journal"));
    assertThat(run(WITH, "out", "--seeds", 2, "--dry-run").succeeded().out())
        .containsPattern("p +4 +\\d+ +0 +0 +" + 5 * designs + " ");
    simulator.forget();

    assertThat(run(WITH, "out", "--seeds", 2).succeeded().err())
        .contains("keeps 'scenarios: seed: 1'");

    long distinct = simulator.calls().stream().distinct().count();
    assertThat(callsOutside(searched, simulator.calls())).isBetween(5L, 5L * designs);
    // The rest is the check that the simulator repeats itself.
    assertThat(distinct).isLessThanOrEqualTo(5L * designs + 10);
    run(
            WITH.replace("{lhs: 8}", "{lhs: 8, seed: 1}")
                .replace("{lhs: 12}", "{lhs: 12, seed: 1}"),
            "direct",
            "--seeds",
            2)
        .succeeded();
    for (String file : List.of("/indicators.csv", "/designs/p.csv", "/curves.csv")) {
      assertThat(read("out" + file)).isEqualTo(read("direct" + file));
    }
    assertThat(run(WITH, "out").succeeded().err()).contains("Runs to make: 0");
    run(WITHOUT, "out").wasRefusedNaming("holdout was", "absent");
    run(WITH.replace("{lhs: 5}", "{lhs: 6}"), "out").wasRefusedNaming("holdout was");
  }

  @Test
  void aFailureInTheHoldoutLosesNothing() throws IOException {
    Files.writeString(folder.resolve("storms.csv"), "load\n1\n9\n");
    new CountingSimulator(folder, "[ ! -e calm ] && [ $3 = 9 ] && set -- nan nan");
    String stormy = WITH.replace("{lhs: 5}", "{file: storms.csv}");
    run(WITHOUT, "out").succeeded();
    String record = read("out/runs/p/NSGAII/seed-1/run.yaml");
    String scores = read("out/indicators.csv");

    assertThat(run(stormy, "out").status()).isEqualTo(1);

    assertThat(read("out/runs/p/NSGAII/seed-1/run.yaml")).isEqualTo(record);
    assertThat(Result.of("report", folder.resolve("out")).err()).contains("in the holdout: 2");
    assertThat(run(WITHOUT, "out").succeeded().err()).contains("Runs to make: 0");
    assertThat(read("out/indicators.csv")).isEqualTo(scores);
    Files.createFile(folder.resolve("calm"));
    run(stormy, "out").succeeded();
    assertThat(Result.column(read("out/indicators.csv"), "scenarios")).contains("holdout");
    assertThat(folder.resolve("out/runs/p/NSGAII/seed-1-unscored")).doesNotExist();
  }

  @Test
  void aFolderOfTheFirstReleaseKeepsItsSearchAndItsRevision() throws IOException {
    Path stored = Path.of("src/test/formats/1-sequential");
    Path out = folder.resolve("out");
    try (Stream<Path> paths = Files.walk(stored)) {
      for (Path path : paths.toList()) {
        Files.copy(path, out.resolve(stored.relativize(path).toString()));
      }
    }
    Path study =
        Files.writeString(
            out.resolve("study.yaml"),
            read("out/study.yaml")
                .replaceFirst("(?m)^( +)retries:", "$1holdout: {random: 7}\n$1retries:"));

    assertThat(Result.of("run", study, "--out", out).succeeded().out())
        .contains("earlier revision of the algorithm: 1 of 1");

    Path run = ResultsLayout.runsIn(out).get(0);
    assertThat(run.resolve("holdout.bin")).exists();
    assertThat(run.resolve("search.bin"))
        .hasSameBinaryContentAs(
            stored.resolve(out.relativize(run).toString()).resolve("search.bin"));
  }
}
