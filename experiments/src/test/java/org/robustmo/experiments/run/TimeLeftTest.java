package org.robustmo.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.text.Notes;

/** The time left is within a factor of three, or is not given. */
class TimeLeftTest {
  private static final String SLOW =
      """
      {name: %s, command: [sh], variables: [{name: x, min: 0, max: 1}], objectives: [{name: a}, {name: b}],
       uncertain: [{name: u, distribution: "uniform(0, 1)"}], scenarios: {sobol: 16}, holdout: {sobol: 100},
       reference: [2, 2], ideal: [0, 0]}""";

  @TempDir Path folder;
  private long nanos;
  private long calls;
  private long requests;
  private ProgressEstimate estimate;

  private void start(String problems, String algorithms, int evaluations, long replayed)
      throws IOException {
    String text =
        "problems: [%s]\nalgorithms: [%s]\nevaluations: %d\npopulation: 20\nseeds: 1"
            .formatted(problems, algorithms, evaluations);
    StudySpec study =
        Studies.read(Files.writeString(folder.resolve("study.yaml"), text), Notes.NONE);
    List<RunId> runs = RunId.allOf(study);
    estimate = new ProgressEstimate(() -> calls, ProgressEstimate.withoutPauses(() -> nanos));
    estimate.start(
        runs.stream()
            .collect(
                Collectors.toMap(
                    id -> id, id -> RunPlan.of(id, study).workload().replaying(replayed))));
    estimate.runStarted(runs.get(0), () -> requests);
  }

  private String after(int seconds, int requestsEach) {
    String line = "";
    for (int i = 0; i < seconds; i++) {
      nanos += 1_000_000_000L;
      calls += requestsEach;
      requests += requestsEach;
      line = estimate.line().orElseThrow();
    }
    return line;
  }

  private static void assertMinutesLeft(String line, double truth) {
    assertThat(line).endsWith(" min left");
    assertThat(Double.parseDouble(line.replaceAll(".* ([\\d.]+) min left", "$1")))
        .isBetween(truth / 3, truth * 3);
  }

  /** Each run takes 1,000 designs in 16 scenarios, and scores some 20 in 100 more. */
  @Test
  void aSlowSimulatorGivesAnEstimateForAllOrdinaryAlgorithmsAtOnce() throws IOException {
    start(SLOW.formatted("p"), "NSGAII, SPEA2, RobustEMOA", 1000, 0);

    assertMinutesLeft(after(5, 50), 3 * 18_000 / 50.0 / 60);
  }

  @Test
  void aSuspensionDoesNotCount() throws IOException {
    start(SLOW.formatted("p"), "NSGAII", 1000, 0);
    after(10, 50);
    nanos += 86_400_000_000_000L;

    assertMinutesLeft(after(1, 50), 17_450 / 50.0 / 60);
  }

  @Test
  void aReplayGivesNoEstimateAndItsRunsCountOnlyWhatIsNew() throws IOException {
    start(SLOW.formatted("p"), "NSGAII, SPEA2", 1000, 15_000);
    for (int i = 0; i < 10; i++) {
      requests += 1500;
      assertThat(after(1, 0)).doesNotContain("left");
    }

    assertMinutesLeft(after(5, 10), 2 * 3000 / 10.0 / 60);
  }

  @Test
  void anotherProblemHasAnUnknownSpeed() throws IOException {
    start(SLOW.formatted("p") + ", " + SLOW.formatted("q"), "NSGAII", 1000, 0);

    assertThat(after(30, 50)).doesNotContain("left");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"NSGAII|true", "NSGAII, RobustEMOA|false"})
  void onAQuickModelEachAlgorithmHasItsOwnSpeed(String algorithms, boolean isKnown)
      throws IOException {
    start("{model: rocket-injector}", algorithms, 100_000, 0);

    assertThat(after(30, 500).contains("left")).isEqualTo(isKnown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"RacingEMOA", "STR-HVI-UCB"})
  void aLooseBoundOrGrowingWorkGivesNoEstimate(String algorithm) throws IOException {
    start(SLOW.formatted("p"), algorithm, 1000, 0);

    assertThat(after(30, 1)).doesNotContain("left");
  }
}
