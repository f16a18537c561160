package org.robustmo.experiments.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.math.Vectors;

/**
 * Friedman's test of k algorithms on N problems, with the tests that follow it, as in Demšar,
 * "Statistical comparisons of classifiers over multiple data sets", JMLR 7, 2006. The p-values come
 * from shuffling each problem's ranks, since the usual approximations fail with few problems or
 * many ties.
 */
public final class Friedman {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /**
   * An algorithm against the control.
   *
   * @param z positive if it ranks better than the control
   * @param adjusted the two-sided p-value after Holm's correction over the k − 1 comparisons
   */
  public record PostHoc(int algorithm, double z, double p, double adjusted) {
    /** Whether the two differ, after the correction. */
    public boolean isSignificant() {
      return adjusted <= Statistics.LEVEL;
    }
  }

  private final int problems;
  private final int algorithms;

  /** By problem, twice each rank's distance from the middle one, which is a whole number. */
  private final List<int[]> offsets;

  /** Each algorithm's sum of those. */
  private final int[] sums;

  private final Supplier<RankShuffles> shuffles;
  private final Supplier<Double> criticalDifference = new Lazy<>(this::findCriticalDifference);

  /** Each row is a problem, with a value for each of two or more algorithms. Larger is better. */
  Friedman(List<double[]> rows) {
    problems = rows.size();
    algorithms = rows.get(0).length;
    offsets = rows.stream().map(Friedman::offsets).toList();
    sums = totals(offsets);
    shuffles = new Lazy<>(() -> new RankShuffles(offsets));
  }

  /** One row for the versions of a problem, which are not independent: it orders by mean rank. */
  static double[] pooled(List<double[]> rows) {
    return Arrays.stream(totals(rows.stream().map(Friedman::offsets).toList()))
        .mapToDouble(sum -> -sum)
        .toArray();
  }

  private static int[] offsets(double[] row) {
    return Arrays.stream(row)
        .mapToInt(
            own ->
                Arrays.stream(row).mapToInt(other -> other > own ? 1 : other < own ? -1 : 0).sum())
        .toArray();
  }

  private static int[] totals(List<int[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .map(j -> rows.stream().mapToInt(row -> row[j]).sum())
        .toArray();
  }

  private static long squares(IntStream values) {
    return values.mapToLong(value -> (long) value * value).sum();
  }

  /** The number of problems, N. */
  public int problems() {
    return problems;
  }

  /** Rank 1 is the best, and ties share their ranks. */
  public List<Double> meanRanks() {
    return Arrays.stream(sums)
        .mapToObj(sum -> (algorithms + 1 + (double) sum / problems) / 2)
        .toList();
  }

  /** Friedman's statistic, corrected for ties. */
  public double chiSquared() {
    return (algorithms - 1.0)
        * squares(Arrays.stream(sums))
        / Math.max(1, squares(offsets.stream().flatMapToInt(Arrays::stream)));
  }

  /** Iman and Davenport's F. It is infinite if all the problems give the same order. */
  public double imanDavenport() {
    return (problems - 1) * chiSquared() / (problems * (algorithms - 1.0) - chiSquared());
  }

  /** The p-value of chi-squared, and so of F, which rises with it. */
  public double p() {
    long observed = squares(Arrays.stream(sums));
    return shuffles.get().p(other -> squares(other.stream().mapToInt(sum -> sum)) >= observed);
  }

  /** Whether {@link #p} is only a bound, since no shuffle of a sample came near the ranks. */
  public boolean isBound() {
    return p() == shuffles.get().resolution();
  }

  /** Each of the others against the algorithm at this position. */
  public List<PostHoc> against(int control) {
    int[] others = IntStream.range(0, algorithms).filter(i -> i != control).toArray();
    int[] leads = Arrays.stream(others).map(i -> sums[control] - sums[i]).toArray();
    double[] z = Vectors.of(leads.length, i -> leads[i] / (2.0 * problems) / standardError());
    double[] p = Vectors.of(leads.length, i -> gapProbability(Math.abs(leads[i])));
    double[] adjusted = Statistics.holm(p);
    return IntStream.range(0, others.length)
        .mapToObj(i -> new PostHoc(others[i], z[i], p[i], adjusted[i]))
        .toList();
  }

  /** The exact chance that two given algorithms' sums are so far apart (Eisinga et al. 2017). */
  private double gapProbability(int gap) {
    int widest = 2 * (algorithms - 1);
    double[] chances = {1};
    for (int[] row : offsets) {
      double[] own = new double[2 * widest + 1];
      for (int a = 0; a < algorithms; a++) {
        for (int b = 0; b < algorithms; b++) {
          own[widest + row[a] - row[b]] += a == b ? 0 : 1.0 / (algorithms * (algorithms - 1));
        }
      }
      chances = MathArrays.convolve(chances, own);
    }
    return gap == 0
        ? 1
        : Math.min(1, 2 * Arrays.stream(chances, widest * problems + gap, chances.length).sum());
  }

  /**
   * Nemenyi's critical difference: two mean ranks differ significantly if they are so far apart. It
   * is raised where shuffled ranks would reach it too often.
   */
  public double criticalDifference() {
    return criticalDifference.get();
  }

  private double findCriticalDifference() {
    double usual =
        new BrentSolver(1e-10).solve(200, q -> rangeProbability(q) - (1 - Statistics.LEVEL), 1, 12)
            / Math.sqrt(2)
            * standardError();
    int least = (int) Math.ceil(2 * problems * usual);
    int gap = least;
    while (spanProbability(gap) > Statistics.LEVEL) {
      gap++;
    }
    // A quarter of a rank keeps it clear of both the last gap that fails and the first that passes.
    return gap == least ? usual : (gap - 0.5) / (2 * problems);
  }

  private double spanProbability(int gap) {
    return shuffles.get().p(other -> other.get(algorithms - 1) - other.get(0) >= gap);
  }

  /** The standard error of the difference between two mean ranks. */
  private double standardError() {
    return Math.sqrt(algorithms * (algorithms + 1) / (6.0 * problems));
  }

  /**
   * The studentized range distribution: the chance that k standard normal values span at most q.
   */
  private double rangeProbability(double q) {
    UnivariateFunction highestAt =
        z ->
            algorithms * NORMAL.density(z) * Math.pow(NORMAL.probability(z - q, z), algorithms - 1);
    return new SimpsonIntegrator(1e-10, 1e-12, 8, 30)
        .integrate(Integer.MAX_VALUE, highestAt, -9, 9);
  }
}
