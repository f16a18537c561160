package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustmo.Plain;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

class ScorerTest {
  private static final List<Indicator> ALL =
      List.of(Indicator.hypervolume(), Indicator.r2(), Indicator.igd(), Indicator.igdPlus());

  private static Scorer scorer(int objectives, String robustness) {
    return Scorer.of(Plain.identity(objectives), Robustness.parse(robustness));
  }

  private static double[] point(double... values) {
    return values;
  }

  @Property(seed = "6", tries = 300)
  void aFrontOfBoxesHasItsExactVolume(@ForAll long seed) {
    var random = new Random(seed);
    int objectives = 1 + random.nextInt(7);
    List<Plain.Design> designs = Plain.designs(random, objectives);
    for (String robustness : List.of("rts(cvar(0.6))", "str(worst)")) {
      String risk = robustness.substring(4, robustness.length() - 1);
      double expected =
          Plain.volume(designs.stream().map(design -> Plain.riskVector(risk, design)).toList());
      Score score =
          scorer(objectives, robustness).score(Indicator.hypervolume(), Plain.outcomes(designs));
      assertThat(score.value()).isCloseTo(expected, within(1e-10));
      assertThat(score.error()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1", "3, 0.1", "4, 1", "5, 1", "6, 1"})
  @Tag("slow")
  void theEstimateMeetsItsAimOnAFrontOfKnownVolume(int objectives, double percent) {
    var random = new Random(objectives);
    List<double[]> corners =
        Stream.generate(() -> random.doubles(objectives, 0.2, 1).toArray()).limit(8).toList();
    // Two equal scenarios hide from the scorer that each design is one box.
    List<Outcomes> designs = corners.stream().map(corner -> Outcomes.of(corner, corner)).toList();

    Score score = scorer(objectives, "str(mean)").score(Indicator.hypervolume(), designs);

    assertThat(score.value()).isCloseTo(Plain.volume(corners), withinPercentage(percent));
    assertThat(score.value()).isCloseTo(Plain.volume(corners), within(5 * score.error()));
    assertThat(score.warnings()).isEmpty();
  }

  @Test
  void r2OfOnePointIsItsMeanLengthOverTheQuarterCircle() {
    // The mean of 1 / cos over [0, π/4].
    double expected = 4 / Math.PI * Math.log(1 + Math.sqrt(2));
    assertThat(
            scorer(2, "rts(mean)").score(Indicator.r2(), List.of(Outcomes.of(point(1, 1)))).value())
        .isCloseTo(expected, within(1e-5));
  }

  @Property(seed = "7", tries = 60)
  void addingADesignNeverWorsensAScoreAndThreadsChangeNothing(@ForAll long seed) {
    var random = new Random(seed);
    List<Outcomes> designs = Plain.outcomes(Plain.designs(random, 3));
    List<List<Outcomes>> sets =
        IntStream.rangeClosed(0, designs.size())
            .mapToObj(size -> designs.subList(0, size))
            .toList();
    Scorer scorer =
        scorer(3, random.nextBoolean() ? "str(cvar(0.8))" : "str(var(0.6))").withDirections(512);

    List<List<Score>> scores = scorer.compare(ALL, sets);

    assertThat(scorer.withExecutor(Runnable::run).compare(ALL, sets)).isEqualTo(scores);
    for (int size = 1; size < sets.size(); size++) {
      for (int i = 0; i < ALL.size(); i++) {
        double gain = scores.get(size).get(i).value() - scores.get(size - 1).get(i).value();
        assertThat(ALL.get(i).higherIsBetter() ? gain : -gain).isGreaterThan(-1e-12);
      }
    }
  }

  @Test
  void aSetWithNoFeasibleDesignHasTheWorstScores() {
    List<Outcomes> set = List.of(Outcomes.of(point(1, 1)).asInfeasible());
    assertThat(scorer(2, "str(mean)").compare(ALL, List.of(set)).get(0))
        .extracting(Score::value)
        .containsExactly(0.0, 0.0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Test
  void defaultTargetsUnderRtsAreTheUndominatedPointsOfAllTheSets() {
    Outcomes left = Outcomes.of(point(0.2, 0.8));
    Outcomes right = Outcomes.of(point(0.5, 0.4));
    Outcomes dominated = Outcomes.of(point(0.1, 0.1));

    List<List<Score>> scores =
        scorer(2, "rts(mean)")
            .compare(
                List.of(Indicator.igd()), List.of(List.of(left, right, dominated), List.of(left)));

    assertThat(scores.get(0).get(0).value()).isZero();
    assertThat(scores.get(1).get(0).value()).isCloseTo(0.5 / 2, within(1e-12));
  }

  @Test
  void plainIgdUnderStrDoesNotRewardAWorseDesign() {
    Outcomes steady = Outcomes.of(point(0.5, 0.5), point(0.5, 0.5));
    Outcomes sometimesBetter = Outcomes.of(point(0.5, 0.5), point(0.9, 0.9));

    List<List<Score>> scores =
        scorer(2, "str(mean)")
            .compare(List.of(Indicator.igd()), List.of(List.of(steady), List.of(sometimesBetter)));

    assertThat(scores.get(0).get(0).value()).isCloseTo(Math.hypot(0.4, 0.4), within(1e-12));
    assertThat(scores.get(1).get(0).value()).isCloseTo(Math.hypot(0.4, 0.4) / 2, within(1e-12));
  }

  @Test
  void igdOfOneSetNeedsTargets() {
    assertThatThrownBy(() -> scorer(2, "rts(mean)").score(Indicator.igdPlus(), List.of()))
        .hasMessageContaining("needs targets");
  }

  @Test
  void aNoisyEstimateCarriesAWarning() {
    Outcomes specialist = Outcomes.of(point(1, 0.02, 0.02), point(1, 0.02, 0.02));
    assertThat(
            scorer(3, "str(mean)")
                .withDirections(64)
                .score(Indicator.hypervolume(), List.of(specialist))
                .warnings())
        .singleElement()
        .asString()
        .contains("standard error");
  }

  @Test
  void aRiskForEachObjectiveMustMatchTheirNumber() {
    assertThatThrownBy(() -> scorer(3, "rts(mean, worst)"))
        .hasMessageContaining("2 risks")
        .hasMessageContaining("3 objectives");
  }

  @Test
  void aVolumeThatOverflowsIsRefusedRatherThanNan() {
    Scale huge = Scale.of(Plain.identity(2).objectives(), point(0, 0), point(1e200, 1e200));
    assertThatThrownBy(
            () ->
                Scorer.of(huge, Robustness.parse("rts(mean)"))
                    .score(Indicator.hypervolume(), List.of(Outcomes.of(point(1, 1)))))
        .hasMessageContaining("too large");
  }
}
