package org.robustmo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Spread;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.outcome.Gains;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.UncertainProblem;

/** Designs to score in three objectives, and the number of directions to score them in. */
record Workload(List<Outcomes> designs, Scale scale, int directions) {
  private static final int BATCHES = 8;

  /** {@code rocket}, or {@code DESIGNSxSCENARIOSxDIRECTIONS} of a front. */
  static Workload named(String name) {
    if (name.equals("rocket")) {
      return rocketGrid();
    }
    int[] sizes = Arrays.stream(name.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    return front(sizes[0], sizes[1], sizes[2]);
  }

  /** The paper's 51 × 51 designs, 21 × 21 scenarios and 25³ directions. */
  private static Workload rocketGrid() {
    UncertainProblem<double[]> rocket = BuiltIns.rocketInjector();
    List<Outcomes> designs = new ArrayList<>();
    for (int i = 0; i <= 50; i++) {
      for (int j = 0; j <= 50; j++) {
        designs.add(rocket.simulate(new double[] {i / 50.0, j / 50.0}));
      }
    }
    return new Workload(designs, rocket.scale(), 15_625);
  }

  /** Points spread over a sphere, with independent normal noise, so that none dominates another. */
  private static Workload front(int designs, int scenarios, int directions) {
    var random = new Random(1);
    List<Outcomes> outcomes = new ArrayList<>();
    for (double[] point : Spread.lattice(designs, 2)) {
      double[] centre = Spread.direction(point);
      double[][] rows = new double[scenarios][3];
      for (double[] row : rows) {
        Arrays.setAll(row, m -> 0.25 + centre[m] + 0.05 * random.nextGaussian());
      }
      outcomes.add(Outcomes.of(rows));
    }
    return new Workload(outcomes, unitScale(), directions);
  }

  /** A scale on which outcomes are their own gains. */
  static Scale unitScale() {
    List<Objective> objectives =
        List.of(Objective.maximise("a"), Objective.maximise("b"), Objective.maximise("c"));
    return Scale.of(objectives, new double[3], new double[] {1, 1, 1});
  }

  /** The gains as the plain loop takes them. */
  double[][][] clampedGains() {
    double[][][] result = new double[designs.size()][3][];
    for (int d = 0; d < result.length; d++) {
      Gains gains = scale.gains(designs.get(d));
      Arrays.setAll(
          result[d], m -> Arrays.stream(gains.column(m)).map(gain -> Math.max(gain, 0)).toArray());
    }
    return result;
  }

  /** The directions that a scorer samples, so that the two results can be compared. */
  double[][] sampledDirections() {
    return IntStream.range(0, BATCHES)
        .mapToObj(
            batch ->
                UnitCube.sobol((directions + BATCHES - 1) / BATCHES, 2, Seeds.derive(0, batch)))
        .flatMap(Arrays::stream)
        .map(Spread::direction)
        .toArray(double[][]::new);
  }
}
