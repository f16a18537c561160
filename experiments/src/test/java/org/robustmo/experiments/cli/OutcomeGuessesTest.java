package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is inferred of a table of outcomes is said, and what is in doubt gets a warning. */
class OutcomeGuessesTest extends StudyFolder {
  private static final String STORM =
      "design,scenario,probability,cost/A,calm,0.99,1/A,storm,0.01,100/B,calm,0.99,10/B,storm,0.01,10";
  private static final String MASS =
      "design,scenario,cost,weight/A,1,10,900/A,2,10,900/B,1,11,5/B,2,11,5";

  private Result command(String name, String table, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table.replace('/', '\n'));
    return Result.of(
            Stream.concat(Stream.of(name, file, "--format", "csv"), Stream.of(options)).toArray())
        .succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"probability", "Probabilities", "prob", "weights"})
  void aColumnOfSharedProbabilitiesWeighsTheScenarios(String name) throws IOException {
    Result result =
        command("rank", STORM.replace("probability", name), "--robustness", "str(mean)");
    assertThat(Result.column(result.out(), "design")).containsExactly("A", "B");
    assertThat(Double.parseDouble(Result.column(result.out(), "cost").get(0)))
        .isCloseTo(1.99, within(1e-12));
    assertThat(result.err())
        .contains("note:", "Weights:    the column '" + name + "'")
        .doesNotContain("warning");
  }

  @Test
  void probabilitiesMayBePercentages() throws IOException {
    Result result =
        command(
            "rank",
            STORM.replace("0.99", "99%").replace("0.01", "1%"),
            "--robustness",
            "str(mean)");
    assertThat(Double.parseDouble(Result.column(result.out(), "cost").get(0)))
        .isCloseTo(1.99, within(1e-12));
  }

  @Test
  void aProbabilityThatDiffersBetweenDesignsOrIsClaimedStaysAnObjective() throws IOException {
    String objective = "probability (minimised)";
    assertThat(command("rank", STORM.replace("B,calm,0.99", "B,calm,0.5")).err())
        .contains(objective)
        .doesNotContain("Weights:", "warning");
    assertThat(command("rank", STORM, "--weights", "none").err()).contains(objective);
    assertThat(command("rank", STORM, "--maximise", "probability").err())
        .contains("probability (maximised)");
  }

  @Test
  void aWeightThatIsAPropertyOfTheDesignsGetsAWarningWhichEitherOptionSettles() throws IOException {
    assertThat(command("rank", MASS).err())
        .contains("Weights:    the column 'weight'", "looks like an objective", "--weights none");
    assertThat(command("rank", MASS, "--weights", "weight").err()).doesNotContain("warning");
    assertThat(command("rank", MASS, "--weights", "none").err())
        .contains("weight (minimised)")
        .doesNotContain("warning");
  }

  @Test
  void besideSharedProbabilitiesSuchAWeightIsAnObjective() throws IOException {
    String table =
        "design,scenario,probability,weight/A,1,0.25,900/A,2,0.75,901/B,1,0.25,5/B,2,0.75,6";
    assertThat(command("rank", table).err())
        .contains("Objectives: weight (minimised)\n", "the column 'probability'");
  }

  @Test
  void aStatedDecimalMarkSettlesTheDoubt() throws IOException {
    String table = "design;cost/A;1.200/B;950";
    assertThat(command("rank", table).err()).contains("warning", "--decimal-mark");
    Result stated = command("rank", table, "--decimal-mark", "comma");
    assertThat(Result.column(stated.out(), "design")).containsExactly("B", "A");
    assertThat(stated.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design,scenario,cost/A,calm,1/A,storm,50/B,calm,2|'B' has 1 of the 2 scenarios, and lacks 'storm'",
        "design,cost/A,1/A,50/B,2|'B' has 1 of the 2 scenarios",
        "design,scenario,cost/A,calm,1/A,storm,50/B,calm,2/B,Storm,3|lacks 'storm'",
        "design,year,cost/A,2001,1/B,2002,3|'year' is taken as an objective",
        "design,scenario,demand,cost/A,lo,80,1/A,hi,150,5/B,lo,80,2/B,hi,150,3|'demand' is taken as an objective",
        "design,cost,risk/A,1,high/B,2,low|not used: risk",
        "method,design,cost/nsga,d1,1/spea,d1,9|call it 'set'",
        "design,cost/A,1/B,5/Mean,4/SD,7|'SD' is read as data",
        "design,scenario,cost/A,dry,1/A,wet,3/A,Subtotal,5/B,dry,2/B,wet,4/B,Subtotal,6|'Subtotal' is read as data",
        "design,cost,downtime/A,1,3:00/B,2,2:00|not used: downtime",
        "design,cost,/A,1,7/B,2,8|not used: column 3",
        "option,cost/A,1/A,50/B,2|call it 'design'",
        "design,cost/A,1/B,2/C,3/D,4/E,1e40|far beyond its other values"
      })
  void aTableThatMayMeanSomethingElseGetsAWarning(String table, String warning) throws IOException {
    for (String name : List.of("rank", "score", "front")) {
      assertThat(command(name, table).err()).contains("warning: ", warning);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\t3/2\t2/3\t1",
        "a,b/1,3/2,2/3,1",
        "design,a,time/x,1,3/y,2,2/z,3,1/w,4,9",
        "name,a,b/x,1,3/y,2,2/z,3,1",
        "design,seed,a,b/x,7,1,3/y,4,2,2/z,9,3,1",
        "Solution,a,b/17,1,3/4,2,2/8,3,1",
        "design,a,b,notes/x,1,3,/y,2,2,checked/z,3,1,",
        "design,a,b,date/x,1,3,2024-01-01/y,2,2,2024-01-02/z,3,1,2024-01-02",
        "design,a,b/x,1,3/\uFEFFDesign,A,B/y,2,2/design,a,b/z,3,1",
        "design,a,b/x,1,3/y,2,2/z,3,1/Total,6,6",
        "design,scenario,a,b/x,1,1,3/y,2,2,2/z,3,3,1"
      })
  void anOrdinaryTableIsScoredWithoutAWarning(String table) throws IOException {
    Result result = command("score", table, "--reference", "4,4", "--indicators", "hv");
    assertThat(Double.parseDouble(Result.column(result.out(), "value").get(0)))
        .isCloseTo(6, within(1e-12));
    assertThat(result.err()).doesNotContain("warning");
  }

  @Test
  void anAccentThatIsStoredInTwoWaysNamesOneDesign() throws IOException {
    assertThat(Result.column(command("rank", "design,cost/\u00e9,1/e\u0301,2").out(), "cost"))
        .containsExactly("2");
  }

  @Test
  void aReportKeepsTheAssumptionsAndTheWarnings() throws IOException {
    command("rank", MASS, "--report", folder.resolve("report.html").toString());
    assertThat(read("report.html"))
        .contains("looks like an objective", "Assumed: the reference lies");
  }
}
