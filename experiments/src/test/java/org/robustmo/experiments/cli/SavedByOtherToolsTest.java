package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.Simulator;

/** Tables as spreadsheets, pandas, Optuna, Ax and moocore save them. A slash ends each line. */
class SavedByOtherToolsTest extends StudyFolder {
  private static final String OUTCOMES = "design,scenario,cost,loss/a,dry,1,9/a,wet,9,1/";
  private static final String OPTUNA =
      ",number,values_0,values_1,datetime_start,duration,params_x,system_attrs_nsga2:generation,state"
          + "/0,0,1.0,8.0,2024-05-01 10:00:00.1,0 days 00:00:01.5,0.1,0,COMPLETE"
          + "/1,1,0.0,0.0,2024-05-01 10:00:02.1,0 days 00:00:00.5,0.9,0,PRUNED"
          + "/2,2,3.0,6.0,2024-05-01 10:00:03.1,0 days 00:00:01.5,0.3,0,COMPLETE"
          + "/3,3,,,2024-05-01 10:00:05.1,0 days 00:00:00.1,0.4,1,FAIL"
          + "/4,4,7.0,1.0,2024-05-01 10:00:06.1,0 days 00:00:01.5,0.7,1,COMPLETE"
          + "/5,5,,,,,,,WAITING";
  private static final String AX =
      "trial_index,arm_name,trial_status,generation_method,cost,loss,is_feasible,x"
          + "/0,0_0,COMPLETED,Sobol,1,8,True,0.1/1,1_0,EARLY_STOPPED,Sobol,0,0,True,0.9"
          + "/2,2_0,COMPLETED,Sobol,3,6,True,0.3/3,3_0,ABANDONED,Sobol,,,,0.4"
          + "/4,4_0,COMPLETED,BoTorch,7,1,True,0.7/5,5_0,COMPLETED,BoTorch,0,0,False,0.8";

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  private Result command(String name, String table, Object... options) throws IOException {
    return Result.of(
        Stream.concat(
                Stream.of(name, file("table.csv", table), "--format", "csv"), Stream.of(options))
            .toArray());
  }

  private Result score(String table, Object... options) throws IOException {
    return command(
        "score",
        table,
        Stream.concat(Stream.of("--reference", "10,10", "--indicators", "hv"), Stream.of(options))
            .toArray());
  }

  private static List<Long> values(Result score) {
    return Result.column(score.succeeded().out(), "value").stream()
        .map(value -> Math.round(Double.parseDouble(value)))
        .toList();
  }

