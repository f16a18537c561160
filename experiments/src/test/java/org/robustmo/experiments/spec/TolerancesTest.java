package org.robustmo.experiments.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** A variable's own {@code noise}, and {@code correlations}. */
class TolerancesTest {
  private static final String STUDY =
      """
      problems:
        - command: [sh, model.sh]
          objectives: [{name: f}]
          reference: [1]
          ideal: [0]
          uncertain: [{name: heat, distribution: 'uniform(0, 1)'}]
          variables:
            - {name: gap, min: 0, max: 10}
            - {name: r, values: [100, 200], size: 2, noise: {distribution: 'uniform(0, 1)', relative: true}}
            - {name: c, min: 1, max: 100, scale: log, noise: {distribution: 'normal(0, 1)', bounds: clamp}}
      """;
  private static final String ONE_LOT = "    correlations: [{between: [noise on r], rank: 1}]";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void writeTheFiles() throws IOException {
    Files.writeString(folder.resolve("model.sh"), "");
    Files.writeString(folder.resolve("heat.csv"), "heat\n0.1\n0.5\n0.7\n");
    Files.writeString(
        folder.resolve("all.csv"),
        "heat,noise on r_1,noise on r_2,noise on c\n0.1,0.2,0.3,0.4\n0.5,0.6,0.7,0.8\n");
  }

