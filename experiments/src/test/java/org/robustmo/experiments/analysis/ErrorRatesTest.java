package org.robustmo.experiments.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Among algorithms that are all alike, no test finds a difference more often than its level. */
class ErrorRatesTest {
  private static double[] ones(int count, int size) {
    double[] values = new double[size];
    Arrays.fill(values, 0, count, 1);
    return values;
  }

  private static double p(double[] first, double[] second, double unit) {
    return Statistics.compare(List.of(first, second), unit).get(0).p();
  }

  @Test
  void threeTiedRunsASideAreNoEvidence() {
    assertThat(p(ones(3, 3), ones(0, 3), 0)).isCloseTo(2 / 20.0, within(1e-12));
  }

  @Test
  void differencesWithinRoundingAreTies() {
    double[] exact = {0.3, 0.3, 0.3, 0.3, 0.3};
    double sum = 0.1 + 0.2;
    double[] residues = {1e-17, 2e-17, 3e-17, 4e-17, 5e-17};

    assertThat(p(exact, new double[] {sum, sum, sum, sum, sum}, 0)).isOne();
    assertThat(p(new double[5], residues, 1)).isOne();
    // A hypervolume in small units is no residue.
    assertThat(p(new double[5], residues, 0)).isCloseTo(2 / 252.0, within(1e-12));
  }

  @Test
  void runsWithNoFeasibleDesignHaveInfiniteScores() {
    double worst = Double.NEGATIVE_INFINITY;
    double[] failed = {worst, worst, worst, -2};

    assertThat(p(failed, new double[] {-1, -1, -1, -1}, 1)).isCloseTo(2 / 70.0, within(1e-12));
    assertThat(Statistics.quantile(failed, 0.5)).isEqualTo(worst);
    assertThat(Statistics.quantile(failed, 0.75)).isEqualTo(worst);
    assertThat(Statistics.quantile(new double[] {1, -worst}, 0.5)).isEqualTo(-worst);
  }

  /** Given the number of successes in all, those of one sample are hypergeometric. */
  @ParameterizedTest
  @CsvSource({"3, 3", "4, 9", "11, 11", "30, 30", "3, 120", "60, 60", "12, 100"})
  void theRankSumTestKeepsItsLevelWhenRunsEitherSucceedOrFail(int first, int second) {
    for (int successes = 1; successes < first + second; successes++) {
      var split = HypergeometricDistribution.of(first + second, successes, first);
      double wrong = 0;
      for (int own = split.getSupportLowerBound(); own <= split.getSupportUpperBound(); own++) {
        if (p(ones(own, first), ones(successes - own, second), 0) <= 0.05) {
          wrong += split.probability(own);
        }
      }
      assertThat(wrong).isLessThanOrEqualTo(0.05 + 1e-12);
    }
  }

  private static Friedman ofTwo(int wins, int losses, int ties) {
    List<double[]> rows = new ArrayList<>(Collections.nCopies(wins, new double[] {1, 0}));
    rows.addAll(Collections.nCopies(losses, new double[] {0, 1}));
    rows.addAll(Collections.nCopies(ties, new double[2]));
    return new Friedman(rows);
  }

  @Test
  void forTwoAlgorithmsEveryTestIsTheSignTest() {
    assertThat(ofTwo(4, 0, 2).p()).isCloseTo(2 / 16.0, within(1e-12));
    assertThat(ofTwo(4, 0, 2).against(0).get(0).p()).isCloseTo(2 / 16.0, within(1e-12));
    // Nine wins of eleven have p = 2 (1 + 11 + 55) / 2048, and put the mean ranks 7 / 11 apart.
    assertThat(ofTwo(9, 2, 0).p()).isCloseTo(134 / 2048.0, within(1e-12));
    assertThat(ofTwo(9, 2, 0).criticalDifference()).isStrictlyBetween(7 / 11.0, 9 / 11.0);
  }

  @Test
  void manyAlgorithmsThatAlwaysKeepTheirOrderGetABound() {
    var test = new Friedman(Collections.nCopies(6, new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}));

    assertThat(test.isBound()).isTrue();
    assertThat(test.p()).isEqualTo(1e-5);
  }

  @Test
  void theValuesOfASweepGiveOneOrder() {
    double[] row =
        Friedman.pooled(
            List.of(new double[] {3, 2, 1}, new double[] {3, 1, 2}, new double[] {5, 900, 4}));

    assertThat(new Friedman(List.of(row)).meanRanks()).containsExactly(1.0, 2.0, 3.0);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"2, 6, 2", "2, 11, 1000", "3, 5, 1000", "3, 6, 2", "4, 5, 3"})
  void theTestsAcrossProblemsKeepTheirLevel(int algorithms, int problems, int distinct) {
    var random = new Random(1);
    List<Friedman> tests =
        Stream.generate(
                () ->
                    new Friedman(
                        Stream.generate(
                                () ->
                                    random.ints(algorithms, 0, distinct).asDoubleStream().toArray())
                            .limit(problems)
                            .toList()))
            .limit(1000)
            .toList();

    // Two standard errors of so many trials are 14.
    assertThat(
            Stream.<Predicate<Friedman>>of(
                    test -> test.p() <= 0.05,
                    test -> test.against(0).stream().anyMatch(Friedman.PostHoc::isSignificant),
                    test ->
                        Collections.max(test.meanRanks()) - Collections.min(test.meanRanks())
                            >= test.criticalDifference())
                .map(differ -> tests.stream().filter(differ).count()))
        .allSatisfy(wrong -> assertThat(wrong).isLessThanOrEqualTo(64));
  }
}
