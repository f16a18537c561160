package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a study gets when it leaves keys out. */
class SafeDefaultsTest extends StudyFolder {
  private static final String ONE_SHORT_RUN =
      "algorithms: [NSGAII]\nindicators: [hv]\npopulation: 4\nevaluations: 8\nseeds: 1\n";

  /** A study of one Python function, whose problem has these further lines. */
  private String python(String source, String keys) throws IOException {
    Files.writeString(folder.resolve("m.py"), source);
    return "problems:\n  - python: m.py:f\n    interpreter: "
        + Python.withNumpy()
        + "\n"
        + keys.indent(4);
  }

  private Result evaluate(String study, String designs) throws IOException {
    return Result.of(
            "evaluate",
            Files.writeString(folder.resolve("study.yml"), study),
            Files.writeString(folder.resolve("designs.csv"), designs))
        .succeeded();
  }

  private static double[] values(Result result, String column) {
    return Result.column(result.out(), column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aShaftAtTheLargestSizeFitsHalfTheTime() throws IOException {
    String study =
        python(
            "def f(d): return dict(diameter=d)",
            """
            variables: [{name: d, min: 8, max: 10}]
            noise: normal(0, 0.1)
            objectives: [{name: diameter}]
            scenarios: {sobol: 32}
            """);
    assertThat(Arrays.stream(values(evaluate(study, "d\n10\n"), "diameter")).filter(d -> d <= 10))
        .hasSize(16);
  }

  /**
   * The ratio is within half a per cent where the two errors differ by about 0.02, which is 1 −
   * 0.8² of the time.
   */
  @ParameterizedTest
  @ValueSource(strings = {"python: m.py:f", "command: [PYTHON, m.py, lines]"})
  void resistorsFromAListTakeNoise(String source) throws IOException {
    String study =
        python(
                """
            import sys
            def f(r1, r2, n): return dict(error=abs(r2 / (r1 + r2) - 0.5) * 100)
            if sys.argv[-1] == "lines":
                for line in sys.stdin: print(f(*map(float, line.split()))["error"], flush=True)
            """,
                """
            variables: [{name: r1, values: [1000, 2200]}, {name: r2, values: [1000, 2200]}, {name: n, type: binary}]
            noise: {distribution: "uniform(-0.05, 0.05)", relative: true}
            objectives: [{name: error}]
            scenarios: {sobol: 512}
            """)
            .replaceFirst("python: m.py:f\n.*", source.replace("PYTHON", Python.plain()));
    Result result = evaluate(study, "r1,r2,n\n2200,2200,0\n");
    assertThat(Arrays.stream(values(result, "error")).filter(error -> error <= 0.5).count() / 512.0)
        .isCloseTo(0.36, within(0.02));
    assertThat(result.err()).contains("get no noise: n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void labelsKeepTheTypesThatYamlGivesThem(boolean vectorised) throws IOException {
    String study =
        python(
            """
            def code(value):
                value = value.item() if hasattr(value, "item") else value
                return ["None", "5", "True", "False", "'1.1'", "'1.10'", "'5'", "'auto'", "0.5"].index(repr(value))
            def f(depth, flag, version, case, cap):
                cases = [code(each) for each in case] if hasattr(case, "shape") else code(case)
                return dict(a=code(depth), b=code(flag), c=code(version), d=cases)
            """,
            """
            vectorised: %s
            constants: {cap: None}
            variables: [{name: depth, values: [null, 5]}, {name: flag, values: [True, False]}, {name: version, values: ["1.1", "1.10"]}]
            uncertain: [{name: case, values: [auto, .5]}]
            scenarios: {grid: 2}
            objectives: [{name: a}, {name: b}, {name: c}, {name: d}]
            """
                .formatted(vectorised));
    String designs = "depth,flag,version\nnull,True,1.1\n5,False,1.10\n";
    assertThat(evaluate(study, designs).err()).contains("None is text");

    // A results folder saves them with their types.
    run(study + ONE_SHORT_RUN, "out").succeeded();
    for (Result result :
        List.of(
            evaluate(study, designs),
            Result.of("evaluate", folder.resolve("out/study.yaml"), folder.resolve("designs.csv"))
                .succeeded())) {
      assertThat(values(result, "a")).containsExactly(0, 0, 1, 1);
      assertThat(values(result, "b")).containsExactly(2, 2, 3, 3);
      assertThat(values(result, "c")).containsExactly(4, 4, 5, 5);
      assertThat(values(result, "d")).containsExactly(7, 8, 7, 8);
    }
    run(study.replace("[null, 5]", "[null, '5']") + ONE_SHORT_RUN, "out")
        .wasRefusedNaming("different study");
  }

  private static final String ECHO_NUMBER =
      "def f(x, u, scenario): return dict(u=u, number=scenario + x)";
  private static final String NUMBERED =
      """
      scenario-index: true
      variables: [{name: x, min: 0, max: 0}]
      objectives: [{name: u}, {name: number}]
      reference: [2, 2e9]
      ideal: [0, 0]
      """;

  @Test
  void aHoldoutFileIsNumberedOnFromTheSearchScenarios() throws IOException {
    Files.writeString(folder.resolve("search.csv"), "u\n0.1\n0.2\n0.4\n");
    Files.writeString(folder.resolve("fresh.csv"), "u\n0.3\n0.5\n");
    String study =
        python(ECHO_NUMBER, NUMBERED + "scenarios: {file: search.csv}\nholdout: {file: fresh.csv}");
    assertThat(values(evaluate(study, "x\n0\n"), "number")).containsExactly(1, 2, 3);
    for (Object scenarios : List.of("holdout", folder.resolve("fresh.csv"))) {
      Result fresh =
          Result.of(
                  "evaluate",
                  folder.resolve("study.yml"),
                  folder.resolve("designs.csv"),
                  "--scenarios",
                  scenarios)
              .succeeded();
      assertThat(values(fresh, "number")).containsExactly(4, 5);
      assertThat(fresh.err()).doesNotContain("warning");
    }
  }

  /** There is one design, so its risks tell the scenarios and their numbers. */
  @Test
  void withAHoldoutEachSeedHasItsOwnScenariosAlikeForAllAlgorithms() throws IOException {
    String study =
        python(
                ECHO_NUMBER,
                NUMBERED
                    + "uncertain: [{name: u, distribution: 'uniform(0, 1)'}]\nscenarios: {random: 4}\nholdout: {random: 4}")
            + "robustness: rts(mean)\nalgorithms: [NSGAII, Random]\nindicators: [hv]\npopulation: 2\nevaluations: 2\nseeds: 3\n";
    run(study, "afresh").succeeded();
    for (String column : List.of("u", "number")) {
      double[] means = numbers("afresh/designs/m.csv", column);
      assertThat(Arrays.copyOf(means, 3))
          .doesNotHaveDuplicates()
          .containsExactly(Arrays.copyOfRange(means, 3, 6));
    }
    assertThat(Result.column(read("afresh/targets.csv"), "simulations"))
        .as("every run has the best design of its own draw")
        .hasSize(18)
        .doesNotContain("");
    assertThat(
            Result.of("run", folder.resolve("afresh/study.yaml"), "--out", folder.resolve("afresh"))
                .succeeded()
                .err())
        .contains("Runs to make: 0");

    run(study.replace("scenarios: {random: 4}", "scenarios: {random: 4, seed: 1}"), "stated")
        .succeeded();
    assertThat(numbers("stated/designs/m.csv", "u"))
        .containsOnly(numbers("afresh/designs/m.csv", "u")[0]);
    assertThat(run(study, "stated").succeeded().err())
        .contains("keeps 'scenarios: seed: 1'", "Runs to make: 0");
  }

  @Test
  void anAlgorithmsOwnScenariosAreDrawnAfreshToo() throws IOException {
    String study =
        python(
                "def f(x, u): return dict(cost=(x - u) ** 2)",
                """
            variables: [{name: x, min: 0, max: 1}]
            uncertain: [{name: u, distribution: 'uniform(0, 1)'}]
            objectives: [{name: cost}]
            reference: [2]
            ideal: [0]
            scenarios: {sobol: 2}
            holdout: {sobol: 2}
            """)
            + "algorithms: [{name: NSGAII, scenarios: {random: 1}}]\nindicators: [hv]\npopulation: 4\nevaluations: 160\nseeds: 4\nsnapshots: false\n";
    run(study, "afresh").succeeded();
    run(study.replace("{random: 1}", "{random: 1, seed: 1}"), "stated").succeeded();

    // Each search ends at the one value of u that it saw.
    assertThat(spread(numbers("afresh/designs/m.csv", "x")))
        .isGreaterThan(5 * spread(numbers("stated/designs/m.csv", "x")));
  }

  private static double spread(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  private String crashing(String where, String rule, String further) throws IOException {
    return python(
        "def f(x, y, u):\n    if "
            + where
            + ": raise RuntimeError('diverged')\n    return dict(a=x + y * y + 10 * u * u, b=1 - x ** .5 + (y - .3 * u) ** 2)",
        """
        variables: [{name: x, min: 0, max: 1}, {name: y, min: 0, max: 1}]
        uncertain: [{name: u, distribution: "uniform(0, 1)"}]
        objectives: [{name: a}, {name: b}]
        scenarios: {sobol: 8}
        ideal: [0, 0]
        on-failure: %s
        %s
        """
            .formatted(rule, further));
  }

  /**
   * Three of the eight scenarios fail where y is above a half. They are those whose outcomes are
   * worse than the reference.
   */
  @ParameterizedTest
  @ValueSource(strings = {"NSGAII", "RobustEMOA", "RacingEMOA"})
  void aCrashNeverPays(String algorithm) throws IOException {
    run(
            crashing("y > .5 and u > .6", "penalise", "reference: [4, 3]")
                + "robustness: rts(mean)\nalgorithms: ["
                + algorithm
                + "]\nindicators: [hv]\npopulation: 10\nsimulations: 800\nseeds: 1\n",
            "out")
        .succeeded();
    Result best =
        Result.of("rank", folder.resolve("out"), "--top", 3, "--format", "csv").succeeded();
    assertThat(Arrays.stream(values(best, "y"))).hasSize(3).allMatch(y -> y <= 0.5);
  }

  @Test
  void crashesInTheHoldoutAreNotCalledOverfitting() throws IOException {
    Result result =
        run(
                crashing("u > .97", "penalise", "reference: [13, 3]\nholdout: {sobol: 64}")
                    + ONE_SHORT_RUN,
                "out")
            .succeeded();
    assertThat(result.err()).contains("failed in the holdout").doesNotContain("overfit");
  }

  /**
   * One of eight Sobol points lies in each eighth of the range, so the worst u that is left lies
   * from 6/8 to 7/8.
   */
  @ParameterizedTest
  @ValueSource(strings = {"NSGAII", "RobustEMOA", "RacingEMOA", "RTEA"})
  void aSkippedScenarioIsLeftOutOfTheStoredRisks(String algorithm) throws IOException {
    String study =
        crashing("u > .875", "skip", "reference: [13, 3]")
            + "robustness: rts(worst)\n"
            + ONE_SHORT_RUN
                .replace("NSGAII", algorithm)
                .replace("evaluations: 8", "simulations: 200");
    run(study, "out").succeeded();
    assertThat(Result.column(read("out/designs/m.csv"), "feasible")).containsOnly("true");
    double[] x = numbers("out/designs/m.csv", "x");
    double[] y = numbers("out/designs/m.csv", "y");
    assertThat(numbers("out/designs/m.csv", "a")[0] - x[0] - y[0] * y[0])
        .isBetween(10 * 0.75 * 0.75, 10 * 0.875 * 0.875);

    run(study.replace("rts(worst)", "per-scenario(mean)"), "sets")
        .wasRefusedNaming("none can be skipped");
  }

  @Tag("slow")
  @Test
  void designsOnAConstraintsEdgeSurviveTheHoldout() throws IOException {
    run(
            """
            problems: [{moea: Osyczka2, noise: "normal(0, 0.05)", holdout: {sobol: 1024}, reference: [0, 80]}]
            algorithms: [RacingEMOA]
            population: 40
            simulations: 32000
            seeds: 3
            indicators: [hv]
            snapshots: false
            """,
            "out")
        .succeeded();
    // Each run has a row for the search scenarios, and then one for the holdout.
    double[] scores = numbers("out/indicators.csv", "value");
    assertThat(Arrays.stream(new double[] {scores[1], scores[3], scores[5]}).sorted().toArray()[1])
        .isGreaterThan(10_500);
  }

  /** With shared errors, one sample of each design scores the noise-free 0.85. */
  @Tag("slow")
  @Test
  void outputNoiseDoesNotCancel() throws IOException {
    String study =
        """
        problems: [{moea: ZDT1(10), output-noise: NOISE, reference: [1.1, 1.1], ideal: [0, 0], scenarios: {random: 64}, holdout: {grid: 1}}]
        robustness: rts(mean)
        algorithms: [{name: NSGAII, scenarios: {random: 1}}]
        indicators: [hv]
        population: 20
        simulations: 4000
        snapshots: false
        seeds: 1
        """;
    run(study.replace("NOISE", "'normal(0, 1)'"), "independent").succeeded();
    run(study.replace("NOISE", "{distribution: 'normal(0, 1)', shared: true}"), "shared")
        .succeeded();
    assertThat(numbers("independent/indicators.csv", "value")[1]).isLessThan(0.2);
    assertThat(numbers("shared/indicators.csv", "value")[1]).isGreaterThan(0.8);
  }
}
