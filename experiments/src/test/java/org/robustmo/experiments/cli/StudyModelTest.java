package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyModelTest extends StudyFolder {
  @ParameterizedTest
  @CsvSource({"0.5, 8", "0.25, 108"})
  void aPenaltyAtTheReferenceCostsAPilotSampleOnlyOnceASimulationFails(String x, int calls)
      throws IOException {
    var simulator = new CountingSimulator(folder, "[ $1 = 0.25 ] && [ $n = 8 ] && set -- nan nan");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            CountingSimulator.study("on-failure: penalise, penalty: reference,", ""));

    Result.of(
            "evaluate",
            study,
            Files.writeString(folder.resolve("designs.csv"), "x,y\n" + x + ",1\n"))
        .succeeded();

    assertThat(simulator.calls()).hasSize(calls);
  }
}