  /** The worse half of a's scenarios has the mean 9, and of b's 6. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        OUTCOMES + "a,Average,5,5/b,dry,4,6/b,wet,6,4/b,Average,5,5",
        OUTCOMES + "b,dry,4,6/b,wet,6,4/a,mean,5.0,5.0/b,mean,5.0,5.0",
        OUTCOMES
            + "b,dry,4,6/b,wet,6,4/All,dry,2.5,7.5/All,wet,7.5,2.5/a,All,5,5/b,All,5,5/All,All,5,5",
        OUTCOMES + "a Total,,10,10/b,dry,4,6/b,wet,6,4/b Total,,10,10/Grand Total,,20,20",
        OUTCOMES
            + ",Moyenne,5,5/,Écart-type,5.66,5.66/b,dry,4,6/b,wet,6,4/,Moyenne,5,5/,Écart-type,1.41,1.41",
        OUTCOMES + "b,dry,4,6/b,wet,6,4//Median,,5,5/Max,,9,9/Min,,1,1/StDev,,3.37,3.37/Count,,4,4",
        "design,scenario,cost,loss/1,Average,5,5/1,1,1,9/1,2,9,1/2,Average,5,5/2,1,4,6/2,2,6,4",
        "cost,loss,design,scenario/1,9,a,dry/9,1,a,wet/5,5,a,avg/4,6,b,dry/6,4,b,wet/5,5,b,avg",
        ",design,scenario,cost,loss/0,a,dry,1,9/1,a,wet,9,1/2,b,dry,4,6/3,b,wet,6,4/count,,,4.0,4.0"
            + "/mean,,,5.0,5.0/min,,,1.0,1.0/25%,,,3.25,3.25/50%,,,5.0,5.0/75%,,,6.75,6.75/max,,,9.0,9.0",
        "design,scenario,cost,loss,Total/a,dry,1,9,10/a,wet,9,1,10/b,dry,4,6,10/b,wet,6,4,10/Total,,20,20,40"
      })
  void aStatisticOfTheOtherRowsIsNoScenario(String table) throws IOException {
    Result result = command("rank", table, "--robustness", "rts(cvar(0.5))").succeeded();
    assertThat(Result.column(result.out(), "cost")).containsExactlyInAnyOrder("9", "6");
    assertThat(result.err()).contains("statistics of the other rows").doesNotContain("warning");
  }

  @Test
  void aWeightedMeanIsNoScenario() throws IOException {
    String table = "design,scenario,weight,cost/a,dry,0.75,1/a,wet,0.25,9/a,Weighted average,1,3";
    Result result = command("rank", table, "--robustness", "rts(cvar(0.5))").succeeded();
    assertThat(Double.parseDouble(Result.column(result.out(), "cost").get(0)))
        .isCloseTo(5, within(1e-12));
  }

  /** The worse half of 1, 5 and 9 has the mean 23/3, where that of 1 and 9 has 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design,scenario,cost/a,dry,1/a,average,5/a,wet,9|7.6667",
        "design,scenario,cost/a,dry,1/a,wet,9/a,mild,5|7.6667",
        "design,scenario,cost/a,min,1/a,max,9/a,mean,5|7.6667",
        "design,scenario,cost/a,dry,1/a,wet,9/a,average,4|7.3333",
        "design,scenario,cost/a,dry,1/a,wet,9/a,average,5/b,dry,10/b,wet,30/b,average,11|7.6667",
        "design,scenario,weight,cost/a,dry,0.25,1/a,wet,0.25,9/a,average,0.5,5|7",
        "design,scenario,cost,loss/a,min,1,1/a,hot,1,9/a,wet,9,1/a,max,9,9/a,mild,5,5|8.2"
      })
  void aRealScenarioIsKeptWhateverItsNameOrPlace(String table, double cost) throws IOException {
    Result result = command("rank", table, "--robustness", "rts(cvar(0.5))").succeeded();
    assertThat(Double.parseDouble(Result.column(result.out(), "cost").get(0)))
        .isBetween(cost - 1e-4, cost + 1e-4);
  }

  /** Only (1, 8), (3, 6) and (7, 1) are results. They dominate 18 + 14 + 15 of the square. */
  @Test
  void onlyACompleteTrialHasAResult() throws IOException {
    Result optuna = score(OPTUNA);
    assertThat(values(optuna)).containsExactly(47L);
    assertThat(optuna.err()).contains("not complete").doesNotContain("warning");
    assertThat(values(score(AX, "--objectives", "cost,loss"))).containsExactly(47L);
    score(AX).wasRefusedNaming("Ax", "--objectives");
    assertThat(Result.column(command("rank", OPTUNA).out(), "design"))
        .containsExactlyInAnyOrder("d1", "d3", "d5");
    score("a,b,state/1,2,RUNNING/,,FAIL").wasRefusedNaming("complete");
  }

  @Test
  void aTrialThatBrokeOneOfOptunasConstraintsIsInfeasible() throws IOException {
    String table =
        "values_0,values_1,system_attrs_constraints,state/1,8,\"[0.0, -1.0]\",COMPLETE"
            + "/0,0,\"[-2.0, 0.5]\",COMPLETE/3,6,\"(-1, -1)\",COMPLETE/7,1,,COMPLETE";
    assertThat(values(score(table))).containsExactly(47L);
  }

  @Test
  void aDesignWithAnUnfinishedScenarioIsNotJudgedInTheOthers() throws IOException {
    String table =
        "design,scenario,cost,state/a,dry,1,COMPLETE/a,wet,0,PRUNED/b,dry,4,COMPLETE/b,wet,6,COMPLETE";
    assertThat(Result.column(command("rank", table).succeeded().out(), "design"))
        .containsExactly("b");
  }

