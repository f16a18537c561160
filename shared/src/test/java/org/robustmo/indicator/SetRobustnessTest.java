package org.robustmo.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.robustmo.InvalidInputException;
import org.robustmo.Plain;
import org.robustmo.outcome.Outcomes;
import org.robustmo.risk.Risk;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/** Sets from which a design is picked after the scenario is known, against the definitions. */
class SetRobustnessTest {
  private static final List<String> RISKS =
      List.of("mean", "worst", "best", "var(0.7)", "cvar(0.6)", "cvar(0.9)");

  private static final class Case {
    final Random random;
    final int objectives;
    final double[] weights;
    final List<double[][]> designs;
    final double[][] preferences;
    final String risk;

    Case(long seed, int mostDesigns, int directions) {
      random = new Random(seed);
      objectives = 2 + random.nextInt(2);
      weights =
          random
              .ints(1 + random.nextInt(7), 1, random.nextBoolean() ? 2 : 5)
              .asDoubleStream()
              .toArray();
      double lowest = random.nextBoolean() ? -0.2 : 0.2;
      designs =
          Stream.generate(
                  () ->
                      Stream.generate(() -> random.doubles(objectives, lowest, 1).toArray())
                          .limit(weights.length)
                          .toArray(double[][]::new))
              .limit(mostDesigns - random.nextInt(mostDesigns / 2))
              .toList();
      preferences =
          Stream.generate(() -> random.doubles(objectives, 0.05, 1).toArray())
              .limit(directions)
              .toArray(double[][]::new);
      preferences[0][0] = 0;
      risk = RISKS.get(random.nextInt(RISKS.size()));
    }

    List<Outcomes> outcomes(List<double[][]> set) {
      return set.stream().map(rows -> Outcomes.weighted(rows, weights)).toList();
    }

    Scorer scorer(String order) {
      return Scorer.of(Plain.identity(objectives), Robustness.parse(order + "(" + risk + ")"))
          .withPreferences(Preferences.of(preferences))
          .withTargets(preferences)
          .withDirections(512);
    }

    double score(String order, Indicator indicator, List<double[][]> set) {
      return scorer(order).score(indicator, outcomes(set)).value();
    }

    double over(IntToDoubleFunction inScenario) {
      return Plain.risk(
          risk, IntStream.range(0, weights.length).mapToDouble(inScenario).toArray(), weights);
    }

    /** The mean over preferences of the best value, with the risk before that mean or after it. */
    double plain(String order, List<double[][]> set, ToDoubleBiFunction<double[], double[]> value) {
      ToDoubleBiFunction<double[], Integer> best =
          (w, n) ->
              set.stream().mapToDouble(rows -> value.applyAsDouble(rows[n], w)).max().orElseThrow();
      return order.equals("per-scenario")
          ? over(
              n ->
                  Arrays.stream(preferences)
                      .mapToDouble(w -> best.applyAsDouble(w, n))
                      .average()
                      .orElseThrow())
          : Arrays.stream(preferences)
              .mapToDouble(w -> over(n -> best.applyAsDouble(w, n)))
              .average()
              .orElseThrow();
    }

    String order() {
      return random.nextBoolean() ? "front-statistic" : "per-scenario";
    }
  }

  private static double shortfall(double[] gain, double[] target) {
    return -Math.sqrt(
        IntStream.range(0, gain.length)
            .mapToDouble(m -> Math.pow(Math.max(0, target[m] - gain[m]), 2))
            .sum());
  }

  @Property(seed = "21", tries = 100)
  void scoresAreThoseOfThePlainLoop(@ForAll long seed) {
    var c = new Case(seed, 10, 150);
    String order = c.order();
    assertThat(c.score(order, Indicator.r2(), c.designs))
        .isCloseTo(c.plain(order, c.designs, Plain::length), within(1e-12));
    assertThat(c.score(order, Indicator.igdPlus(), c.designs))
        .isCloseTo(-c.plain(order, c.designs, SetRobustnessTest::shortfall), within(1e-12));
    assertThat(c.score("per-scenario", Indicator.hypervolume(), c.designs))
        .isCloseTo(
            c.over(n -> Plain.volume(c.designs.stream().map(rows -> rows[n]).toList())),
            within(1e-12));
  }

  @Property(seed = "22", tries = 60)
  void theFrontStatisticIsStrForOneDesignAndAtLeastStrForASet(@ForAll long seed) {
    var c = new Case(seed, 6, 10);
    for (Indicator indicator :
        List.of(Indicator.hypervolume(), Indicator.r2(), Indicator.r2(Scalarisation.chebyshev()))) {
      assertThat(c.score("front-statistic", indicator, c.designs.subList(0, 1)))
          .isCloseTo(c.score("str", indicator, c.designs.subList(0, 1)), within(1e-12));
      assertThat(c.score("front-statistic", indicator, c.designs))
          .isGreaterThanOrEqualTo(c.score("str", indicator, c.designs) - 1e-12);
    }
  }

