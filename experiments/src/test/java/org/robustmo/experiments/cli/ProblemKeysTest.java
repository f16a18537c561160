package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.spi.ProblemFactory;

class ProblemKeysTest extends StudyFolder {
  private static final String REST =
      "algorithms: NSGAII\npopulation: 10\nevaluations: 50\nseeds: 1\nindicators: hv\n";

  static Stream<String> problems() {
    return Stream.of(
        "{moea: DTLZ2_2, noise: 'normal(0, 0.05)', scenarios: {sobol: 4}}",
        "{moea: ZDT5}",
        "{jmetal: ZDT5}",
        "{jmetal: 'DTLZ2(3, 2)', uncertain: {name: x3, distribution: 'beta(2, 2)'}, noise: {covariance: [[1e-4, 1e-4], [1e-4, 2e-4]], bounds: reflect}}",
        "{jmetal: org.uma.jmetal.problem.multiobjective.Srinivas, noise: {distribution: [normal(0, 0.01), uniform(0, 0)], relative: true}, constraints: {name: c1, holds: mean}}",
        "{model: rocket-injector, uncertain: {name: o2_area, distribution: 'triangular(0, 0.2, 1)'}, constraints: {name: tip_temperature, max: 1, holds: chance(0.9)}}",
        "{class: "
            + Models.Bare.class.getName()
            + ", variables: {name: x, min: 0, max: 1}, uncertain: {name: u, distribution: 'uniform(0, 1)'},"
            + " objectives: [{name: cost}, {name: yield, sense: max}], constraints: {name: stress, max: 1.5}}");
  }

  @ParameterizedTest
  @MethodSource("problems")
  @Tag("slow")
  void theSavedStudyIsTheSameStudyAndTheSavedDesignsGiveTheSameScore(String problem)
      throws IOException {
    run("problems: [" + problem.replaceFirst("\\{", "{name: p, ") + "]\n" + REST, "out")
        .succeeded();
    String scores = read("out/indicators.csv");

    assertThat(run(read("out/study.yaml"), "out").succeeded().err()).contains("Runs to make: 0");
    Result scored =
        Result.of(
            "score",
            folder.resolve("out/designs/p.csv"),
            "--study",
            folder.resolve("out/study.yaml"),
            "--format",
            "csv");

    assertThat(read("out/indicators.csv")).isEqualTo(scores);
    assertThat(Double.parseDouble(Result.column(scored.succeeded().out(), "value").get(0)))
        .isPositive()
        .isCloseTo(numbers("out/indicators.csv", "value")[0], withinPercentage(1e-9));
  }

  @Test
  void aDesignThatBreaksItsConstraintOnTheHoldoutAddsNothingThere() throws IOException {
    // The one search scenario has u = 0.5; the holdout has u = 1, where no design is feasible.
    String problem =
        "{class: "
            + Models.Bare.class.getName()
            + ", variables: {name: x, min: 0, max: 1}, uncertain: {name: u, distribution: 'uniform(0, 1)'},"
            + " objectives: [{name: cost}, {name: yield, sense: max}], constraints: {name: stress, max: 0.9}, scenarios: {grid: 1}, holdout: {grid: 2}}";
    Result result = run("problems: [" + problem + "]\n" + REST, "out").succeeded();

    assertThat(numbers("out/indicators.csv", "value")[0]).isPositive();
    assertThat(numbers("out/indicators.csv", "value")[1]).isZero();
    assertThat(Result.column(read("out/designs/Bare.csv"), "feasible")).containsOnly("false");
    assertThat(result.err()).contains("no feasible design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{moea: ZDT5, noise: 'normal(0, 1)'}|real variables",
        "{moea: ZDT1, noise: 'normal(0)'}|normal(MEAN, SD)",
        "{moea: ZDT1, model: rocket-injector}|exactly one of",
        "{moea: ZDT1, uncertain: {name: y1, distribution: 'normal(0, 1)'}}|unknown variable 'y1'",
        "{moea: Srinivas, constraints: {name: c1, max: 3}}|give only 'holds'",
        "{model: rocket-injector, constraints: {name: tip_temperature, max: 1, holds: chance(95)}}|95",
        "{model: rocket-injector, variables: []}|supplies its own variables",
        "{class: java.lang.Object}|must implement",
        "{class: no.Such}|no class 'no.Such'"
      })
  void aBadProblemIsRefusedWithItsLine(String problem, String cause) throws IOException {
    run("problems: [" + problem + "]\n" + REST, "out").wasRefusedNaming("line 1", cause);
  }

  @Test
  void moeaFrameworkFindsAStudyByItsPath() throws IOException {
    Path file =
        Files.copy(
            Path.of("studies/noisy-dtlz2.yaml"),
            Files.createDirectory(folder.resolve("a (b, c)")).resolve("noisy.yaml"));
    String name = "Robust(" + file + ")";
    var problem = (org.robustmo.moea.RobustProblem) ProblemFactory.getInstance().getProblem(name);
    assertThat(problem.getName()).isEqualTo(name);
    assertThat(problem.robustness()).hasToString("str(var(0.9))");
    assertThat(problem.uncertainProblem().scenarios().size()).isEqualTo(64);
  }
}
