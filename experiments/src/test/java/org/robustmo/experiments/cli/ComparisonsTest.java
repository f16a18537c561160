package org.robustmo.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tables and figures of a paper, from designs whose hypervolumes are known. */
class ComparisonsTest extends StudyFolder {
  private static final int SEEDS = 5;

  /**
   * Each run is one design (x, 0), whose hypervolume is 1 − x. The x of seed s is start + s / 100.
   */
  private Result compare(String keys, double[]... startsByProblem) throws IOException {
    var csv = new StringBuilder("problem,algorithm,seed,x,y\n");
    List<String> problems = new ArrayList<>();
    for (int p = 0; p < startsByProblem.length; p++) {
      problems.add("{name: p" + p + ", " + ImportedRunsTest.MODEL + "}");
      for (int a = 0; a < 3; a++) {
        for (int seed = 1; seed <= SEEDS; seed++) {
          csv.append(
              "p"
                  + p
                  + ","
                  + "ABC".charAt(a)
                  + ","
                  + seed
                  + ","
                  + (startsByProblem[p][a] + seed / 100.0)
                  + ",0\n");
        }
      }
    }
    Files.writeString(folder.resolve("all.csv"), csv);
    return run(
            "problems: "
                + problems
                + "\nrobustness: rts(worst)\nseeds: "
                + SEEDS
                + "\nalgorithms: [{label: A, designs: all.csv}, {label: B, designs: all.csv}, {label: C, designs: all.csv}]\n"
                + keys,
            "out")
        .succeeded();
  }

  private static String words(Result result) {
    return result.out().replaceAll(" +", " ");
  }

  @Test
  void theTableMarksEachAgainstTheControlWhicheverWayIsBetter() throws IOException {
    Result result =
        compare(
            "control: A\nindicators: [hv, igd+]",
            new double[] {0.3, 0.1, 0.5},
            new double[] {0.2, 0.205, 0.6});

    assertThat(words(result))
        .contains(
            """
        Problem B C A
        p0 0.8700 (0.020) + * 0.4700 (0.020) − 0.6700 (0.020)
        p1 0.7650 (0.020) ≈ 0.3700 (0.020) − 0.7700 (0.020) *
        +/−/≈ 1/0/1 0/2/0 control
        """,
            "too few problems to tell");
    for (String indicator : List.of("hv", "igd-plus")) {
      assertThat(Result.column(read("out/tables/comparison-" + indicator + "-mean.csv"), "B mark"))
          .containsExactly("better", "similar", "\"1 better, 0 worse, 1 similar\"");
      assertThat(
              Result.column(read("out/tables/comparison-" + indicator + "-median.csv"), "A best"))
          .containsExactly("0", "1", "1");
    }
    // A clean sweep of five seeds has p = 2 / 252.
    assertThat(
            Double.parseDouble(
                Result.column(read("out/tables/comparison-hv-mean.csv"), "B p").get(0)))
        .isCloseTo(2 / 252.0, within(1e-12));
    assertThat(read("out/tables/comparison-hv-median.tex"))
        .contains("\\textbf{0.8700} (0.020)\\,$+$");
  }

  @Test
  void meansComeOnRequestAndMarksNeedAControl() throws IOException {
    // The standard deviation of 1 to 5 is the root of 2.5.
    assertThat(
            words(
                compare(
                    "table: mean\nindicators: hv",
                    new double[] {0.3, 0.1, 0.5},
                    new double[] {0.2, 0.2, 0.6})))
        .contains(
            "p1 0.7700 (0.016) * 0.7700 (0.016) * 0.3700 (0.016)\nTimes best 1 2 0",
            "add 'control: LABEL'");
  }

  @Test
  void withEnoughProblemsTheRanksAreTested() throws IOException {
    double[] usual = {0.1, 0.3, 0.5};
    Result result =
        compare(
            "control: A\nindicators: hv",
            usual,
            usual,
            usual,
            usual,
            usual,
            new double[] {0.3, 0.1, 0.5});

    // The rank sums are 7, 11 and 18, so chi-squared is 31 / 3 and F is 31.
    assertThat(result.out())
        .contains(
            "finds that the algorithms differ (p = 0.0017)",
            "chi-squared is 10.33",
            "F(2, 10) is 31 ");
    assertThat(Result.column(read("out/tables/ranks-hv.csv"), "Against the control"))
        .containsExactly("control", "not told apart", "worse");
    assertThat(read("out/figures/critical-difference-hv.svg"))
        .contains("A (1.17)", "B (1.83)", "C (3.00)", "1.35");
  }

