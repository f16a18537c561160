package org.robustmo.experiments.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.key.Affects;
import org.robustmo.experiments.run.PilotTest;

class StudyReaderTest {
  private static final String PROBLEM =
      SmallStudy.PARTS + ", command: [sh, model.sh], reference: [1], ideal: [0]";

  @TempDir Path folder;

  @BeforeEach
  void writeAModelThatLeavesATrace() throws IOException {
    Files.writeString(folder.resolve("model.sh"), "touch started\n");
  }

  @Test
  void readingSavingAndRecordingLeaveNoTraceEvenWithoutAScale() throws IOException {
    StudySpec study =
        SmallStudy.read(
            folder, SmallStudy.PARTS + ", command: [sh, model.sh]", "algorithms: [NSGAII]");
    ProblemSpec problem = study.problem(null);

    assertThat(study.toYaml()).contains("timeout: 60.0").doesNotContain("reference");
    assertThat(RunSettings.of(study, problem, study.algorithms().get(0), 1).values())
        .containsKey("the file model.sh");
    assertThat(problem.journalIn(folder).orElseThrow().hasResponses()).isFalse();
    assertThat(problem.needsPilot()).isTrue();
    assertThatThrownBy(problem::problem).isInstanceOf(IllegalStateException.class);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.sh", "study.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "protocol: json|MODEL",
        "scenario-index: true|MODEL",
        "noise: 'normal(0, 1)'|MODEL",
        "output-noise: 'normal(0, 1)'|MODEL",
        "outputs: [g]|MODEL",
        "scenarios: {sobol: 4}|OUTCOMES",
        "on-failure: skip|OUTCOMES",
        "constraints: [{name: f, max: 1}]|OUTCOMES",
        "linear-constraints: [{terms: {x: 1}, max: 0.5}]|OUTCOMES",
        "holdout: {sobol: 4}|SEARCH",
        "scaling: false|SEARCH",
        "initial: [[0.5]]|SEARCH",
        "population: 4|SEARCH",
        "simulations: 99999|SEARCH",
        "targets: [[0]]|SCORING",
        "best: {hv: 1}|SCORING",
        "requirements: f<=1|SCORING",
        "workers: 3|NOTHING",
        "timeout: 2|NOTHING",
        "retries: 2|NOTHING",
        "decimal-mark: comma|NOTHING"
      })
  void aChangedKeyMakesStaleWhatItAffectsAndNothingElse(String change, Affects affects)
      throws IOException {
    StudySpec before = SmallStudy.read(folder, PROBLEM, "algorithms: [NSGAII]");
    StudySpec after = SmallStudy.read(folder, PROBLEM + ", " + change, "algorithms: [NSGAII]");

    assertThat(after.toYaml()).isNotEqualTo(before.toYaml());
    assertThat(after.problem(null).journalIn(folder).equals(before.problem(null).journalIn(folder)))
        .as("the journal is kept")
        .isEqualTo(affects != Affects.MODEL);
    assertThat(after.problem(null).hasOutcomesOf(firstRun(before), false, List.of()))
        .as("the outcomes are kept")
        .isEqualTo(affects.compareTo(Affects.OUTCOMES) > 0);
    assertThat(firstRun(after).equals(firstRun(before)))
        .as("the run is kept")
        .isEqualTo(affects.compareTo(Affects.SEARCH) > 0);
  }

  @Test
  void correlationsChangeTheOutcomesButKeepTheJournal() throws IOException {
    String noisy = PROBLEM + ", noise: 'normal(0, 1)'";
    String correlated = noisy + ", correlations: [{between: [u, noise on x], rank: 0.5}]";
    StudySpec before = SmallStudy.read(folder, noisy, "algorithms: [NSGAII]");
    ProblemSpec after = SmallStudy.read(folder, correlated, "algorithms: [NSGAII]").problem(null);

    assertThat(after.journalIn(folder)).isEqualTo(before.problem(null).journalIn(folder));
    assertThat(after.hasOutcomesOf(firstRun(before), false, List.of())).isFalse();
  }

  private static RunSettings firstRun(StudySpec study) {
    return RunSettings.of(study, study.problem(null), study.algorithms().get(0), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vectorised: true|'vectorised' goes with 'python', not with 'command'",
        "classpath: [a.jar]|'classpath' goes with 'class' or 'jmetal'",
        "python: a.py:f|exactly one of these keys"
      })
  void aKeyOfAnotherBackEndIsRefused(String key, String words) {
    assertThatThrownBy(() -> SmallStudy.read(folder, PROBLEM + ", " + key))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line 1", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "robust-emoa|Own",
        "SPEA2|Stock",
        "{name: NSGA-II, search: nominal}|Stock",
        "{name: NSGA-II, search: single-draw}|Own",
        "{name: RTEA, class: a.B}|Users",
        "{name: Theirs, classpath: [.]}|Users"
      })
  void theKindOfAnAlgorithmIsResolvedWithoutLoadingIt(String algorithm, String kind)
      throws IOException {
    StudySpec study =
        SmallStudy.read(folder, PROBLEM + ", initial: [[0.5]]", "algorithms: [" + algorithm + "]");

    assertThat(
            study
                .algorithms()
                .get(0)
                .search()
                .orElseThrow()
                .kind(study.problem(null))
                .getClass()
                .getSimpleName())
        .isEqualTo(kind);
  }

  /** Reading format 1 gives every class the keys of noise that it might have brought. */
  @Test
  void aSavedStudyOfFormat1WithABareSimulatorOpens() throws IOException {
    String saved =
        SmallStudy.PARTS
            + ", class: "
            + PilotTest.Line.class.getName()
            + ", retries: 0, on-failure: stop, reference: [4], ideal: [2], scaling: true";

    RunSettings run = firstRun(SmallStudy.read(folder, saved, "format: 1", "algorithms: [NSGAII]"));

    assertThat(run.values())
        .containsKey("class")
        .doesNotContainKeys("output-noise", "bounds", "on-failure", "hold-back");
    assertThatThrownBy(() -> SmallStudy.read(folder, PROBLEM + ", output-noise: {shared: true}"))
        .hasMessageContaining("'distribution' is missing");
  }
}
