package org.robustmo.experiments.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static double[] range(int from, int count) {
    return IntStream.range(from, from + count).asDoubleStream().toArray();
  }

  @Test
  void quartilesInterpolate() {
    double[] values = {4, 1, 3, 2};
    assertThat(
            new double[] {
              Statistics.quantile(values, 0.25),
              Statistics.quantile(values, 0.5),
              Statistics.quantile(values, 0.75)
            })
        .containsExactly(1.75, 2.5, 3.25);
  }

  private static List<Boolean> significant(double[]... samples) {
    return Statistics.compare(List.of(samples), 0).stream()
        .map(Statistics.Comparison::isSignificant)
        .toList();
  }

  @Test
  void aCleanSweepOfFourSeedsIsSignificantForOnePairButNotForThree() {
    // Its p-value is 2 / 70.
    assertThat(significant(range(0, 4), range(10, 4))).containsExactly(true);
    assertThat(significant(range(0, 4), range(10, 4), range(20, 4))).containsOnly(false);
    assertThat(Statistics.seedsNeeded(2)).isEqualTo(4);
    assertThat(Statistics.seedsNeeded(3)).isEqualTo(5);
  }

  @Test
  void holmRelaxesTheLevelAfterEachRejectionAndKeepsTheOrder() {
    // The p-values are 2 / 210, 2 / 210 and 2 / 70. Bonferroni would keep the last hypothesis.
    assertThat(
            Statistics.compare(List.of(range(20, 6), range(10, 4), range(0, 4)), 0).stream()
                .mapToDouble(Statistics.Comparison::adjusted)
                .toArray())
        .containsExactly(new double[] {6 / 210.0, 6 / 210.0, 2 / 70.0}, within(1e-12));
  }

  @Test
  void identicalSamplesDoNotDiffer() {
    assertThat(Statistics.compare(List.of(new double[20], new double[20]), 0))
        .containsExactly(new Statistics.Comparison(0, 1, 1, 1, 0.5));
  }

  /** The expected p-value is from a list of all the ways to split the values. */
  @Test
  void aRankSumTestWithTiesMatchesKnownValues() {
    Statistics.Comparison pair =
        Statistics.compare(
                List.of(new double[] {3, 4, 4, 5, 6, 6, 7, 9}, new double[] {1, 2, 3, 3, 4, 4, 6}),
                0)
            .get(0);

    assertThat(pair.p()).isCloseTo(243 / 6435.0, within(1e-12));
    assertThat(pair.effect()).isCloseTo(46.0 / 56, within(1e-12));
  }
}
