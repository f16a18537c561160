package org.robustmo.experiments.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The two-sided rank-sum test, given the ties that there are. The libraries' tests fall back on the
 * normal approximation as soon as two values tie, which calls three runs a side significant.
 *
 * @param p the chance that shuffling the values between the samples gives a sum of ranks at least
 *     as far from its mean
 * @param effect the share of pairs in which the first sample's value is the larger, a tie counting
 *     half
 */
record RankSum(double p, double effect) {
  /** The p-value is exact for up to so many values in all, or so few in one sample. */
  private static final int MOST_EXACT = 100;

  private static final int FEW = 10;

  static RankSum of(double[] first, double[] second) {
    // Twice a rank is a whole number, even where ties share their ranks.
    int[] ranks =
        Arrays.stream(new NaturalRanking().rank(MathArrays.concatenate(first, second)))
            .mapToInt(rank -> (int) (2 * rank))
            .toArray();
    long lead =
        Arrays.stream(ranks, 0, first.length).asLongStream().sum()
            - first.length * (ranks.length + 1L);
    int fewer = Math.min(first.length, second.length);
    Arrays.sort(ranks);
    return new RankSum(
        lead == 0
            ? 1
            : ranks.length <= MOST_EXACT || fewer < FEW
                ? exact(ranks, fewer, Math.abs(lead))
                : approximate(ranks, fewer, Math.abs(lead)),
        0.5 + lead / (2.0 * first.length * second.length));
  }

  /** Counts the subsets of each size by their sums (Streitberg and Röhmel 1986). */
  private static double exact(int[] ranks, int size, long lead) {
    int[] sums = new int[ranks.length + 1];
    Arrays.setAll(sums, i -> i == 0 ? 0 : sums[i - 1] + ranks[i - 1]);
    double[][] counts = new double[size + 1][];
    Arrays.setAll(counts, k -> new double[sums[ranks.length] - sums[ranks.length - k] + 1]);
    counts[0][0] = 1;
    for (int i = 0; i < ranks.length; i++) {
      for (int k = Math.min(i, size - 1); k >= Math.max(0, size - (ranks.length - i)); k--) {
        for (int sum = sums[k]; sum <= sums[i] - sums[i - k]; sum++) {
          counts[k + 1][sum + ranks[i]] += counts[k][sum];
        }
      }
    }
    double extreme = 0;
    double all = 0;
    for (int sum = 0; sum < counts[size].length; sum++) {
      all += counts[size][sum];
      extreme += Math.abs(sum - size * (ranks.length + 1L)) >= lead ? counts[size][sum] : 0;
    }
    return extreme / all;
  }

  /** Ties make the sum move in larger steps, so the continuity correction is half the largest. */
  private static double approximate(int[] ranks, int size, long lead) {
    int step = 0;
    for (int i = 1; i < ranks.length; i++) {
      step = Math.max(step, ranks[i] - ranks[i - 1]);
    }
    double ofRanks = Variance.of(Arrays.stream(ranks).asDoubleStream().toArray()).getAsDouble();
    double variance = ofRanks * size * (ranks.length - size) / ranks.length;
    return Math.min(
        1,
        2 * NormalDistribution.of(0, Math.sqrt(variance)).survivalProbability(lead - step / 2.0));
  }
}
