package org.robustmo.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

/** A default scale leaves outliers out, and nothing else. */
class OutlierScaleTest {
  private static final List<Objective> TWO =
      List.of(Objective.minimise("f"), Objective.minimise("g"));

  private static List<Outcomes> designs(int count, long seed, Function<Random, double[]> point) {
    var random = new Random(seed);
    return Stream.generate(() -> Outcomes.of(point.apply(random))).limit(count).toList();
  }

  private static List<Outcomes> points(String text) {
    return Stream.of(text.split(";"))
        .map(
            design ->
                Outcomes.of(
                    Stream.of(design.split("/"))
                        .map(
                            row ->
                                Stream.of(row.trim().split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                        .toArray(double[][]::new)))
        .toList();
  }

  /** The scale of all the designs is the plain rule's for the ordinary ones. */
  private static void assertScale(List<Outcomes> all, List<Outcomes> ordinary) {
    Scale scale = Scale.fit(TWO, null, null, all);
    for (int m = 0; m < 2; m++) {
      int objective = m;
      var range =
          ordinary.stream()
              .flatMapToDouble(each -> Arrays.stream(each.column(objective)))
              .summaryStatistics();
      assertThat(scale.ideal()[m]).isEqualTo(range.getMin());
      assertThat(scale.reference()[m])
          .isEqualTo(range.getMax() + 0.1 * (range.getMax() - range.getMin()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1e20, 1",
    "1e20, 62",
    "1e6, 1",
    "1e6, 32",
    "1e6, 60",
    "9999, 1",
    "9999, 50",
    "999, 50",
    "-9999, 5",
    "-1e30, 40",
    "1.7976931348623157e308, 20",
    "2147483647, 20",
    "5e5, 50"
  })
  void anyShareOfPenaltiesIsLeftOut(double penalty, int count) {
    List<Outcomes> ordinary = designs(64 - count, 1, random -> random.doubles(2, 1, 13).toArray());
    List<Outcomes> all = new ArrayList<>(ordinary);
    all.addAll(designs(count, 2, random -> new double[] {penalty, penalty}));
    assertScale(all, ordinary);
  }

  @Test
  void penaltiesMayDifferOrHaveResultsAddedToThem() {
    List<Outcomes> ordinary = designs(20, 1, random -> random.doubles(2, 1, 13).toArray());
    for (Function<Random, double[]> penalty :
        List.<Function<Random, double[]>>of(
            random -> random.doubles(2, 1e6, 1e6 + 13).toArray(),
            random -> random.doubles(2, 1e5, 1e8).toArray(),
            random -> new double[] {random.nextBoolean() ? 9999 : 1e20, 1e20})) {
      List<Outcomes> all = new ArrayList<>(ordinary);
      all.addAll(designs(44, 2, penalty));
      assertScale(all, ordinary);
    }
  }

  @Test
  void aPenaltyInOneObjectiveOrOneScenarioLeavesTheDesignsOtherValuesIn() {
    assertScale(
        points("1 9999; 2 5 / 3 1e20; 4 3; 6 1 / 7 2"), points("1 5; 2 5 / 3 5; 4 3; 6 1 / 7 2"));
    assertScale(points("1 5 / 1e20 1e20; 2 4 / 1e20 1e20"), points("1 5; 2 4"));
  }

  @Test
  void aMaximisedObjectivesPenaltyIsNegative() {
    Scale scale =
        Scale.fit(
            List.of(Objective.minimise("f"), Objective.maximise("g")),
            null,
            null,
            points("0 -1e6; 1 10; 2 20; 10 30"));
    assertThat(scale.reference()).containsExactly(11, 8);
    assertThat(scale.ideal()).containsExactly(0, 30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1000; 10 100; 100 10; 1000 1",
        "1 9; 2 8; 3 7; 5000 1; 5000 2",
        "1.000 9 / 1.001 9 / 1.002 9; 500 1 / 500.1 1",
        "0 9; 1e-12 8; 2e-12 7; 3e-12 6; 4e6 2; 7e6 1",
        "1 1 / 1 1e6; 2 2 / 2 1e6; 3 0 / 3 1e6; 4 3 / 4 1e6",
        "1e18 3; 2e19 2; 1e20 1",
        "0 1e20; 1 0.9e20; 2 0.5e20"
      })
  void aJumpThatIsPartOfTheProblemIsKept(String table) {
    assertScale(points(table), points(table));
  }

  @Test
  void ordinarySamplesKeepThePlainRule() {
    List<Function<Random, double[]>> kinds =
        List.of(
            random -> new double[] {random.nextGaussian(), 1e4 * random.nextDouble()},
            random ->
                new double[] {
                  Math.exp(random.nextGaussian()), 1e3 * Math.exp(random.nextGaussian())
                },
            random -> {
              double x = random.nextDouble();
              return new double[] {x * x, (1 - x) * (1 - x)};
            },
            random -> {
              double height = random.nextDouble(); // A cost, against a chance of 1e-12 to 1.
              return new double[] {height, Math.pow(1e-12, height)};
            });
    for (int seed = 0; seed < 200; seed++) {
      for (Function<Random, double[]> kind : kinds) {
        List<Outcomes> sample = designs(seed % 2 == 0 ? 64 : 500, seed, kind);
        assertScale(sample, sample);
      }
    }
  }

  /** The front runs from (1, 2) to (2, 1), and a second variable multiplies both by up to 1e12. */
  @Test
  void aPilotSampleThatSpansManyOrdersOfMagnitudeGivesAScaleNearItsBestDesigns() {
    UncertainProblem<double[]> problem =
        UncertainProblem.builder("steep")
            .variable("x", 0, 1)
            .variable("excess", 0, 12)
            .uncertain("u", Distribution.uniform(0, 0.1))
            .minimise("f")
            .minimise("g")
            .build(
                (x, u) ->
                    new double[] {
                      (1 + x[0] + u[0]) * Math.pow(10, x[1]), (2 - x[0] + u[0]) * Math.pow(10, x[1])
                    });
    // The best eighth of the designs reaches about 10^1.5 times the front, and 20 times that
    // counts.
    assertThat(Arrays.stream(problem.scale().reference())).allMatch(end -> end > 2.1 && end < 1e4);
  }

  @Test
  void someDesignIsAlwaysInsideTheReference() {
    for (int seed = 0; seed < 500; seed++) {
      int count = 2 + seed % 4;
      List<Objective> objectives =
          IntStream.range(0, count).mapToObj(m -> Objective.minimise("f" + m)).toList();
      List<Outcomes> sample =
          designs(
              4 + seed % 61,
              seed,
              random -> random.doubles(count, -3, 9).map(power -> Math.pow(10, power)).toArray());
      Scale scale = Scale.fit(objectives, null, null, sample);
      assertThat(sample)
          .as("seed %d", seed)
          .anyMatch(each -> Arrays.stream(scale.gains(each).row(0)).allMatch(gain -> gain > 0));
    }
  }

  @Test
  void ordinaryValuesKeepTheirDigitsBesideAPenalty() {
    Scale scale = Scale.fit(TWO, null, null, points("1.5 4; 4 1; 1e20 1e20; 9 9"));
    assertThat(scale.point(scale.gain(new double[] {2, 4.5})))
        .containsExactly(new double[] {2, 4.5}, within(1e-14));
  }
}
