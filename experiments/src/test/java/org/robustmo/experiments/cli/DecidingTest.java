package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecidingTest extends StudyFolder {
  private static final String TABLE = "design,scenario,a,b\nx,s,1,1\nx,t,3,2\ny,t,2,3\ny,s,0,3\n";

  private Result on(String command, String table, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), table);
    return Result.of(
        Stream.concat(
                Stream.of(command, file, "--reference", "4,4", "--no-scaling", "--format", "csv"),
                Arrays.stream(options))
            .toArray());
  }

  @Test
  void regretMatchesScenariosByNameAndIsBlankIfTheyDiffer() throws IOException {
    assertThat(Result.column(on("rank", TABLE).succeeded().out(), "regret"))
        .containsExactlyInAnyOrder("1", "2");
    String different = TABLE.replace("y,s", "y,u");
    assertThat(Result.column(on("rank", different).succeeded().out(), "regret")).containsOnly("");
    on("front", different, "--statistic", "mean").wasRefusedNaming("same scenarios");
  }

  @Test
  void rankHasItsColumnsInOrder() throws IOException {
    assertThat(on("rank", TABLE, "--satisfy", "A<3", "--top", 1).succeeded().out())
        .startsWith(
            "rank,set,design,value,a,b,satisficing,regret,upper_robust,lower_robust,feasible\n")
        .hasLineCount(2);
    on("rank", TABLE, "--satisfy", "c<3").wasRefusedNaming("unknown objective 'c'");
    on("rank", TABLE, "--satisfy", "a=3").wasRefusedNaming("a=3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--preference|1,0|y", "--preference|0,1|x", "--target|2,3|y", "--target|3,2|x"})
  void oneStatedPreferenceOrTargetPutsItsBestDesignFirst(String option, String value, String best)
      throws IOException {
    assertThat(Result.column(on("rank", TABLE, option, value).succeeded().out(), "design"))
        .startsWith(best);
    on("rank", TABLE, option, value, "--indicators", "hv").wasRefusedNaming("no effect");
  }

  @Test
  void withAStudyRankSimulatesAndShowsTheVariables() throws IOException {
    Path designs = Files.writeString(folder.resolve("d.csv"), "h2_area,angle\n0.25,1\n");
    String out =
        Result.of("rank", designs, "--study", "studies/rocket.yaml", "--format", "csv")
            .succeeded()
            .out();
    assertThat(out).contains("lower_robust,angle,h2_area,feasible\n").endsWith(",1,0.25,true\n");
  }

  @Test
  void columnsThatWorstOfNamesAreNotObjectives() throws IOException {
    String table = "design,a,Wet,b,dry\nx,1,1,1,0\nx,3,1,2,1\n";
    assertThat(
            Result.column(
                on("score", table, "--robustness", "rts(worst-of(wet, dry))").succeeded().out(),
                "value"))
        .startsWith("2");
    assertThat(
            on("front", table, "--statistic", "worst-of(wet, dry)", "--directions", 3)
                .succeeded()
                .out())
        .startsWith("a,b,design\n")
        .endsWith(",\n")
        .hasLineCount(4);
    on("score", table, "--objectives", "a,b", "--robustness", "str(worst-of(wett))")
        .wasRefusedNaming("Did you mean 'Wet'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void everyKindOfRiskWorksInASearchUnderEveryScalarisation(String framework) throws IOException {
    List<String> risks =
        List.of("mean-cvar(0.8, 0.5)", "tv(0.1)", "chi2(0.2)", "kl(0.1)", "worst-of(wet, dry)");
    List<String> searches =
        Stream.concat(
                risks.stream().flatMap(risk -> Stream.of("str(" + risk + ")", "rts(" + risk + ")")),
                Stream.of(
                        "identity",
                        "mvar(0.6)",
                        "dr(tv(0.1))",
                        "dr(worst-of(wet, dry))",
                        "statistic(mean)")
                    .map(risk -> "rts(" + risk + ")"))
            .toList();
    var study =
        new StringBuilder(
            "problems: [{class: "
                + Models.Seasons.class.getName()
                + "}]\npopulation: 4\nevaluations: 8\nseeds: 1\n");
    study.append("robustness: str(worst-of(wet, dry))\nindicators: hv\nalgorithms:\n");
    for (String search : searches) {
      for (String formulation : List.of("", "length", "linear", "chebyshev(0.05)", "lp(2)")) {
        String keys =
            formulation.isEmpty() ? "" : ", preferences: 2, scalarisation: " + formulation;
        study.append(
            String.format(
                "  - {name: NSGAII, label: a%d, search: '%s'%s}%n", study.length(), search, keys));
      }
    }

    run(study.toString(), "out", "--framework", framework).succeeded();

    assertThat(Arrays.stream(numbers("out/indicators.csv", "value")))
        .hasSize(75)
        .allMatch(volume -> volume > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scalarisation: linear|needs 'preferences'",
        "search: str(worst-of(wet))|no weights called 'wet'"
      })
  void aSearchWithoutMeaningIsRefusedBeforeItRuns(String keys, String reason) throws IOException {
    run("problems: [{model: rocket-injector}]\nalgorithms: [{name: NSGAII, " + keys + "}]", "out")
        .wasRefusedNaming("line 2", reason);
  }
}
