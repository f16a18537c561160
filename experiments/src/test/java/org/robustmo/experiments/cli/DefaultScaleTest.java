package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.value.Scalarisation;

/** A default reference or ideal must not decide a ranking unannounced. */
public class DefaultScaleTest extends StudyFolder {
  /** ZDT1 in ten variables, whose front no random design comes near. */
  public static final class FarFront implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      UncertainProblem.Builder builder =
          UncertainProblem.builder("far").uncertain("u", Distribution.uniform(0, 0.01));
      IntStream.range(0, 10).forEach(i -> builder.variable("x" + i, 0, 1));
      return builder
          .minimise("f")
          .minimise("g")
          .build(
              (x, u) -> {
                double g = 1 + Arrays.stream(x).skip(1).sum();
                return new double[] {x[0] + u[0], g - Math.sqrt(x[0] * g)};
              });
    }
  }

  /** Its front runs from (0, 1) to (1, 0), but random designs all lie near its middle. */
  public static final class WideFront implements Supplier<UncertainProblem<double[]>> {
    @Override
    public UncertainProblem<double[]> get() {
      UncertainProblem.Builder builder =
          UncertainProblem.builder("wide").uncertain("u", Distribution.uniform(0, 0.01));
      IntStream.range(0, 20).forEach(i -> builder.variable("x" + i, 0, 1));
      return builder
          .minimise("f")
          .maximise("g")
          .build(
              (x, u) ->
                  new double[] {
                    Arrays.stream(x).sum() / 20 + u[0], Arrays.stream(x).sum() / 20 - 1
                  });
    }
  }

  private static String study(String problem, String rest) {
    return "problems: [{"
        + problem
        + ", scenarios: {sobol: 4}}]\nrobustness: rts(mean)\npopulation: 20\n"
        + rest.replace("; ", "\n");
  }

  private static String advice(Result result, String key) {
    return Pattern.compile("'(" + key + ": \\[.*?\\])'")
        .matcher(result.succeeded().err())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  /** The fronts' worst values are those of the problems' papers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moea: WFG1_2|2 4",
        "moea: WFG1_3|2 4 6",
        "moea: Srinivas|222.97 2.62",
        "moea: Tanaka|1.04 1.04",
        "moea: Osyczka2|-42 76",
        "moea: DTLZ4_3|1 1 1",
        "jmetal: Srinivas|222.97 2.62",
        "jmetal: Tanaka|1.04 1.04",
        "jmetal: Osyczka2|-42 76",
        "jmetal: WFG1|2 4"
      })
  @Tag("slow")
  void theDefaultReferenceCoversAStockProblemsFront(String problem, String nadir)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("study.yml"), study(problem + ", noise: 'normal(0, 0.001)'", ""));
    Scale scale = Frameworks.readStudy(file, Notes.NONE).problem(null).problem().scale();
    assertThat(
            Arrays.stream(
                scale.gain(Stream.of(nadir.split(" ")).mapToDouble(Double::parseDouble).toArray())))
        .allMatch(gain -> gain > 0);
  }

  @Test
  void aStockProblemsIdealLetsTheBetterSearchWin() throws IOException {
    String rest =
        "algorithms: [NSGAII, Random]; indicators: r2(lp(2)); evaluations: 3000; seeds: 1";
    Result result =
        run(study("moea: ZDT1, noise: 'normal(0, 0.01)', reference: [1.1, 7]", rest), "out")
            .succeeded();
    assertThat(result.out())
        .containsPattern("1 +NSGAII")
        .contains("The ideal comes from a pilot sample");
    assertThat(result.err()).doesNotContain("warning");
  }

  @Test
  void aReferenceThatCutsOffTheFrontGetsAWarningWithValuesThatDoNot() throws IOException {
    String problem = "class: " + WideFront.class.getName();
    String rest = "algorithms: [NSGAII]; indicators: hv; evaluations: 1000; seeds: 1";
    Result result = run(study(problem, rest), "out");
    assertThat(result.err()).contains("cuts off part of the front");
    assertThat(Result.of("report", folder.resolve("out")).err())
        .contains("cuts off part of the front");
    assertThat(
            Result.of("rank", folder.resolve("out"), "--study", folder.resolve("study.yml")).err())
        .contains("State --reference=");

    double[] reference =
        Stream.of(advice(result, "reference").replaceAll(".*\\[|\\]", "").split(","))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(Arrays.stream(numbers("out/designs/wide.csv", "f"))).allMatch(f -> f < reference[0]);
    assertThat(Arrays.stream(numbers("out/designs/wide.csv", "g"))).allMatch(g -> g > reference[1]);
  }

  @Test
  void aBeatenIdealGetsAWarningOnlyWhereItCanChangeARanking() throws IOException {
    String problem = "class: " + FarFront.class.getName() + ", reference: [1.1, 11]";
    String rest = "algorithms: [NSGAII, Random]; evaluations: 2000; seeds: 1; indicators: ";
    assertThat(run(study(problem, rest + "[hv, r2, igd+]"), "sound").succeeded().err())
        .doesNotContain("warning");
    String ideal = advice(run(study(problem, rest + "r2(lp(2))"), "doubted"), "ideal");
    Result stated = run(study(problem + ", " + ideal, rest + "r2(lp(2))"), "stated").succeeded();
    assertThat(stated.out()).containsPattern("1 +NSGAII");
    assertThat(stated.err()).doesNotContain("warning");
  }

  @Test
  void aSearchForOnePreferenceDoesNotMakeTheReferenceSeemTooFar() throws IOException {
    String rest =
        "algorithms: [NSGAII, {name: NSGAII, label: one, preferences: [1, 1]}]; evaluations: 2000; seeds: 1";
    assertThat(run(study("moea: DTLZ2_2, noise: 'normal(0, 0.01)'", rest), "out").succeeded().err())
        .doesNotContain("warning");
  }

  @Test
  @Tag("slow")
  void anIndicatorThatCannotBeWorkedOutIsLeftOutAndNamed() throws IOException {
    String study =
        """
        problems: [{moea: DTLZ2_6, noise: "normal(0, 0.05)", scenarios: {sobol: 4}, reference: [3, 3, 3, 3, 3, 3], ideal: [0, 0, 0, 0, 0, 0]}]
        algorithms: [NSGAII]
        population: 4
        evaluations: 8
        seeds: 1
        """;
    String refusing = "r2(" + Refusing.class.getName() + ")";
    Result result = run(study + "indicators: [" + refusing + ", r2]", "out").succeeded();
    assertThat(result.err()).contains(refusing + " is left out");
    assertThat(Result.column(read("out/indicators.csv"), "indicator")).containsExactly("r2");
    assertThat(run(study + "indicators: " + refusing, "out").succeeded().out())
        .contains("hv under");
    assertThat(
            Result.of(
                    "score",
                    folder.resolve("out"),
                    "--study",
                    folder.resolve("out"),
                    "--indicators",
                    refusing + ",r2")
                .succeeded()
                .out())
        .contains("r2");
    Result.of("score", folder.resolve("out"), "--study", folder.resolve("out"))
        .wasRefusedNaming("cannot work out " + refusing);
  }

  /** Fails as a set of points that is too large does, but at once. */
  public static final class Refusing implements Scalarisation {
    @Override
    public double value(double[] gain, double[] preference, double[] ideal) {
      throw new InvalidInputException("the set is too large");
    }
  }
}
