package org.robustmo.experiments.summary;

import static org.assertj.core.api.Assertions.assertThat;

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

  @Test
  void aCleanSweepOfFourSeedsIsSignificantForOnePairButNotForThree() {
    // Its p-value is 2 / 70.
    assertThat(Statistics.significantlyLarger(List.of(range(0, 4), range(10, 4))))
        .isDeepEqualTo(new boolean[][] {{false, false}, {true, false}});
    assertThat(Statistics.significantlyLarger(List.of(range(0, 4), range(10, 4), range(20, 4))))
        .isDeepEqualTo(new boolean[3][3]);
    assertThat(Statistics.seedsNeeded(2)).isEqualTo(4);
    assertThat(Statistics.seedsNeeded(3)).isEqualTo(5);
  }

  @Test
  void holmRelaxesTheLevelAfterEachRejection() {
    // The p-values are 2 / 210, 2 / 210 and 2 / 70. Bonferroni would keep the last hypothesis.
    assertThat(
            Statistics.significantlyLarger(List.of(range(20, 6), range(10, 4), range(0, 4)))[1][2])
        .isTrue();
  }

  @Test
  void identicalSamplesDoNotDiffer() {
    assertThat(Statistics.significantlyLarger(List.of(new double[20], new double[20])))
        .isDeepEqualTo(new boolean[2][2]);
  }
}
