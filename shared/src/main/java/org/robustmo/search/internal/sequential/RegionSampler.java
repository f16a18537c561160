package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.UnitCube;
import org.robustmo.internal.math.Vectors;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.Region;
import org.robustmo.problem.Variable;
import org.robustmo.problem.internal.adapter.Axis;
import org.robustmo.problem.internal.adapter.Range;

/**
 * Points spread over a region. In a box they are Sobol points. Under linear constraints, projected
 * points would pile up on the faces, so they come from a hit-and-run walk instead. Either way, a
 * logarithmic variable is spread evenly by its logarithm.
 */
public final class RegionSampler {
  private static final int ANCHORS = 64;
  private static final int STEPS_PER_VARIABLE = 4;
  private static final double LEVEL = 1e-9;

  private final Region region;
  private final List<Variable> variables;
  private final List<Axis> axes;

  /** Each constraint's coefficients, in the order of the variables. */
  private final List<double[]> rows;

  /** The positions of the logarithmic variables that are terms of a constraint. */
  private final int[] logTerms;

  /** For this region. */
  public RegionSampler(Region region) {
    this.region = region;
    this.variables = region.variables();
    this.rows =
        region.constraints().stream()
            .map(
                each ->
                    variables.stream()
                        .mapToDouble(variable -> each.coefficient(variable.name()))
                        .toArray())
            .toList();
    this.axes = axes(variables);
    this.logTerms =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).logarithmic() && isTerm(i))
            .toArray();
  }

  /** The coordinates along which these variables are searched. */
  public static List<Axis> axes(List<Variable> variables) {
    return variables.stream()
        .map(
            each ->
                Axis.of(
                    new Range(each.min(), each.max(), each.integer(), each.isCategorical()),
                    each.logarithmic(),
                    each.listed(),
                    each.labels()))
        .toList();
  }

  private boolean isTerm(int variable) {
    return rows.stream().anyMatch(row -> row[variable] != 0);
  }

  /** A longer sample under the same seed starts with the same points. */
  public List<double[]> sample(int count, long seed) {
    if (region.constraints().isEmpty()) {
      return inBox(count, seed);
    }
    // The difference of two designs keeps to every equality, so it is a direction to walk in.
    List<double[]> anchors =
        inBox(Math.max(ANCHORS, 2 * variables.size()), seed).stream().map(region::nearest).toList();
    double[] point = centre(anchors);
    UniformRandomProvider random = Seeds.generator(seed);
    List<double[]> points = new ArrayList<>();
    while (points.size() < count) {
      for (int step = 0; step < STEPS_PER_VARIABLE * point.length; step++) {
        double[] to = anchors.get(random.nextInt(anchors.size()));
        double[] from = anchors.get(random.nextInt(anchors.size()));
        walk(point, MathArrays.ebeSubtract(to, from), random);
        if (logTerms.length > 0) {
          // Under inequalities, a step in one variable can cross all its powers of ten.
          int moved = logTerms[random.nextInt(logTerms.length)];
          walk(point, Vectors.of(point.length, i -> i == moved ? 1 : 0), random);
        }
      }
      IntToDoubleFunction value =
          i ->
              variables.get(i).isCategorical() || (variables.get(i).logarithmic() && !isTerm(i))
                  ? axes.get(i).at(random.nextDouble())
                  : point[i];
      points.add(Vectors.of(point.length, value));
    }
    return points;
  }

  /** The mean of one or more designs. */
  static double[] centre(List<double[]> designs) {
    return Vectors.of(
        designs.get(0).length,
        i -> designs.stream().mapToDouble(design -> design[i]).average().orElseThrow());
  }

  private List<double[]> inBox(int count, long seed) {
    return Arrays.stream(UnitCube.sobol(count, variables.size(), seed))
        .map(point -> Vectors.of(point.length, i -> axes.get(i).at(point[i])))
        .toList();
  }

  /** Moves the point to a random place on the region's chord through it. */
  private void walk(double[] point, double[] direction, UniformRandomProvider random) {
    double share = random.nextDouble();
    double[] chord = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < point.length; i++) {
      double min = variables.get(i).min();
      double max = variables.get(i).max();
      shorten(chord, min - point[i], max - point[i], direction[i], max - min);
    }
    for (int c = 0; c < rows.size(); c++) {
      LinearConstraint constraint = region.constraints().get(c);
      double sum = 0;
      double rate = 0;
      double size = 0;
      for (int i = 0; i < point.length; i++) {
        double coefficient = rows.get(c)[i];
        sum += coefficient * point[i];
        rate += coefficient * direction[i];
        size += Math.abs(coefficient) * (variables.get(i).max() - variables.get(i).min());
      }
      shorten(chord, constraint.min() - sum, constraint.max() - sum, rate, size);
    }
    double length = chord[0] + share * (chord[1] - chord[0]);
    if (chord[0] < chord[1] && Double.isFinite(length)) {
      int[] moving = Arrays.stream(logTerms).filter(i -> direction[i] != 0).toArray();
      double step =
          moving.length == 0 ? length : logStep(point, direction, chord, share, moving, random);
      Arrays.setAll(point, i -> point[i] + step * direction[i]);
    }
  }

  /**
   * A Metropolis–Hastings step for a density that is inversely proportional to each of these
   * variables. One of them is drawn evenly by its logarithm, and the others may refuse the step.
   */
  private double logStep(
      double[] point,
      double[] direction,
      double[] chord,
      double share,
      int[] moving,
      UniformRandomProvider random) {
    int drawn = moving[random.nextInt(moving.length)];
    double from = valueAfter(chord[0], point, direction, drawn);
    double to = valueAfter(chord[1], point, direction, drawn);
    double step = (from * StrictMath.pow(to / from, share) - point[drawn]) / direction[drawn];
    double chance = 1;
    for (int i : moving) {
      chance *= i == drawn ? 1 : point[i] / valueAfter(step, point, direction, i);
    }
    return random.nextDouble() < chance ? Math.max(chord[0], Math.min(chord[1], step)) : 0;
  }

  /** Rounding must not take a logarithmic variable to 0. */
  private double valueAfter(double step, double[] point, double[] direction, int i) {
    return Math.max(variables.get(i).min(), point[i] + step * direction[i]);
  }

  private static void shorten(
      double[] chord, double below, double above, double rate, double size) {
    if (Math.abs(rate) > LEVEL * size) {
      chord[0] = Math.max(chord[0], Math.min(below / rate, above / rate));
      chord[1] = Math.min(chord[1], Math.max(below / rate, above / rate));
    }
  }
}
