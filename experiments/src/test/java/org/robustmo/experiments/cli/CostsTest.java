package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

class CostsTest extends StudyFolder {
  /** Counts its calls by their scenario. Every seventh fails once, and large designs always do. */
  public static final class Counting implements Supplier<UncertainProblem<double[]>> {
    static final List<Double> LOADS = Collections.synchronizedList(new ArrayList<>());

    @Override
    public UncertainProblem<double[]> get() {
      LOADS.clear();
      return UncertainProblem.builder("counting")
          .variable("x", 0, 1)
          .variable("y", 0, 1)
          .uncertain("load", Distribution.uniform(0, 1))
          .minimise("f")
          .minimise("g")
          .build(
              (x, s) -> {
                LOADS.add(s[0]);
                return new double[] {
                  x[0] + s[0],
                  LOADS.size() % 7 == 0 || (x[1] > 0.8 && s[0] > 0.5) ? Double.NaN : x[1] - x[0]
                };
              });
    }
  }

  private static final String COUNTING =
      "class: " + Counting.class.getName() + ", retries: 2, on-failure: infeasible";

  @ParameterizedTest
  @CsvSource({
    "moea, simulations: 300",
    "jmetal, simulations: 300",
    "moea, evaluations: 60",
    "jmetal, evaluations: 60"
  })
  void theCallsThatAreReportedAreThoseThatTheModelSaw(String framework, String budget)
      throws IOException {
    Files.writeString(folder.resolve("fresh.csv"), "load\n-1\n-2\n-3\n");
    String study =
        "framework: "
            + framework
            + "\nproblems: [{"
            + COUNTING
            + ", scenarios: {sobol: 4}, holdout: {file: fresh.csv}}]\n"
            + "algorithms: [NSGAII, RobustEMOA, {name: SPEA2, search: nominal}, {name: NSGAII, label: R, search: resampled(2)},"
            + " {class: "
            + UsersCode.Glancing.class.getName()
            + "}]\npopulation: 10\nseeds: 1\nindicators: hv\n"
            + budget;
    String out = run(study, "out", "--threads", 1).succeeded().out();

    Matcher total =
        Pattern.compile(
                "Model calls: (\\d+) in all \\(pilot (\\d+), search (\\d+), scoring (\\d+), holdout (\\d+)\\)")
            .matcher(out);
    assertThat(total.find()).as(out).isTrue();
    long[] calls =
        IntStream.rangeClosed(1, 5).mapToLong(i -> Long.parseLong(total.group(i))).toArray();
    assertThat(calls).doesNotContain(0);
    assertThat(calls[0])
        .isEqualTo(Counting.LOADS.size())
        .isEqualTo(Arrays.stream(calls).skip(1).sum());
    assertThat(calls[4]).isEqualTo(Counting.LOADS.stream().filter(load -> load < 0).count());
    assertThat(Arrays.stream(numbers("out/runs.csv", "model_calls")).sum())
        .isEqualTo((double) (calls[0] - calls[1]));
    assertThat(Arrays.stream(numbers("out/runs.csv", "simulations")).sum())
        .isEqualTo((double) calls[2]);
    String[] limit = budget.split(": ", -1);
    assertThat(Arrays.stream(numbers("out/runs.csv", limit[0])).max().orElseThrow())
        .isLessThanOrEqualTo(Double.parseDouble(limit[1]));
    assertThat(Result.of("report", folder.resolve("out")).succeeded().out())
        .contains(total.group());
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void anAlgorithmHasItsOwnScenariosAndPopulationAndAProblemItsOwnBudget(String framework)
      throws IOException {
    Files.writeString(folder.resolve("two.csv"), "load\n0\n1\n");
    String model =
        "class: "
            + Models.TinyFront.class.getName()
            + ", reference: [999, -999], ideal: [0, 1], scenarios: {sobol: 8}";
    String study =
        "framework: "
            + framework
            + "\nproblems: [{name: a, "
            + model
            + "}, {name: b, "
            + model
            + ", population: 6, simulations: 960}]\n"
            + "algorithms: [NSGAII, {name: NSGAII, label: few, scenarios: {sobol: 4}, population: 4}, {name: NSGAII, label: file, scenarios: {file: two.csv}},"
            + " {name: RobustEMOA, search: resampled(5)}]\npopulation: 10\nevaluations: 40\nseeds: 1\nindicators: hv\n";
    run(study, "out").succeeded();

    assertThat(numbers("out/runs.csv", "evaluations"))
        .containsExactly(40, 40, 40, 40, 120, 240, 480, 192);
    assertThat(numbers("out/runs.csv", "simulations"))
        .containsExactly(320, 160, 80, 200, 960, 960, 960, 960);
    assertThat(List.of("a/NSGAII", "a/few", "b/NSGAII", "b/few"))
        .map(
            run ->
                read("out/runs/" + run + "/seed-1/run.yaml")
                    .replaceFirst("(?s).*population: '(\\d+)'.*", "$1"))
        .containsExactly("10", "4", "6", "4");
    assertThat(numbers("out/runs/a/few/seed-1/designs.csv", "x")).hasSize(4);
    assertThat(read("out/report.html"))
        .contains("few on b had a population of 4 and a budget of 960 simulations");

    assertThat(run(study, "out").succeeded().err()).contains("Runs to make: 0");
    Files.writeString(folder.resolve("two.csv"), "load\n0\n0.5\n");
    run(study, "out").wasRefusedNaming("the algorithm's scenarios was");
    Result.of("run", folder.resolve("out/study.yaml"), "--out", folder.resolve("again"))
        .succeeded();
    assertThat(read("again/indicators.csv")).isEqualTo(read("out/indicators.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moea: DTLZ2(30, 3)|30",
        "jmetal: DTLZ2(30, 3)|30",
        "jmetal: LZ09F2|30",
        "moea: WFG1(4, 6, 3)|10"
      })
  void aStockProblemTakesItsArguments(String problem, int variables) throws IOException {
    String scale =
        problem.contains("LZ09")
            ? "reference: [9, 9], ideal: [0, 0]"
            : "reference: [9, 9, 9], ideal: [0, 0, 0]";
    run(
            "problems: [{name: p, "
                + problem
                + ", "
                + scale
                + ", noise: 'normal(0, 0.01)', scenarios: {sobol: 2}}]\nalgorithms: [Random]\npopulation: 2\nevaluations: 2\nseeds: 1\nindicators: hv",
            "out")
        .succeeded();
    assertThat(read("out/runs/p/Random/seed-1/designs.csv").lines().findFirst().orElseThrow())
        .endsWith(",x" + variables);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenarios: {sobol: 4, seed: 9}",
        "search: resampled(4)",
        "class: org.robustmo.experiments.cli.UsersCode$Glancing"
      })
  void aRunIsScoredInTheProblemsScenariosEvenIfItSearchedInAsManyOthers(String keys)
      throws IOException {
    run(
            "problems: [{name: p, class: "
                + Models.TinyFront.class.getName()
                + ", noise: 'normal(0, 0.1)', reference: [999, -999], ideal: [0, 1], scenarios: {sobol: 4}}]\n"
                + "algorithms: [{name: NSGAII, "
                + keys
                + "}]\npopulation: 4\nevaluations: 16\nseeds: 1\nindicators: hv\n",
            "out")
        .succeeded();
    String simulatedAfresh =
        Result.of(
                "score",
                folder.resolve("out/designs/p.csv"),
                "--study",
                folder.resolve("study.yml"),
                "--indicators",
                "hv",
                "--format",
                "csv")
            .succeeded()
            .out();

    assertThat(Result.column(read("out/indicators.csv"), "value"))
        .isEqualTo(Result.column(simulatedAfresh, "value"));
  }
}
