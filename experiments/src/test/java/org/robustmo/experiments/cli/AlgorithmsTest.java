package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.experiments.registry.Frameworks;
import org.robustmo.experiments.spec.FrameworkName;
import org.robustmo.search.internal.sequential.Kind;

class AlgorithmsTest extends StudyFolder {
  private static final String ROCKET = "{model: rocket-injector, scenarios: {grid: 2}}";

  /** About one random design in a million is feasible. */
  private static final String NEEDLE =
      "{class: "
          + Models.Needle.class.getName()
          + ", scenarios: {grid: 3}, reference: [2, 2], ideal: [0, 0]}";

  static Stream<Arguments> all() {
    return Arrays.stream(FrameworkName.values())
        .flatMap(
            name ->
                Frameworks.of(name).catalogue().names().stream()
                    .filter(algorithm -> Kind.named(algorithm).isEmpty())
                    .map(algorithm -> Arguments.of(name, algorithm)));
  }

  private static String study(Object framework, String problem, String algorithm, int evaluations) {
    return String.format(
        Locale.ROOT,
        "framework: %s\nproblems: [%s]\nalgorithms: [%s]\npopulation: 20\nevaluations: %d\nseeds: 1\nindicators: hv\nrobustness: rts(mean)\n",
        framework,
        problem,
        algorithm,
        evaluations);
  }

  @ParameterizedTest
  @MethodSource("all")
  @Tag("slow")
  void everyAlgorithmRepeatsAndKeepsToThePopulationAndBudget(
      FrameworkName framework, String algorithm) throws IOException {
    String study =
        study(
            framework,
            ROCKET,
            "{name: " + algorithm + ", label: A}, {name: NSGAII, label: B}",
            200);
    Result result = run(study, "first").succeeded();
    run(study, "second", "--shard", "1/1", "--only", "A").succeeded();

    for (String file : List.of("designs.csv", "search.bin")) {
      String path = "runs/rocket-injector/A/seed-1/" + file;
      assertThat(folder.resolve("second/" + path))
          .hasSameBinaryContentAs(folder.resolve("first/" + path));
    }
    assertThat(Result.column(read("first/runs/rocket-injector/A/seed-1/designs.csv"), "design"))
        .hasSizeBetween(1, 20);
    assertThat(numbers("first/runs.csv", "evaluations")).containsOnly(200);
    assertThat(result.out()).doesNotContain("budgets were not equal");
  }

  @ParameterizedTest
  @CsvSource({
    "moea, NSGAII",
    "moea, SPEA2",
    "moea, GDE3",
    "moea, RobustEMOA",
    "jmetal, RobustEMOA",
    "jmetal, NSGAII",
    "jmetal, NSGAIII",
    "jmetal, SPEA2",
    "jmetal, SMSEMOA",
    "jmetal, GDE3",
    "jmetal, SMPSO",
    "jmetal, MOCell"
  })
  @Tag("slow")
  void aSearchClimbsToFeasibility(String framework, String algorithm) throws IOException {
    run(study(framework, NEEDLE, algorithm, 3000), "out").succeeded();
    assertThat(numbers("out/runs.csv", "feasible")[0]).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({
    "moea, NSGAIII",
    "moea, MOEAD",
    "jmetal, NSGAIII",
    "jmetal, MOEAD",
    "jmetal, PAES",
    "jmetal, PESA2"
  })
  void manyObjectivesDoNotBlowUpThePopulationOrTheGrid(String framework, String algorithm)
      throws IOException {
    run(study(framework, ROCKET, "{name: " + algorithm + ", preferences: 12}", 100), "out")
        .succeeded();
    assertThat(numbers("out/runs.csv", "evaluations")[0]).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moea|" + ROCKET + "|{name: SMS-EMOA, preferences: 8}|stalls",
        "jmetal|" + ROCKET + "|{name: IBEA, preferences: 8}|stalls",
        "moea|" + ROCKET + "|{name: MOEA/D, preferences: 32}|no more than its population",
        "moea|" + ROCKET + "|{name: RVEA, preferences: 1}|at least 2 objectives",
        "moea|{moea: Srinivas, noise: \"normal(0, 1)\"}|IBEA|cannot handle constraints",
        "jmetal|{jmetal: Srinivas, noise: \"normal(0, 1)\"}|MOEAD|cannot handle constraints",
        "moea|{moea: ZDT5}|GDE3|all real",
        "moea|" + ROCKET + "|{name: PAES, preferences: 4}|overflows",
        "jmetal|{jmetal: ZDT5}|SMPSO|all real",
        "jmetal|{moea: ZDT1}|NSGAII|only under its own framework",
        "moea|{jmetal: ZDT1}|NSGAII|only under its own framework",
        "moea|{moea: ZDT9}|NSGAII|unknown MOEA Framework problem 'ZDT9'",
        "jmetal|{jmetal: java.lang.Object}|NSGAII|not a jMetal Problem"
      })
  void aPairingThatCannotWorkIsRefusedBeforeAnythingRuns(
      String framework, String problem, String algorithm, String reason) throws IOException {
    run(study(framework, problem, algorithm, 100), "out").wasRefusedNaming(reason);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void smsEmoaBeatsNsgaIIOnTheHypervolumeThatItSelectsBy(String framework) throws IOException {
    run(study(framework, ROCKET, "SMSEMOA, NSGAII", 600), "out", "--seeds", 11).succeeded();
    double[] volumes = numbers("out/indicators.csv", "value");
    assertThat(Arrays.stream(volumes, 0, 11).sorted().toArray()[5])
        .isGreaterThan(Arrays.stream(volumes, 11, 22).sorted().toArray()[5]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  @Tag("slow")
  void onDebGuptaANominalSearchEndsInTheNarrowWellAndARobustOneInTheBroad(String framework)
      throws IOException {
    run(
            Files.readString(Path.of("studies/deb-gupta.yaml")),
            "out",
            "--framework",
            framework,
            "--seeds",
            3)
        .succeeded();
    double[] x2 = numbers("out/designs/deb-gupta-3.csv", "x2");
    int first =
        Result.column(read("out/designs/deb-gupta-3.csv"), "algorithm").indexOf("NSGA-II RTS");
    assertThat(StatUtils.percentile(x2, 0, first, 50)).isCloseTo(0.85, within(0.02));
    assertThat(StatUtils.percentile(x2, first, x2.length - first, 50))
        .isCloseTo(0.35, within(0.02));
  }
}
