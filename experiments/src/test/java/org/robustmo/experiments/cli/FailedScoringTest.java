package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that works throughout a search, and then fails for its answer. */
class FailedScoringTest extends StudyFolder {
  private static final String SCALE = "reference: [2, -2], ideal: [0, 2], journal: false,";
  private static final String FAILS_IN_STORM = "[ ! -e calm ] && [ $3 = 9 ] && set -- nan nan";

  private String study(String keys, String algorithm) throws IOException {
    Files.writeString(folder.resolve("storms.csv"), "load\n1\n9\n2\n3\n");
    return CountingSimulator.study(
            SCALE + keys, "robustness: str(mean)\nevaluations: 24\nalgorithms: [" + algorithm + "]")
        .replace("{lhs: 5}", "{file: storms.csv}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void theSearchIsKeptAndOnlyTheHoldoutIsMadeAgain(String framework) throws IOException {
    var simulator = new CountingSimulator(folder, FAILS_IN_STORM);
    Result failed = run(study("", "NSGAII"), "out", "--framework", framework);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err())
        .contains("the search finished", "holdout scenarios", "NaN", "seed-1-unscored");
    simulator.forget();

    Result penalised =
        run(study("on-failure: penalise,", "NSGAII"), "out", "--framework", framework).succeeded();

    // The checks, and six designs in the holdout and the nominal scenario.
    assertThat(simulator.calls()).hasSize(7 + 2 + 6 * (4 + 1));
    assertThat(penalised.err()).contains("that failed: 6");
    assertThat(folder.resolve("out/runs/p/NSGAII/seed-1-unscored")).doesNotExist();
    run(study("on-failure: penalise,", "NSGAII"), "direct", "--framework", framework).succeeded();
    for (String file : List.of("/indicators.csv", "/designs/p.csv", "/curves.csv")) {
      assertThat(read("out" + file)).isEqualTo(read("direct" + file));
    }
    assertThat(numbers("out/indicators.csv", "value")[1]).isPositive();
    run(study("", "NSGAII"), "out", "--framework", framework)
        .wasRefusedNaming("on-failure was penalise");
  }

  @Test
  void aNominalSearchOutlivesFailuresInItsSnapshotsAndItsScoring() throws IOException {
    var simulator = new CountingSimulator(folder, FAILS_IN_STORM);
    String study =
        study("", "{name: NSGAII, search: nominal}")
            .replace("holdout: {file: storms.csv}", "")
            .replace("{lhs: 8}, ", "{file: storms.csv}");
    // The first design, by which the simulator is checked, must work.
    simulator.rewrite("[ $n -gt 8 -o -e started ] && touch started && " + FAILS_IN_STORM);
    assertThat(run(study, "out").err()).contains("could not be scored in the search scenarios");
    Files.createFile(folder.resolve("calm"));

    simulator.forget();

    assertThat(run(study, "out").succeeded().err()).contains("a snapshot was left out");

    // The check that it repeats itself, and six designs in the search scenarios and the nominal
    // one.
    assertThat(simulator.calls().size()).isBetween(7 + 2 + 4 + 6, 7 + 2 + 6 * (4 + 1));
  }

  @Test
  void designsThatFailInTheHoldoutAreNotCalledOverfitted() throws IOException {
    new CountingSimulator(folder, FAILS_IN_STORM);

    assertThat(run(study("on-failure: infeasible,", "NSGAII"), "out").succeeded().err())
        .contains("failed in the holdout for 6 designs", "on-failure: penalise")
        .doesNotContain("overfitted");
  }

  @Test
  void runsWithoutAFailureStandWhenFailuresComeToBePenalised() throws IOException {
    new CountingSimulator(folder, "");
    run(study("", "NSGAII"), "out").succeeded();

    assertThat(run(study("on-failure: penalize,", "NSGAII"), "out").succeeded().err())
        .contains("Runs to make: 0");
  }
}
