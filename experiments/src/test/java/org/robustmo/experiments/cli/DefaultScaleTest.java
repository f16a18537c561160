package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.registry.Studies;
import org.robustmo.experiments.run.OpenModels;
import org.robustmo.experiments.run.Pilot;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.Simulator;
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

  /** Its front runs from (0, 2) to (2, 0), but the solver gives up on most of the designs. */
  public static final class Bowl implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] penalty) {
      return x[0] < -0.2 || x[1] < -0.2
          ? new double[] {penalty[0], penalty[0]}
          : new double[] {
            (x[0] - 1) * (x[0] - 1) + x[1] * x[1], x[0] * x[0] + (x[1] - 1) * (x[1] - 1)
          };
    }
  }

  /** Its front is f + g = 2, but random designs have an f that is millions of times as large. */
  public static final class Steep implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] u) {
      double excess = Arrays.stream(x).skip(1).map(each -> Math.max(0, each - 0.3)).sum();
      return new double[] {1 + x[0] + u[0] + 1e7 * excess, 1 - x[0]};
    }
  }

  /** The designs of the one part are the cheapest, but their other objective is a penalty. */
  public static final class CheapFailures implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] u) {
      return new double[] {x[0] + u[0], x[0] < 0.3 ? 1e20 : 1 - x[0] + x[1]};
    }
  }

  /** A dike's cost and its expected loss, each of which spans many orders of magnitude. */
  public static final class Dike implements Simulator<double[]> {
    @Override
    public double[] simulate(double[] x, double[] u) {
      double height = Arrays.stream(x).sum();
      return new double[] {100 * Math.exp(height / 2), 1e12 * (1 + u[0]) * Math.exp(-10 * height)};
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"moea", "jmetal"})
  void aPopulationStaysOutOfTheTailsThatTheScaleLeavesOut(String framework) throws IOException {
    String problem = own(Dike.class, "min: 0, max: 10, size: 4", "uniform(0, 0.01)");
    String rest = "algorithms: [NSGAII]; indicators: hv; evaluations: 1000; seeds: 1; framework: ";
    run(study(problem, rest + framework), "out").succeeded();

    double[] reference = saved("out", "reference");
    // A lead of the whole scale in one objective makes up for about ten scales in the other.
    assertThat(Arrays.stream(numbers("out/designs/Dike.csv", "f")))
        .allMatch(cost -> cost < 20 * reference[0]);
    assertThat(Arrays.stream(numbers("out/designs/Dike.csv", "g")))
        .allMatch(loss -> loss < 20 * reference[1]);
    assertThat(numbers("out/indicators.csv", "value")[0])
        .isGreaterThan(0.9 * reference[0] * reference[1]);
  }

  private static String own(Class<?> model, String variables, String distribution) {
    return "class: %s, variables: [{name: x, %s}], objectives: [{name: f}, {name: g}], uncertain: [{name: u, distribution: '%s'}]"
        .formatted(model.getName(), variables, distribution);
  }

  private double[] saved(String out, String key) throws IOException {
    return Stream.of(
            read(out + "/study.yaml").split(key + ": \\[", -1)[1].split("]", -1)[0].split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e20", "1e6", "9999"})
  void penaltiesSpoilNeitherThePilotSamplesScaleNorTheSearch(String penalty) throws IOException {
    String problem = own(Bowl.class, "min: -2, max: 2, size: 2", "discrete(" + penalty + ")");
    String rest = "algorithms: [NSGAII, RobustEMOA]; indicators: hv; evaluations: 600; seeds: 1";
    assertThat(run(study(problem, rest), "out").succeeded().err()).doesNotContain("warning");

    // No true outcome is above 5.44. The front is sqrt(f) + sqrt(g) = sqrt(2), with 2/3 below it.
    double[] reference = saved("out", "reference");
    assertThat(Arrays.stream(reference)).allMatch(end -> end > 2 && end < 6);
    double most = reference[0] * reference[1] - 2.0 / 3;
    assertThat(Arrays.stream(numbers("out/indicators.csv", "value")))
        .allMatch(volume -> volume > 0.97 * most && volume < most);
  }

  @Test
  void aPenaltyOnTheFrontFoundIsNoReasonToWidenTheReference() throws IOException {
    String problem = own(CheapFailures.class, "min: 0, max: 1, size: 2", "uniform(0, 0.01)");
    String rest = "algorithms: [NSGAII]; indicators: hv; evaluations: 400; seeds: 1";
    assertThat(run(study(problem, rest), "out").succeeded().err()).doesNotContain("warning");
    assertThat(saved("out", "reference")[1]).isBetween(0.7, 1.87);
  }

  @Test
  void aScaleThatDwarfsOneObjectiveGetsAWarningWithValuesThatSuitTheFront() throws IOException {
    String problem = own(Steep.class, "min: 0, max: 1, size: 9", "uniform(0, 0.01)");
    String rest = "algorithms: [NSGAII]; indicators: hv; evaluations: 3000; seeds: 1";
    Result result = run(study(problem, rest), "out");
    assertThat(result.err()).contains("dwarfs");

    String advised = problem + ", " + advice(result, "reference") + ", " + advice(result, "ideal");
    assertThat(run(study(advised, rest), "advised").succeeded().err()).doesNotContain("warning");
    assertThat(saved("advised", "reference")[0]).isBetween(2.0, 10.0);
  }

  @Test
  void aTablesPenaltyLeavesTheOtherDesignsTheirValues() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("outcomes.csv"),
            "design,f,g\na,1.5,4\na,2.5,5\nb,4,1\nb,5,2\nc,1e20,1.7e308\nc,9,9\nd,8,8\nd,9,9\n");
    Result result =
        Result.of("rank", table, "--robustness", "rts(mean)", "--format", "csv").succeeded();

    assertThat(result.err()).contains("'f' reaches 1.0E20");
    assertThat(Result.column(result.out(), "design")).containsExactly("b", "a", "d", "c");
    assertThat(
            Result.column(result.out(), "f").stream()
                .limit(3)
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {4.5, 2, 8.5}, within(1e-12));
    // From the reference (9.75, 9.8), b covers 5.25 × 8.3, and a adds 2.5 × 5.3.
    assertThat(Double.parseDouble(Result.column(result.out(), "value").get(1)))
        .isCloseTo(56.825, within(1e-9));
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
    Scale scale =
        Pilot.run(Studies.read(file, Notes.NONE), OpenModels.withoutJournals())
            .problem(null)
            .problem()
            .scale();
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
