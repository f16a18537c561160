package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.Simulator;

class EvaluateCommandTest extends StudyFolder {
  /** Returns x + u, n − x, and u times n. */
  public static final class Sums implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] design, double[] scenario) {
      return new double[] {design[0] + scenario[0], design[1] - design[0], scenario[0] * design[1]};
    }
  }

  private static final String STUDY =
      """
      problems:
        - class: org.robustmo.experiments.cli.EvaluateCommandTest$Sums
          variables: [{name: x, min: 0, max: 1}, {name: n, min: 2, max: 9, type: integer}]
          objectives: [{name: cost}, {name: gain, sense: max}]
          constraints: [{name: load, max: 10, holds: chance(0.7)}]
          uncertain: [{name: u}]
          scenarios: {file: search.csv}
          holdout: {file: holdout.csv}
          reference: [9, 0]
      robustness: str(cvar(0.5))
      algorithms: [NSGAII]
      population: 8
      evaluations: 80
      seeds: 2
      """;

  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    study = write("study.yml", STUDY);
    write("search.csv", "scenario,u,weight,stress\ndry,1,0.3,0\nusual,2,0.45,1\nwet,4,0.25,3\n");
    write("holdout.csv", "u,weight,stress\n1.1,1,1\n1.9,7,1\n2.3,3,1\n3.7,2,1\n");
  }

  private String evaluate(Object... arguments) {
    return Result.of(Stream.concat(Stream.of("evaluate", study), Stream.of(arguments)).toArray())
        .succeeded()
        .out();
  }

  private static List<String> outcomes(String table) {
    return table.lines().skip(1).map(line -> line.replaceFirst(".*?,d\\d+,", "")).sorted().toList();
  }

  @Test
  void printsEachDesignInEachScenario() throws IOException {
    Path designs = write("designs.csv", ",N,remark,X\n0,5,fine,0.5\n1,6,too much,0.25\n");
    Result result = Result.of("evaluate", study, designs).succeeded();
    assertThat(result.out())
        .isEqualTo(
            """
            set,design,scenario,weight,feasible,cost,gain
            all,d1,dry,0.3,true,1.5,4.5
            all,d1,usual,0.45,true,2.5,4.5
            all,d1,wet,0.25,true,4.5,4.5
            all,d2,dry,0.3,false,1.25,5.75
            all,d2,usual,0.45,false,2.25,5.75
            all,d2,wet,0.25,false,4.25,5.75
            """);
    assertThat(result.err()).contains("not used: remark", "3, the study's search set");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void scoringItsOutputGivesTheRunsOwnFigures(String framework) throws IOException {
    run(STUDY, "out", "--framework", framework).succeeded();
    for (String scenarios : List.of("search", "holdout")) {
      Path table = write("table.csv", evaluate(folder.resolve("out"), "--scenarios", scenarios));
      String scores =
          Result.of("score", table, "--study", study, "--format", "csv").succeeded().out();
      List<String> own =
          read("out/indicators.csv")
              .lines()
              .filter(line -> line.contains("," + scenarios + ","))
              .map(line -> line.split(",", -1)[6])
              .toList();
      assertThat(Result.column(scores, "value")).hasSize(6).isEqualTo(own);
    }
  }

  @Test
  void theFrameworksOwnFilesHoldTheSameDesigns() throws IOException {
    for (String framework : List.of("moea", "jmetal")) {
      run(STUDY, framework, "--framework", framework, "--seeds", 1).succeeded();
      Path out = folder.resolve(framework);
      Path own =
          out.resolve(framework.equals("moea") ? "moea/Sums/results/NSGAII/seed-1.txt" : "jmetal");
      assertThat(outcomes(evaluate(own))).isNotEmpty().isEqualTo(outcomes(evaluate(out)));
      assertThat(outcomes(evaluate(out.resolve("runs/Sums/NSGAII/seed-1"))))
          .isEqualTo(outcomes(evaluate(out)));
    }
  }

  @Test
  void anMoeaFileHasASetForEachEntryAndIntegersInGrayCode() throws IOException {
    String file =
        """
        # Version=5
        # Problem=NoSuchProblem
        # NumberOfVariables=2
        # NumberOfObjectives=1
        # NumberOfConstraints=0
        # Variable.2.Definition=BinaryIntegerVariable(2,9)
        //NFE=100
        0.5 000 7.0
        #
        0.25 110 7.0
        #
        """;
    String table = evaluate(write("result.txt", file));
    assertThat(table)
        .contains("entry 1,d1,dry,0.3,true,1.5,1.5", "entry 2,d1,dry,0.3,true,1.25,3.75");
    Result.of("evaluate", study, write("cut.txt", file + "0.5 01"))
        .wasRefusedNaming("line 12", "2 values, but should have 3");
  }

  @Test
  void severalFilesAreSeveralSets() throws IOException {
    Path first = write("VAR0.csv", "0.5,2.2\n");
    Path second = write("bare.txt", "0.5 3\n");
    assertThat(evaluate(first, second))
        .contains(first + ",d1,dry,0.3,true,1.5,1.5", second + ",d1,dry,0.3,true,1.5,2.5");
  }

  @Test
  void otherScenariosComeFromAFileOfEitherLayout() throws IOException {
    Path designs = write("designs.csv", "x,n\n0.5,2\n");
    String expected = evaluate(designs, "--scenarios", write("rows.txt", "0.5\n7.5\n"));
    assertThat(Result.column(expected, "cost")).containsExactly("1", "8");
    Path columns = write("columns.txt", "0.5 7.5\n");
    assertThat(evaluate(designs, "--scenarios", columns, "--scenario-layout", "columns"))
        .isEqualTo(expected);
    Result.of("evaluate", study, designs, "--scenarios", columns).wasRefusedNaming("layout");
    Result.of("evaluate", study, designs, "--scenarios", "holdot")
        .wasRefusedNaming("search, holdout or a file");
  }

  @Test
  void designsCanBeJudgedUnderOtherWeightsOfTheScenarioFile() throws IOException {
    Path designs = write("designs.csv", "x,n\n0.5,2\n");
    Result ranked =
        Result.of(
            "rank",
            designs,
            "--study",
            study,
            "--robustness",
            "rts(worst-of(stress))",
            "--format",
            "csv");
    assertThat(Double.parseDouble(Result.column(ranked.succeeded().out(), "cost").get(0)))
        .isCloseTo(0.5 + (2 + 3 * 4) / 4.0, within(1e-12));
  }

  @Test
  void theStudysConstraintsApplyToATableOfOutcomes() throws IOException {
    Path table = write("table.csv", "design,cost,gain,load\nbest,1,9,11\nsafe,5,1,10\n");
    Result ranked = Result.of("rank", table, "--study", study, "--format", "csv").succeeded();
    assertThat(Result.column(ranked.out(), "design")).containsExactly("safe", "best");
    assertThat(
            Result.of("score", write("bare.csv", "design,cost,gain\nbest,1,9\n"), "--study", study)
                .err())
        .contains("'load' has no column");
  }

  @Test
  void whatIsNoTableOfDesignsIsRefused() throws IOException {
    Result.of("evaluate", study, write("a.csv", "x,m\n0.5,2\n")).wasRefusedNaming("lacks n");
    Result.of("evaluate", study, write("b.csv", "x,n\n0.5,2.5\n"))
        .wasRefusedNaming("line 2", "whole number");
    Result.of("evaluate", study, write("c.csv", "design,x,n\na,0,2\na,1,2\n"))
        .wasRefusedNaming("line 3", "twice");
    Result.of("evaluate", study, write("d.csv", "design,cost,gain\na,0,2\n"))
        .wasRefusedNaming("outcomes, not designs");
    Result.of("evaluate", study, write("FUN0.csv", "0.5,2\n")).wasRefusedNaming("VAR file");
    Result.of("evaluate", study, write("e.csv", "0.5,2,7\n")).wasRefusedNaming("has 3 of numbers");
    Result.of("evaluate", study, write("empty/x", "").getParent())
        .wasRefusedNaming("neither a results folder");
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysTextAndComesBack() throws IOException {
    write("search.csv", "scenario,u\n@sum,1\n");
    String table = evaluate(write("designs.csv", "set,design,x,n\n-a,=1+1,0.5,2\n"));
    assertThat(table).contains("\n'-a,'=1+1,'@sum,");
    assertThat(Result.of("rank", write("table.csv", table), "--study", study).succeeded().out())
        .containsPattern("1 +-a +=1\\+1 ");
  }

  @Test
  void noNameLeadsOutOfTheResultsFolder() throws IOException {
    String named =
        STUDY
            .replace("- class", "- name: ../../up\n    class")
            .replace("[NSGAII]", "[{name: NSGAII, label: ../../../..}]");
    for (String framework : List.of("moea", "jmetal")) {
      Path out = folder.resolve(framework + "/a/b/c/out");
      run(named, out.toString(), "--framework", framework).succeeded();
      try (Stream<Path> files = Files.walk(folder.resolve(framework))) {
        assertThat(files.filter(Files::isRegularFile))
            .isNotEmpty()
            .allMatch(file -> file.startsWith(out));
      }
      assertThat(Result.of("evaluate", out, out).succeeded().out()).contains("../../../.. seed 1");
    }
  }

  @Test
  void runShowsTheSearchScoreAndWarnsOfOverfitting() throws IOException {
    write("holdout.csv", "u,weight\n1.01,0.3\n2,0.45\n4,0.25\n");
    Result alike = run(STUDY, "alike").succeeded();
    assertThat(alike.out()).containsPattern("Q3 +In search +Runs");
    assertThat(alike.err()).doesNotContain("overfitted");

    write("holdout.csv", "u,weight\n1,0.3\n2,0.45\n7,0.25\n");
    assertThat(run(STUDY, "worse").succeeded().err())
        .contains("'NSGAII' may have overfitted the 3 search scenarios", "median hv");

    write("holdout.csv", "u\n1\n2.6\n2.6\n");
    assertThat(run(STUDY + "indicators: igd+", "infeasible").succeeded().err())
        .contains("break a constraint in the holdout");
  }
}