  private StudySpec read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), text);
    return Studies.read(file, Notes.of(notes::add, notes::add));
  }

  private ProblemSpec with(String... lines) throws IOException {
    return read(STUDY + String.join("\n", lines)).problem(null);
  }

  /** What the simulator gets for this design, in this scenario. */
  @SuppressWarnings("unchecked")
  private static double[] seen(ProblemSpec problem, double[] design, double... scenario) {
    List<double[]> calls = new ArrayList<>();
    ((UncertainProblem<double[]>) problem.model())
        .withSimulator(
            (x, u) -> {
              calls.add(x.clone());
              return new double[1];
            })
        .simulate(design, Scenarios.of(new double[][] {scenario}));
    return calls.get(0);
  }

  private static boolean areAlike(Scenarios scenarios, int first, int second) {
    return IntStream.range(0, scenarios.size())
        .allMatch(n -> scenarios.get(n)[first] == scenarios.get(n)[second]);
  }

  @Test
  void aVariablesOwnNoiseWinsOverTheProblems() throws IOException {
    double[] design = {5, 0, 1, 99};
    assertThat(seen(with(), design, 0, 0.1, 0.2, 3))
        .containsExactly(new double[] {5, 110, 240, 100}, within(1e-9));
    assertThat(notes).isEmpty();

    ProblemSpec both = with("    noise: {distribution: 'normal(0, 1)', relative: range}");
    assertThat(both.model().uncertainty().names())
        .containsExactly("heat", "noise on gap", "noise on r_1", "noise on r_2", "noise on c");
    assertThat(seen(both, design, 0, 0.7, 0.1, 0.2, -3))
        .containsExactly(new double[] {12, 110, 240, 96}, within(1e-9));
  }

  @Test
  void aListedVariableCanBeKeptExact() throws IOException {
    ProblemSpec problem =
        with(
            "      - {name: n, values: [1, 2], noise: {distribution: 'normal(0, 1)', listed: false}}",
            "    noise: normal(0, 1)");

    assertThat(problem.model().uncertainty().names()).doesNotContain("noise on n");
  }

  @Test
  void aProblemsNoiseThatNoVariableIsLeftForIsPointedOut() throws IOException {
    read(STUDY.replace("max: 10}", "max: 10, noise: 'normal(0, 2)'}") + "    noise: normal(0, 1)");

    assertThat(notes).singleElement().asString().contains("has no effect");
  }

  @Test
  void theSavedStudyIsTheSameStudy() throws IOException {
    StudySpec study = read(STUDY + ONE_LOT + "\n    noise: normal(0, 1)\n    holdout: {lhs: 8}");
    StudySpec saved = read(study.toYaml());
    ProblemSpec problem = saved.problem(null);

    assertThat(saved.toYaml()).isEqualTo(study.toYaml());
    assertThat(problem.journalIn(folder)).isEqualTo(study.problem(null).journalIn(folder));
    assertThat(areAlike(problem.model().scenarios(), 2, 3)).isTrue();
    assertThat(areAlike(problem.forSeed(problem.model(), 2).scenarios(), 2, 3)).isTrue();
    assertThat(areAlike(problem.holdout().orElseThrow(), 2, 3)).isTrue();
  }

  @Test
  void anotherToleranceIsAnotherModel() throws IOException {
    assertThat(read(STUDY.replace("normal(0, 1)", "normal(0, 2)")).problem(null).journalIn(folder))
        .isNotEqualTo(with().journalIn(folder));
  }

  @Test
  void noCorrelationsLeaveNoTrace() throws IOException {
    assertThat(read(STUDY + "    correlations: []").toYaml()).isEqualTo(read(STUDY).toYaml());
  }

  @Test
  void errorsThatAreDrawnForAFileAreCorrelated() throws IOException {
    ProblemSpec problem =
        with(ONE_LOT, "    scenarios: {file: heat.csv}", "    holdout: {file: all.csv}");

    assertThat(areAlike(problem.model().scenarios(), 1, 2)).isTrue();
    assertThat(problem.holdout().orElseThrow().get(0)).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(notes).anyMatch(note -> note.contains("used as they are"));
  }

  @Test
  void sharedOutputNoiseIsAParameterLikeAnyOther() throws IOException {
    ProblemSpec problem =
        with(
            "    output-noise: {distribution: 'uniform(0, 1)', shared: true}",
            "    correlations: [{between: [noise on r_1, noise on f], rank: 1}]");

    assertThat(areAlike(problem.model().scenarios(), 1, 4)).isTrue();
  }

  /** The study has ten lines, and each slash starts a further one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          /  - {name: n, min: 1, max: 3, type: integer, noise: 'normal(0, 1)'}            |11|'n' is neither
          /  - {name: n, values: [a, b], noise: 'normal(0, 1)'}                           |11|'n' is neither
          /  - {name: n, min: 0, max: 1, size: 2, noise: {covariance: [[1]]}}             |11|1 rows
          /  - {name: n, min: 0, max: 1, noise: {relative: true}}                         |11|exactly one of
          /noise: ['normal(0, 1)', 'normal(0, 2)']                                        |11|none of their own
          /correlations:/- {between: [noise on r], rank: 1}/- {between: [heat, c], rank: 0}   |13|unknown uncertain parameter
          /correlations:/- {between: [noise on r], rank: 1}/- {between: [noise on r_2, noise on r_1], rank: 1}|13|given twice
          /correlations:/- {between: [noise on r], rank: 1.5}                             |12|from -1 to 1
          /correlations:/- {between: [heat], rank: 0.5}                                   |12|two parameters or more
          /correlations:/- {between: [noise on r]}                                        |12|'rank' is missing
          /correlations:/- {between: [heat, noise on r], rank: -0.6}                      |12|not positive semi-definite
          /output-noise: normal(0, 1)/correlations: [{between: [heat, noise on f], rank: 1}]|12|shared
          /correlations: [{between: [noise on r], rank: 1}]/scenarios: {grid: 3}          |12|a grid
          /correlations: [{between: [noise on r], rank: 1}]/holdout: {grid: 3}            |12|a grid
          /correlations: [{between: [noise on r], rank: 1}]/scenarios: {file: all.csv}    |12|cannot be imposed
          /correlations: [{between: [heat, noise on c], rank: 1}]/holdout: {file: heat.csv}|12|cannot be imposed
          """)
  void aMistakeIsRefusedAtItsLine(String more, int line, String words) {
    assertThatThrownBy(() -> read(STUDY.stripTrailing() + more.replace("/", "\n    ")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line " + line + ":", words);
  }
}
