package org.robustmo.experiments.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.robustmo.internal.concurrent.Lazy;

/**
 * Friedman's test of k algorithms on N problems, with the tests that follow it, as in Demšar,
 * "Statistical comparisons of classifiers over multiple data sets", JMLR 7, 2006.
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

  /** Each algorithm's sum of ranks, less the sum that chance would give. */
  private final double[] sums;

  /** The sum of the squares of all the ranks about their mean, which ties make smaller. */
  private double squares;

  /** The chance that a problem orders the algorithms just as the first does. */
  private double agreement = 1;

  private final Supplier<Double> criticalRange = new Lazy<>(this::solveCriticalRange);

  /** Each row is a problem, with a value for each of two or more algorithms. Larger is better. */
  Friedman(List<double[]> rows) {
    problems = rows.size();
    algorithms = rows.get(0).length;
    sums = new double[algorithms];
    for (double[] row : rows) {
      for (int j = 0; j < algorithms; j++) {
        double offset = 0;
        for (double other : row) {
          offset += other > row[j] ? 0.5 : other < row[j] ? -0.5 : 0;
        }
        sums[j] += offset;
        squares += offset * offset;
      }
    }
    double[] first = rows.get(0);
    for (int j = 0; j < algorithms; j++) {
      double value = first[j];
      agreement *=
          Arrays.stream(first, 0, j + 1).filter(other -> other == value).count() / (j + 1.0);
    }
  }

  /** N. */
  public int problems() {
    return problems;
  }

  /** Rank 1 is the best, and ties share their ranks. */
  public List<Double> meanRanks() {
    return Arrays.stream(sums).mapToObj(sum -> (algorithms + 1) / 2.0 + sum / problems).toList();
  }

  /** Friedman's statistic, corrected for ties. */
  public double chiSquared() {
    return squares == 0
        ? 0
        : (algorithms - 1) * Arrays.stream(sums).map(sum -> sum * sum).sum() / squares;
  }

  /** The p-value by the chi-squared approximation, which is conservative. */
  public double chiSquaredP() {
    return ChiSquaredDistribution.of(algorithms - 1).survivalProbability(chiSquared());
  }

  /** Iman and Davenport's F. It is infinite if all the problems give the same order. */
  public double imanDavenport() {
    return (problems - 1) * chiSquared() / (problems * (algorithms - 1.0) - chiSquared());
  }

  /**
   * The p-value of F. Where that is infinite, this is the exact chance of such agreement, not 0.
   */
  public double p() {
    return Double.isInfinite(imanDavenport())
        ? Math.pow(agreement, problems - 1)
        : FDistribution.of(algorithms - 1, (algorithms - 1.0) * (problems - 1))
            .survivalProbability(imanDavenport());
  }

  /** Each of the others against the algorithm at this position. */
  public List<PostHoc> against(int control) {
    int[] others = IntStream.range(0, algorithms).filter(i -> i != control).toArray();
    double[] z =
        Arrays.stream(others)
            .mapToDouble(i -> (sums[control] - sums[i]) / problems / standardError())
            .toArray();
    double[] p =
        Arrays.stream(z).map(each -> 2 * NORMAL.survivalProbability(Math.abs(each))).toArray();
    double[] adjusted = Statistics.holm(p);
    return IntStream.range(0, others.length)
        .mapToObj(i -> new PostHoc(others[i], z[i], p[i], adjusted[i]))
        .toList();
  }

  /**
   * Nemenyi's critical difference: two mean ranks differ significantly if they are so far apart.
   */
  public double criticalDifference() {
    return criticalRange.get() / Math.sqrt(2) * standardError();
  }

  private double solveCriticalRange() {
    return new BrentSolver(1e-10)
        .solve(200, q -> rangeProbability(q) - (1 - Statistics.LEVEL), 1, 12);
  }

  /** That of the difference between two mean ranks. */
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