  @Property(seed = "23", tries = 60)
  void aShortlistsValuesAreTheScoresOfItsFirstDesignsAndNeverFall(@ForAll long seed) {
    var c = new Case(seed, 6, 10);
    String order = c.order();
    Indicator indicator =
        List.of(
                Indicator.r2(),
                Indicator.r2(Scalarisation.linear()),
                Indicator.igd(2, 2),
                Indicator.hypervolume())
            .get(c.random.nextInt(order.equals("per-scenario") ? 4 : 3));
    List<double[][]> set = new ArrayList<>();
    double before = Double.NEGATIVE_INFINITY;
    for (Pick pick : c.scorer(order).shortlist(indicator, c.outcomes(c.designs), 3)) {
      set.add(c.designs.get(pick.design()));
      double utility = indicator.higherIsBetter() ? pick.value() : -pick.value();
      assertThat(pick.value()).isCloseTo(c.score(order, indicator, set), within(1e-12));
      assertThat(utility).isGreaterThanOrEqualTo(before - 1e-12);
      before = utility;
    }
    assertThat(set).hasSize(3).doesNotHaveDuplicates();
  }

  @Property(seed = "24", tries = 60)
  void underTheMeanADesignAddsLessToALargerSet(@ForAll long seed) {
    var c = new Case(seed, 6, 10);
    Scorer scorer =
        Scorer.of(Plain.identity(c.objectives), Robustness.parse(c.order() + "(mean)"))
            .withPreferences(Preferences.of(c.preferences));
    ToDoubleBiFunction<Integer, Integer> of =
        (from, to) -> scorer.score(Indicator.r2(), c.outcomes(c.designs.subList(from, to))).value();
    assertThat(of.applyAsDouble(0, 4) - of.applyAsDouble(1, 4))
        .isLessThanOrEqualTo(of.applyAsDouble(0, 2) - of.applyAsDouble(1, 2) + 1e-12);
  }

  @Test
  void twoDesignsThatCoverEachOthersBadScenarioBeatTheGreedyChoice() {
    List<Outcomes> designs =
        List.of(
            Outcomes.of(new double[] {0.5}, new double[] {0.5}),
            Outcomes.of(new double[] {0.4}, new double[] {0.4}),
            Outcomes.of(new double[] {1}, new double[] {0.1}),
            Outcomes.of(new double[] {0.2}, new double[] {0.9}));
    Scorer scorer = Scorer.of(Plain.identity(1), Robustness.frontStatistic(Risk.worst()));

    assertThat(scorer.shortlist(Indicator.r2(), designs, 1)).containsExactly(new Pick(0, 0.5));
    assertThat(scorer.shortlist(Indicator.r2(), designs, 2))
        .containsExactly(new Pick(3, 0.2), new Pick(2, 0.9));
  }

  @Property(seed = "25", tries = 120)
  @Tag("slow")
  void underATailRiskAShortlistIsWithinOnePercentOfTheBestSet(@ForAll long seed) {
    var c = new Case(seed, 11, 6);
    Assume.that(!List.of("mean", "best").contains(c.risk) && c.weights.length > 1);
    String order = c.order();
    int count = 2 + c.random.nextInt(3);
    double best =
        IntStream.range(0, 1 << c.designs.size())
            .filter(subset -> Integer.bitCount(subset) == count)
            .mapToDouble(
                subset ->
                    c.plain(
                        order,
                        IntStream.range(0, c.designs.size())
                            .filter(i -> (subset >> i & 1) == 1)
                            .mapToObj(c.designs::get)
                            .toList(),
                        Plain::length))
            .max()
            .orElseThrow();

    assertThat(
            c.scorer(order)
                .shortlist(Indicator.r2(), c.outcomes(c.designs), count)
                .get(count - 1)
                .value())
        .isBetween(0.99 * best - 1e-12, best + 1e-12);
  }

  @Test
  void theFrontStatisticOfTheWorstCaseIsWhatEveryScenarioDominates() {
    // The two scenarios dominate (1, 0.4) with (0.3, 0.9), and (0.6, 0.7) alone.
    List<Outcomes> designs =
        List.of(
            Outcomes.of(new double[] {1, 0.4}, new double[] {0.1, 0.1}),
            Outcomes.of(new double[] {0.3, 0.9}, new double[] {0.6, 0.7}));
    Score score =
        Scorer.of(Plain.identity(2), Robustness.frontStatistic(Risk.worst()))
            .score(Indicator.hypervolume(), designs);

    assertThat(score.value()).isCloseTo(0.6 * 0.4 + 0.3 * 0.3, withinPercentage(0.01));
    assertThat(score.error()).isPositive();
  }

  @Test
  void designsInDifferentScenariosAreRefused() {
    List<Outcomes> designs =
        List.of(Outcomes.of(new double[] {1}, new double[] {2}), Outcomes.of(new double[] {1}));
    for (String term : List.of("front-statistic(mean)", "per-scenario(worst)")) {
      assertThatThrownBy(
              () ->
                  Scorer.of(Plain.identity(1), Robustness.parse(term))
                      .score(Indicator.hypervolume(), designs))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("the same scenarios");
    }
  }
}
