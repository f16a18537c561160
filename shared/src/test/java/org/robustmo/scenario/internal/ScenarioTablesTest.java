package org.robustmo.scenario.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/** Truth values and statistics in a file of scenarios. A slash ends each line. */
class ScenarioTablesTest {
  private static final ScenarioFile COLUMNS = new ScenarioFile(true, Optional.empty(), List.of());
  private static final Uncertainty BOTH = Uncertainty.none().with("trade").with("shut");
  private static final double[][] EXPECTED = {{0.8, 0}, {1.2, 1}};

  @TempDir Path folder;

  private TextSource file(String lines) throws IOException {
    return TextSource.of(Files.writeString(folder.resolve("s.csv"), lines.replace('/', '\n')));
  }

  private double[][] rows(ScenarioFile format, String lines, Uncertainty uncertainty)
      throws IOException {
    Scenarios read = format.read(file(lines), uncertainty, Notes.NONE);
    return IntStream.range(0, read.size()).mapToObj(read::get).toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trade,shut/0.8,False/1.2,True",
        ",trade,shut/0,0.8,false/1,1.2,true",
        "trade;shut/0,8;FALSCH/1,2;WAHR",
        "trade\tshut/0.8\tno/1.2\tyes",
        "trade,shut/0.8,0/1.2,TRUE",
        ",trade,shut/0,0.8,False/1,1.2,True/mean,1.0,0.5",
        "scenario,trade,shut/a,0.8,FALSE/b,1.2,TRUE/Average,1,/Max,1.2,"
      })
  void aColumnOfTruthValuesIsAParameter(String text) throws IOException {
    assertThat(ScenarioFile.PLAIN.parameters(file(text), Notes.NONE))
        .containsExactly("trade", "shut");
    assertThat(rows(ScenarioFile.PLAIN, text, BOTH)).isDeepEqualTo(EXPECTED);
    Uncertainty labelled =
        Uncertainty.none().with("trade").withCategorical("shut", List.of("true", "false"));
    assertThat(rows(ScenarioFile.PLAIN, text, labelled))
        .isDeepEqualTo(new double[][] {{0.8, 1}, {1.2, 0}});
  }

  @Test
  void aTruthValueHasTheProbabilityOfItsScenarios() throws IOException {
    assertThat(ScenarioFile.PLAIN.truthValues(file("trade,Shut,weight/0,True,1/1,False,3")))
        .isEqualTo(Map.of("shut", 0.25));
    assertThat(ScenarioFile.PLAIN.truthValues(file("trade,shut/0,0/1,1"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trade,shut,notes/0.8,0,\"first/second, 2\"/1.2,1,",
        "\"long/remark\",trade,shut/a,0.8,0/b,1.2,1"
      })
  void aCellMayHaveSeveralLines(String text) throws IOException {
    assertThat(ScenarioFile.PLAIN.parameters(file(text), Notes.NONE))
        .containsExactly("trade", "shut");
    assertThat(rows(ScenarioFile.PLAIN, text, BOTH)).isDeepEqualTo(EXPECTED);
  }

  @Test
  void allTheParametersMayBeTruthValues() throws IOException {
    String text = "trade,shut/False,True/True,True";
    assertThat(ScenarioFile.PLAIN.parameters(file(text), Notes.NONE))
        .containsExactly("trade", "shut");
    assertThat(rows(ScenarioFile.PLAIN, text, BOTH)).isDeepEqualTo(new double[][] {{0, 1}, {1, 1}});
    assertThat(rows(ScenarioFile.PLAIN, "0.8,False/1.2,True", BOTH)).isDeepEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b/trade,0.8,1.2/shut,False,True",
        ",a,b,Mean,Max/trade,0.8,1.2,1,1.2/shut,0,1,0.5,1",
        ",a,b,All/trade,0.8,1.2,1/shut,0,1,0.5/All,0.4,1.1,0.75"
      })
  void scenariosInColumnsMayHaveTruthValuesAndStatistics(String text) throws IOException {
    assertThat(rows(COLUMNS, text, BOTH)).isDeepEqualTo(EXPECTED);
  }

  @Test
  void aColumnInTheMiddleIsAScenario() throws IOException {
    assertThat(rows(COLUMNS, ",low,mean,high/trade,1,2,3/shut,0,1,2", BOTH)).hasNumberOfRows(3);
  }

  @Test
  void aLabelOfAParameterIsNoStatistic() throws IOException {
    Uncertainty pooling =
        Uncertainty.none().withCategorical("pooling", List.of("none", "max")).with("trade");
    assertThat(rows(ScenarioFile.PLAIN, "pooling,trade/none,1/none,2/max,2", pooling))
        .hasNumberOfRows(3);
  }
}