  @Test
  void aStateThatIsNoTrialsLeavesEveryRow() throws IOException {
    assertThat(values(score("a,b,state/1,8,Ohio/3,6,Utah/7,1,Iowa"))).containsExactly(47L);
  }

  @Test
  void aPrunedTrialIsNoTarget() throws IOException {
    Path targets = file("targets.csv", "a,b,state/1,8,COMPLETE/0,0,PRUNED/7,1,COMPLETE");
    Result result = command("score", "a,b/1,8/7,1", "--indicators", "igd+", "--targets", targets);
    assertThat(Result.column(result.succeeded().out(), "value")).containsExactly("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"state/PRUNED/COMPLETE", "trial_status/EARLY_STOPPED/COMPLETED"})
  void anUnfinishedTrialIsNeverTheBestSoFar(String words) throws IOException {
    Path study =
        file(
            "study.yaml",
            "problems: [{variables: [{name: x, min: 0, max: 1}], objectives: [{name: value}]}]/robustness: rts(mean)");
    Path trials =
        file(
            "trials.csv",
            ("value,params_x,%1$s/0.52,0.1,%3$s/0.31,0.3,%3$s/0.22,0.5,%3$s/0.35,0.7,%3$s"
                    + "/0.01,0.85,%2$s/<NA>,,%2$s/None,0.2,%3$s")
                .formatted((Object[]) words.split("/")));
    String out = Result.of("suggest", study, "--observations", trials).succeeded().out();
    assertThat(out.substring(out.indexOf("Best so far")).lines().skip(2).findFirst().orElseThrow())
        .matches("3 +0.5 .*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 8/3 6/7 1//4 8/6 6/8 2//2 4/6 1",
        "# run 1/1\t8/3\t6/7\t1/# run 2/4\t8/6\t6/8\t2///# run 3/2\t4/6\t1//",
        "# cost loss/1 8/3 6/7 1//4 8/6 6/8 2//2 4/6 1",
        "run,a,b/1,1,8/1,3,6/1,7,1/2,4,8/2,6,6/2,8,2/3,2,4/3,6,1",
        "a,b,algorithm/1,8,p/3,6,p/7,1,p/4,8,q/6,6,q/8,2,q/2,4,r/6,1,r",
        "a,b,set,algorithm/1,8,1,p/3,6,1,p/7,1,1,p/4,8,2,p/6,6,2,p/8,2,2,p/2,4,1,q/6,1,1,q",
        "algorithm,seed,a,b/p,1,1,8/p,1,3,6/p,1,7,1/p,2,4,8/p,2,6,6/p,2,8,2/q,1,2,4/q,1,6,1",
        "run,design,scenario,a,b/1,x,s,1,8/1,y,s,3,6/1,z,s,7,1/2,x,s,4,8/2,y,s,6,6/2,z,s,8,2/3,x,s,2,4/3,y,s,6,1"
      })
  void runsAreNotPooled(String table) throws IOException {
    Result result = score(table);
    assertThat(values(result)).containsExactly(47L, 28L, 60L);
    assertThat(result.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run,a,b/1,1,8/2,3,6/3,7,1",
        "algorithm,a,b/p,1,8/p,3,6/p,7,1",
        "design,scenario,seed,a,b/x,s,1,1,8/x,t,2,1,8/y,s,1,3,6/y,t,2,3,6/z,s,1,7,1/z,t,2,7,1",
        "design,scenario,run,a,b/x,s,1,1,8/x,t,1,1,8/y,s,2,3,6/y,t,2,3,6/z,s,3,7,1/z,t,3,7,1",
        "design,run,a,b/x,1,1,8/x,2,1,8/y,1,3,6/y,2,3,6/z,1,7,1/z,2,7,1",
        "set,design,a,b,algorithm/all,x,1,8,p/all,y,3,6,q/all,z,7,1,q",
        "1 8//3 6//7 1"
      })
  void whatOnlyNumbersRowsScenariosOrDesignsMakesNoSets(String table) throws IOException {
    assertThat(values(score(table))).containsExactly(47L);
  }

  @Test
  void whatCouldBeSetsIsNamed() throws IOException {
    assertThat(score("a,b/1,8/3,6//7,1").succeeded().err())
        .contains("warning", "a blank line", "lines: 5");
    assertThat(command("score", "1 8 1/3 6 1/4 8 2/6 6 2").succeeded().err())
        .contains("warning", "'f3'", "numbers of sets");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "scenario,", "run,"})
  void casesWithParametersAreOneDesignsScenarios(String first) throws IOException {
    String table =
        IntStream.range(0, 40)
            .mapToObj(
                n -> (first.isEmpty() ? "" : n + ",") + n + "," + n * 7 % 11 + "," + (n + 0.5))
            .collect(Collectors.joining("/", first + "rain,price,cost/", ""));
    Result result =
        command("explain", table, "--parameters", "rain,price", "--satisfy", "cost<=30")
            .succeeded();
    assertThat(Result.column(result.out(), "parameter")).containsExactly("rain");
    assertThat(Double.parseDouble(Result.column(result.out(), "min").get(0))).isBetween(29.0, 30.0);
  }

  /** The mean of 1 and 5, with the probabilities 3/4 and 1/4, is 2. */
  @Test
  void aStudysOwnNamesNeitherHideTheWeightsNorMakeSets() throws IOException {
    file("scenarios.csv", "weight,probability/1,3/5,1");
    Path study =
        file(
            "study.yaml",
            "problems:/- class: "
                + Sum.class.getName()
                + "/  variables: [{name: run, min: 0, max: 1}, {name: problem, min: 0, max: 1}]"
                + "/  uncertain: [{name: weight}]/  objectives: [{name: a}, {name: b}]"
                + "/  scenarios: {file: scenarios.csv}/robustness: rts(mean)");
    Path designs = file("designs.csv", "run,problem/1,0/0,1");
    String table = Result.of("evaluate", study, designs, "--all-columns").succeeded().out();
    String ranked = command("rank", table, "--study", study).succeeded().out();
    assertThat(Result.column(ranked, "b")).containsExactlyInAnyOrder("2", "3");
    assertThat(Result.column(ranked, "set")).containsOnly("all");
  }

  @Test
  void severalPoliciesAreNotOneDesign() throws IOException {
    command("explain", "rain,cost,policy/1,1,p/2,2,p/1,3,q/2,4,q", "--parameters", "rain")
        .wasRefusedNaming("2 designs");
  }

  /** Returns its first variable, and its second plus the parameter. */
  public static final class Sum implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] design, double[] scenario) {
      return new double[] {design[0], design[1] + scenario[0]};
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design,x,on/p,0.2,False/q,0.4,True/Average,0.3,0.5|all all",
        "x,on/0.2,0/0.4,1/Mean,0.5|all all",
        "number,params_x,params_on,state/0,0.2,False,COMPLETE/1,,,WAITING/2,0.4,True,PRUNED|all all",
        "algorithm,design,x,on/p,d1,0.2,0/q,d1,0.4,1|p q",
      })
  void savedDesignsAreReadLikeOutcomes(String designs, String sets) throws IOException {
    file("scenarios.csv", "u/0");
    Path study =
        file(
            "study.yaml",
            "problems:/- class: "
                + Sum.class.getName()
                + "/  variables: [{name: x, min: 0, max: 1}, {name: 'on', type: binary}]"
                + "/  objectives: [{name: a}, {name: b}]/  scenarios: {file: scenarios.csv}/algorithms: [NSGAII]");
    String out = Result.of("evaluate", study, file("designs.csv", designs)).succeeded().out();
    assertThat(Result.column(out, "set")).containsExactly(sets.split(" "));
    assertThat(Result.column(out, "a")).containsExactly("0.2", "0.4");
    assertThat(Result.column(out, "b")).containsExactly("0", "1");
  }
}