  @Test
  void aSweptProblemCountsOnceInTheRanks() throws IOException {
    String swept = "scenarios: {sobol: 4}, sweep: {evaluations: [4, 8, 12]}}";
    String study =
        "problems: [{model: tp1, %s, {model: tp2, %s]\n".formatted(swept, swept)
            + "algorithms: [Random, NSGAII]\npopulation: 4\nseeds: 1\nindicators: hv";

    assertThat(run(study, "out").succeeded().out())
        .contains("on 2 problems", "too few problems to tell");
  }

  @Test
  void anAttainmentSurfaceIsWhereSoManyRunsDominate() throws IOException {
    // Some designs lie beyond this reference.
    run(
            "problems: [{"
                + ImportedRunsTest.MODEL
                + ", reference: [0.8, 0.8]}]\nrobustness: rts(worst)\nalgorithms: [Random]\npopulation: 5\nevaluations: 10\nseeds: 5\nindicators: hv",
            "out")
        .succeeded();
    List<String> sets = Result.column(read("out/designs/shifted.csv"), "set");
    double[] x = numbers("out/designs/shifted.csv", "x");
    double[] y = numbers("out/designs/shifted.csv", "y");
    String file = "out/figures/shifted/attainment.csv";
    List<String> surfaces = Result.column(read(file), "surface");
    double[] f = numbers(file, "x");
    double[] g = numbers(file, "y");

    assertThat(surfaces).contains("best", "median", "worst");
    for (int i = 0; i < f.length; i++) {
      int point = i;
      DoubleFunction<Long> runs =
          slack ->
              IntStream.range(0, x.length)
                  .filter(d -> x[d] + 0.1 <= f[point] + slack && y[d] + 0.1 <= g[point] + slack)
                  .mapToObj(sets::get)
                  .distinct()
                  .count();
      long needed = 1 + 2L * List.of("best", "median", "worst").indexOf(surfaces.get(i));
      assertThat(runs.apply(1e-9)).isGreaterThanOrEqualTo(needed);
      assertThat(runs.apply(-1e-9)).isLessThan(needed);
    }
  }

  @Test
  void aRunReachesATargetAtItsFirstSnapshotThatIsSoGood() throws IOException {
    run(
            "problems: [{model: gmm, scenarios: {sobol: 8}, holdout: {sobol: 16}}]\nalgorithms: [Random]\npopulation: 4\nevaluations: 200\nseeds: 1\nindicators: hv\nsnapshots: holdout\ntarget-levels: [0.7, 1]",
            "out")
        .succeeded();
    List<String> indicators = Result.column(read("out/holdout-curves.csv"), "indicator");
    double[] values = numbers("out/holdout-curves.csv", "median");
    double[] spent = numbers("out/holdout-curves.csv", "simulations");
    double last = values[indicators.lastIndexOf("hv")];

    assertThat(last)
        .isCloseTo(numbers("out/indicators.csv", "value")[1], within(0.01 * last))
        .isNotEqualTo(numbers("out/curves.csv", "median")[indicators.lastIndexOf("hv")]);
    assertThat(numbers("out/targets.csv", "simulations"))
        .containsExactly(
            DoubleStream.of(0.7, 1)
                .map(
                    level ->
                        spent[
                            IntStream.range(0, values.length)
                                .filter(i -> values[i] >= level * last)
                                .findFirst()
                                .orElseThrow()])
                .toArray());
    assertThat(folder.resolve("out/figures/gmm/convergence-hv-holdout-simulations.svg"))
        .content()
        .contains("holdout");
  }

  @Test
  void namesThatLookAlikeAsFileNamesKeepTheirOwnFigures() throws IOException {
    run(
            "problems: [{name: '../a b', "
                + ImportedRunsTest.MODEL
                + "}, {name: 'a/B', "
                + ImportedRunsTest.MODEL
                + "}]\nalgorithms: [{name: Random, label: '=1+1'}, Random]\npopulation: 4\nevaluations: 8\nseeds: 1\nindicators: hv",
            "out")
        .succeeded();

    assertThat(read("out/figures/a-b/attainment-1-plus-1.svg")).contains("../a b");
    assertThat(read("out/figures/a-b-2/attainment.svg")).contains("a/B");
    assertThat(read("out/tables/comparison-hv-mean.csv")).startsWith("problem,'=1+1 mean");
  }
}
