package org.robustmo.experiments.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.robustmo.experiments.design.Design;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** Scenarios that failed have no results in a table, and are read back as they were. */
class FailedRowsTest {
  private static final String TABLE =
      """
      set,design,scenario,weight,feasible,cost,gain,x,u,heat,failed
      all,p,1,0.25,true,1,10,0.5,4,7,
      all,p,2,0.5,true,,,0.5,5,,penalised
      all,p,3,0.25,true,3,30,0.5,6,9,
      all,s,1,0.25,true,1,10,0.5,4,7,
      all,s,2,0.5,true,,,0.5,5,,skipped
      all,s,3,0.25,true,3,30,0.5,6,9,
      all,i,1,0.25,false,,,0.5,4,,infeasible
      all,i,2,0.5,false,,,0.5,5,,infeasible
      all,i,3,0.25,false,,,0.5,6,,infeasible
      """;

  private final BitSet second = BitSet.valueOf(new long[] {0b010});
  private final UncertainProblem<double[]> problem =
      UncertainProblem.builder("pump")
          .variable("x", 0, 1)
          .uncertain("u")
          .minimise("cost")
          .maximise("gain")
          .output("heat")
          .build((design, scenario) -> new double[3]);

  @TempDir Path folder;

  private Table open(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("outcomes.csv"), text);
    return OutcomeColumns.open(TextSource.of(file), Notes.NONE);
  }

  private Designs read(String text, Constraint... constraints) throws IOException {
    return OutcomeTable.read(
        OutcomeColumns.of(open(text), problem, List.of("u"), List.of(), null),
        List.of(constraints),
        List.of("heat"));
  }

  @Test
  void aFailedScenarioIsMarkedAndHasEmptyResults() {
    Scenarios scenarios = Scenarios.of(new double[][] {{4}, {5}, {6}}, new double[] {1, 2, 1});
    Outcomes all =
        Outcomes.ofColumns(new double[][] {{1, 2, 3}, {10, 20, 30}}, scenarios.probabilities())
            .withOutputs(Map.of("heat", new double[] {7, 8, 9}));
    var text = new StringWriter();
    var writer =
        new OutcomeWriter(new PrintWriter(text), problem, scenarios, List.of(), true, true, true);
    var x = new Design(List.of("0.5"));
    writer.write(new Designs.Entry("all", "p", x, all.penalising(second, problem.objectives())));
    writer.write(new Designs.Entry("all", "s", x, all.skipping(second)));
    writer.write(new Designs.Entry("all", "i", x, Outcomes.missing(2, all.probabilities())));
    assertThat(text).hasToString(TABLE);
  }

  @Test
  void theMarksAreReadBack() throws IOException {
    Designs designs = read(TABLE);
    assertThat(designs.shareScenarios()).isTrue();

    Outcomes penalised = designs.outcomes(0);
    assertThat(penalised.penalised()).isEqualTo(second);
    assertThat(penalised.column(0)).containsExactly(1, 1e100, 3);
    assertThat(penalised.column(1)).containsExactly(10, -1e100, 30);
    assertThat(penalised.output("heat")).containsExactly(7, Double.NaN, 9);
    assertThat(penalised.output("u")).containsExactly(4, 5, 6);

    Outcomes skipped = designs.outcomes(1);
    assertThat(skipped.skipped()).isEqualTo(second);
    assertThat(skipped.column(0)).containsExactly(1, 3);
    assertThat(skipped.probabilities().toArray()).containsExactly(0.5, 0.5);

    assertThat(designs.outcomes(2).isMissing()).isTrue();
  }

  @Test
  void aMarkFollowsItsRowWhereTheRowsAreSortedOtherwise() throws IOException {
    String table =
        "design,scenario,cost,gain,u,failed\na,1,1,1,1,\na,2,2,2,2,\nb,2,,,2,penalised\nb,1,1,1,1,\n";
    assertThat(read(table).outcomes(1).penalised()).isEqualTo(second);
  }

  @Test
  void aPenalisedScenarioBreaksAConstraintAndAThirdAreTooManyToSkip() throws IOException {
    Constraint cool = Constraint.atMost("heat", 100);
    assertThat(read(TABLE, cool.withHolds(Holds.chance(0.9))).pooled())
        .extracting(Outcomes::isFeasible)
        .containsExactly(false, false, false);
    assertThat(read(TABLE, cool.withHolds(Holds.chance(0.5))).outcomes(0).isFeasible()).isTrue();
  }

  @Test
  void anUnknownMarkIsRefused() {
    assertThatThrownBy(() -> read(TABLE.replace("skipped", "skiped")))
        .hasMessageContaining("line 6")
        .hasMessageContaining("skiped");
  }

  @Test
  void aUsersOwnCountOfFailuresIsAnObjective() throws IOException {
    Table table = open("design,cost,failed\na,1,3\nb,2,0\n");
    assertThat(
            OutcomeColumns.of(table, List.of(), List.of(), List.of(), List.of(), null).objectives())
        .hasSize(2);
  }

  @Test
  void aDesignIsReadAfterManyTrialsThatAreNotComplete() throws IOException {
    String failures =
        IntStream.range(0, 40).mapToObj(n -> n + ",,FAIL\n").collect(Collectors.joining());
    Table table = open("number,value,state\n" + failures + "40,7,COMPLETE\n");
    var columns = OutcomeColumns.of(table, List.of(), List.of(), List.of(), List.of(), null);

    Designs designs = OutcomeTable.read(columns, List.of(), List.of());

    assertThat(designs.entries()).extracting(Designs.Entry::name).containsExactly("d41");
    assertThat(designs.outcomes(0).column(0)).containsExactly(7);
  }
}
