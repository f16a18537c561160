package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RacingStudyTest extends StudyFolder {
  private static final String RACING =
      "\nalgorithms: [RacingEMOA]\npopulation: 10\nseeds: 1\nindicators: hv\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rts(mean)",
        "str(worst)",
        "str(kl(0.1))",
        "rts(mvar(0.8))",
        "str(worst-of(wet, dry))"
      })
  void itTakesAnyRobustnessAndAWeightedFileAndScoringNeedsNoFurtherSimulation(String robustness)
      throws IOException {
    Files.writeString(
        folder.resolve("days.csv"),
        IntStream.range(0, 30)
            .mapToObj(
                n ->
                    n / 30.0
                        + ","
                        + n * 7 % 30 / 30.0
                        + ","
                        + (1 + n)
                        + ","
                        + n % 2
                        + ","
                        + (n < 3 ? 1 : 0))
            .collect(Collectors.joining("\n", "o2_area,tip_thickness,weight,wet,dry\n", "\n")));

    run(
            "problems: [{model: rocket-injector, scenarios: {file: days.csv}}]\nsnapshots: false\nsimulations: 1500\nrobustness: "
                + robustness
                + RACING,
            "out")
        .succeeded();

    double simulations = numbers("out/runs.csv", "simulations")[0];
    assertThat(simulations).isBetween(1470.0, 1500.0);
    assertThat(numbers("out/runs.csv", "evaluations")[0]).isGreaterThan(100);
    // Each final design is also simulated in the nominal scenario, for the report.
    assertThat(numbers("out/runs.csv", "model_calls")).containsExactly(simulations + 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: RacingEMOA, search: nominal} | 5000 | chooses among the search scenarios",
        "{name: RacingEMOA, search: resampled(8)} | 5000 | chooses among the search scenarios",
        "RacingEMOA | 100 | all 128 scenarios"
      })
  void whatItCannotDoIsRefusedBeforeAnyRun(String algorithm, int simulations, String message)
      throws IOException {
    run(
            "problems: [{model: gmm}]\nalgorithms: ["
                + algorithm
                + "]\nsimulations: "
                + simulations,
            "out")
        .wasRefusedNaming(message);
  }

  @Test
  void withoutHoldingBackAMarginKeepsDesignsFeasibleInTheHoldout() throws IOException {
    String study =
        "problems: [{model: tp1, scenarios: {random: 8}, holdout: {sobol: 512}, hold-back: false, constraints: [{name: f1, min: 0.9, holds: %s}]}]\nsimulations: 8000"
            + RACING;

    assertThat(run(study.formatted("worst"), "plain").succeeded().err())
        .contains("overfitted", "hold-back: true");
    assertThat(run(study.formatted("worst(margin(0.04))"), "held").succeeded().err())
        .doesNotContain("overfitted");
    assertThat(numbers("held/runs.csv", "feasible")).containsOnly(1);
  }

  @Test
  void tooFewScenariosForAConfidenceGetAWarning() throws IOException {
    Result result =
        run(
            "problems: [{model: disc-brake, scenarios: {sobol: 32}}]\nsimulations: 2000" + RACING,
            "out");

    // 0.95 to the 45th is the first power below 0.1.
    assertThat(result.succeeded().err()).containsOnlyOnce("it takes 45 to show");
  }

  @Test
  void theOtherRowsAreCountedAgainstTheControlAndALeftOverIsNoUnequalBudget() throws IOException {
    String study =
        "problems: [{model: gmm, scenarios: {sobol: 32}}]\nalgorithms: [RacingEMOA, {name: NSGAII, search: nominal}]\n"
            + "population: 10\nseeds: 5\nsimulations: 4000\nindicators: hv\ncontrol: ";

    assertThat(run(study + "nsgaii", "out").succeeded().out())
        .containsPattern("\\+/−/≈ +1/0/0 +control")
        .doesNotContain("not equal");
    run(study + "Racing", "other").wasRefusedNaming("RacingEMOA");
  }
}
