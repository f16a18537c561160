package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Violations;
import org.robustmo.problem.internal.adapter.Axis;
import org.robustmo.scenario.Probabilities;

/**
 * NSGA-II (Deb et al., 2002) on single noisy observations, one child at a time. The frameworks' own
 * can neither keep to a list of candidates nor stop within a generation, and so could not be given
 * the same choice and budget as the other methods.
 */
final class SequentialNsgaII {
  private static final double CROSSOVER_RATE = 0.9;
  private static final double DISTRIBUTION_INDEX = 20;

  private final List<Variable> variables;
  private final List<Axis> axes;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  private final ExperimentColumns columns;
  private final int size;

  SequentialNsgaII(UncertainProblem<?> problem, int size) {
    this.variables = problem.region().variables();
    this.axes = RegionSampler.axes(variables);
    this.objectives = problem.objectives();
    this.constraints = problem.constraints();
    this.columns = ExperimentColumns.of(problem);
    this.size = size;
  }

  /**
   * A child of the last whole generation. The first {@code start} rows are the first generation.
   */
  double[] child(List<double[]> rows, int start, UniformRandomProvider random) {
    List<double[]> population = fittest(rows.subList(0, start));
    for (int end = start + size; end <= rows.size(); end += size) {
      population =
          fittest(
              Stream.concat(population.stream(), rows.subList(end - size, end).stream()).toList());
    }
    double[] mother = coordinates(tournament(population, random));
    double[] father = coordinates(tournament(population, random));
    boolean crosses = random.nextDouble() < CROSSOVER_RATE;
    double[] child = mother.clone();
    for (int i = 0; i < child.length; i++) {
      if (variables.get(i).isUnordered()) {
        child[i] = crosses && random.nextBoolean() ? father[i] : mother[i];
        child[i] =
            random.nextInt(child.length) == 0
                ? random.nextInt(variables.get(i).labels().size())
                : child[i];
        continue;
      }
      if (crosses && random.nextBoolean()) {
        double spread = random.nextBoolean() ? root(random) : 1 / root(random);
        int side = random.nextBoolean() ? 1 : -1;
        child[i] = (mother[i] + father[i] + side * spread * (mother[i] - father[i])) / 2;
      }
      if (random.nextInt(child.length) == 0) {
        child[i] += (random.nextBoolean() ? 1 : -1) * (1 - root(random)) * axes.get(i).width();
      }
    }
    return Vectors.of(child.length, i -> axes.get(i).value(child[i]));
  }

  private double[] coordinates(double[] row) {
    return Vectors.of(axes.size(), i -> axes.get(i).coordinate(row[i]));
  }

  /** Both simulated binary crossover and polynomial mutation draw from this. */
  private static double root(UniformRandomProvider random) {
    return StrictMath.pow(1 - random.nextDouble(), 1 / (DISTRIBUTION_INDEX + 1));
  }

  private static double[] tournament(List<double[]> fittestFirst, UniformRandomProvider random) {
    return fittestFirst.get(
        Math.min(random.nextInt(fittestFirst.size()), random.nextInt(fittestFirst.size())));
  }

  /**
   * The survivors, by front and then by crowding distance. Those that broke a constraint come last,
   * the worst last.
   */
  private List<double[]> fittest(List<double[]> all) {
    List<double[]> rows = all.stream().filter(row -> violation(row) == 0).toList();
    double[][] gains = rows.stream().map(this::gains).toArray(double[][]::new);
    List<double[]> ranked = new ArrayList<>();
    for (int[] front : NondominatedSorting.layers(gains)) {
      double[] crowding =
          Crowding.distances(Arrays.stream(front).mapToObj(i -> gains[i]).toArray(double[][]::new));
      Arrays.stream(Order.ascending(front.length, i -> -crowding[i]))
          .forEach(i -> ranked.add(rows.get(front[i])));
    }
    all.stream()
        .filter(row -> violation(row) > 0)
        .sorted(Comparator.comparingDouble(this::violation))
        .forEach(ranked::add);
    return ranked.subList(0, Math.min(size, ranked.size()));
  }

  /** In the one scenario that was observed. */
  private double violation(double[] row) {
    double[] results = columns.results(row);
    List<double[]> values =
        constraints.stream()
            .map(constraint -> new double[] {results[columns.outputs().indexOf(constraint.name())]})
            .toList();
    return values.stream().anyMatch(value -> Double.isNaN(value[0]))
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(Violations.inSearch(constraints, values, Probabilities.equal(1), false))
            .sum();
  }

  /** A failed experiment is worse than any other. */
  private double gain(double[] row, int m) {
    double value = columns.results(row)[m];
    return Double.isNaN(value) ? -Double.MAX_VALUE : objectives.get(m).sign() * value;
  }

  private double[] gains(double[] row) {
    return Vectors.of(objectives.size(), m -> gain(row, m));
  }
}
