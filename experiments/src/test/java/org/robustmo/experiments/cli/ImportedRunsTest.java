package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Scenarios;

/** Runs that were made elsewhere, on a problem whose scores can be worked out by hand. */
class ImportedRunsTest extends StudyFolder {
  /** Its worst outcome is (x + 0.1, y + 0.1). */
  public static final class Shifted implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      return UncertainProblem.builder("shifted")
          .variable("x", 0, 1)
          .variable("y", 0, 1)
          .uncertain("load", Distribution.uniform(0, 0.1))
          .minimise("f")
          .minimise("g")
          .build((x, s) -> new double[] {x[0] + s[0], x[1] + s[0]})
          .withScenarios(Scenarios.of(new double[][] {{0}, {0.1}}))
          .withReference(1.1, 1.1)
          .withIdeal(0.1, 0.1);
    }
  }

  static final String MODEL = "class: " + Shifted.class.getName();
  private static final String TWO_RUNS = "seed,y,x\n1,0.5,0.5\n2,0.5,0\n2,0,0.5\n";

  private static String study(String entry) {
    return "problems: [{"
        + MODEL
        + "}]\nrobustness: rts(worst)\nindicators: hv\nseeds: 2\npopulation: 4\nevaluations: 8\nalgorithms: [{label: Rival, "
        + entry
        + "}, Random]\n";
  }

  private void assertScores() throws IOException {
    assertThat(Arrays.copyOf(numbers("out/indicators.csv", "value"), 2))
        .containsExactly(new double[] {0.25, 0.75}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void theyAreScoredLikeOursAtAnUnknownCostAndTheFolderKeepsThem(String framework)
      throws IOException {
    write("rival.csv", TWO_RUNS);

    Result result = run(study("designs: rival.csv"), "out", "--framework", framework).succeeded();

    assertScores();
    assertThat(result.out())
        .containsPattern("Rival .* unknown +unknown")
        .doesNotContain("not equal");
    assertThat(Result.column(read("out/runs.csv"), "simulations"))
        .containsExactly("", "", "16", "16");
    Files.delete(folder.resolve("rival.csv"));
    assertThat(Result.of("report", folder.resolve("out")).succeeded().out())
        .isEqualTo(result.out());
  }

  @Test
  void aStatedCostIsShownAndComparedWithTheOthers() throws IOException {
    write("rival.csv", TWO_RUNS);

    assertThat(
            run(study("designs: rival.csv, evaluations: 500, simulations: 9000"), "out")
                .succeeded()
                .out())
        .containsPattern("Rival .* 500 +9000")
        .contains("not equal");
  }

  @Test
  void jMetalsVarFilesCountFromZeroInAFolderOfTheProblemsName() throws IOException {
    write("lab/SHIFTED/VAR0.csv", "0.5,0.5\n");
    write("lab/SHIFTED/VAR1.csv", "0.0,0.5\n0.5,0.0\n");
    write("lab/SHIFTED/FUN0.csv", "0.9,0.9\n");

    run(study("designs: lab"), "out").succeeded();

    assertScores();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed,x,why;1,0,0;2,0,0 | 'y'",
        "seed,x,y;1,0,0;2,0,1.5 | 1.5",
        "seed,x,y;1,0,0;3,0,0 | no designs for seed 2",
        "x,y;0,0 | 'seed' column",
        "seed,x,y;1,0,0;2.5,0,0 | whole number",
        "problem,seed,x,y;other,1,0,0 | shifted"
      },
      quoteCharacter = '"')
  void aFaultIsNamedBeforeAnyRun(String lines, String named) throws IOException {
    write("rival.csv", lines.replace(';', '\n'));

    run(study("designs: rival.csv"), "out").wasRefusedNaming("rival.csv", named);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void severalProblemsNeedAFileEachOrAColumn() throws IOException {
    write("rival.csv", TWO_RUNS);
    write("other.csv", "seed,x,y\n1,0,0\n2,0,0.9\n");
    UnaryOperator<String> twice =
        entry ->
            study(entry)
                .replace(
                    "[{" + MODEL + "}]", "[{name: a, " + MODEL + "}, {name: b, " + MODEL + "}]");

    run(twice.apply("designs: rival.csv"), "out").wasRefusedNaming("a file for each");
    run(twice.apply("designs: {b: other.csv, a: rival.csv}"), "out").succeeded();

    assertScores();
    assertThat(Arrays.copyOfRange(numbers("out/indicators.csv", "value"), 4, 6))
        .containsExactly(new double[] {1, 0.1}, within(1e-12));
  }

  @Test
  void changedDesignsAreNeverMixedWithTheRunsThatAreStored() throws IOException {
    write("rival.csv", TWO_RUNS);
    run(study("designs: rival.csv"), "out").succeeded();
    write("rival.csv", TWO_RUNS + "3,0,0\n");
    run(study("designs: rival.csv"), "out", "--seeds", 3).succeeded();
    write("rival.csv", TWO_RUNS + "3,0,0.1\n");

    run(study("designs: rival.csv"), "out").wasRefusedNaming("Rival");
  }

  @Test
  void rowsOfAnotherProblemAreLeftOutWithANote() throws IOException {
    write(
        "rival.csv",
        "problem,seed,x,y\nshifted,1,0.5,0.5\nshifter,1,0,0\nShifted,2,0,0.5\nshifted,2,0.5,0\n");

    assertThat(run(study("designs: rival.csv"), "out").succeeded().err())
        .containsOnlyOnce("left out: shifter");
    assertScores();
  }
}
