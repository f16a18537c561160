package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Outcomes;
import org.robustmo.value.SetRisk;

/** The {@code mvar(0.9)} set of 441 standard normal outcomes in three objectives. */
public class JointQuantile extends Timed {
  private static final int SIZE = 441;
  private static final int NEEDED = 397;

  /** Only so many of an objective's lowest values are met by enough outcomes. */
  private static final int CANDIDATES = SIZE - NEEDED + 1;

  private final Gains gains = normalGains();

  private static Gains normalGains() {
    var random = new Random(1);
    double[][] rows = new double[SIZE][3];
    for (double[] row : rows) {
      Arrays.setAll(row, m -> random.nextGaussian());
    }
    return Workload.unitScale().gains(Outcomes.of(rows));
  }

  /** The set, through the public API. */
  @Benchmark
  public List<double[]> robustmo() {
    return SetRisk.mvar(0.9).points(gains);
  }

  /**
   * Counts the outcomes that meet each candidate corner, and keeps the corners that cannot rise.
   */
  @Benchmark
  public List<double[]> plain() {
    double[][] columns = {gains.column(0), gains.column(1), gains.column(2)};
    double[][] sorted = {gains.column(0), gains.column(1), gains.column(2)};
    Arrays.stream(sorted).forEach(Arrays::sort);
    boolean[][][] met = new boolean[CANDIDATES + 1][CANDIDATES + 1][CANDIDATES + 1];
    List<double[]> points = new ArrayList<>();
    for (int i = CANDIDATES - 1; i >= 0; i--) {
      for (int j = CANDIDATES - 1; j >= 0; j--) {
        for (int k = CANDIDATES - 1; k >= 0; k--) {
          met[i][j][k] = count(columns, sorted[0][i], sorted[1][j], sorted[2][k]) >= NEEDED;
          if (met[i][j][k] && !met[i + 1][j][k] && !met[i][j + 1][k] && !met[i][j][k + 1]) {
            points.add(new double[] {sorted[0][i], sorted[1][j], sorted[2][k]});
          }
        }
      }
    }
    return points;
  }

  private static int count(double[][] columns, double x, double y, double z) {
    int count = 0;
    for (int n = 0; n < SIZE; n++) {
      count += columns[0][n] >= x && columns[1][n] >= y && columns[2][n] >= z ? 1 : 0;
    }
    return count;
  }

  /** Compares the results. */
  @TearDown
  public void verify() {
    if (!asText(plain()).equals(asText(robustmo()))) {
      throw new IllegalStateException("RobustMO and the plain count give different sets");
    }
  }

  private static Set<String> asText(List<double[]> points) {
    return points.stream().map(Arrays::toString).collect(Collectors.toSet());
  }
}
