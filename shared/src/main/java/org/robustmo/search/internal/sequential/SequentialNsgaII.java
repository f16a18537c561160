package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;
import org.robustmo.internal.math.Order;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Variable;

/**
 * NSGA-II (Deb et al., 2002) on single noisy observations, one child at a time. The frameworks' own
 * can neither keep to a list of candidates nor stop within a generation, and so could not be given
 * the same choice and budget as the other methods.
 */
final class SequentialNsgaII {
  private static final double CROSSOVER_RATE = 0.9;
  private static final double DISTRIBUTION_INDEX = 20;

  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final int size;

  SequentialNsgaII(List<Variable> variables, List<Objective> objectives, int size) {
    this.variables = variables;
    this.objectives = objectives;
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
    double[] mother = tournament(population, random);
    double[] father = tournament(population, random);
    boolean crosses = random.nextDouble() < CROSSOVER_RATE;
    double[] child = Arrays.copyOf(mother, variables.size());
    for (int i = 0; i < child.length; i++) {
      if (crosses && random.nextBoolean()) {
        double spread = random.nextBoolean() ? root(random) : 1 / root(random);
        child[i] =
            (mother[i]
                    + father[i]
                    + (random.nextBoolean() ? 1 : -1) * spread * (mother[i] - father[i]))
                / 2;
      }
      if (random.nextInt(child.length) == 0) {
        child[i] +=
            (random.nextBoolean() ? 1 : -1)
                * (1 - root(random))
                * (variables.get(i).max() - variables.get(i).min());
      }
    }
    return child;
  }

  /** Both simulated binary crossover and polynomial mutation draw from this. */
  private static double root(UniformRandomProvider random) {
    return StrictMath.pow(1 - random.nextDouble(), 1 / (DISTRIBUTION_INDEX + 1));
  }

  private static double[] tournament(List<double[]> fittestFirst, UniformRandomProvider random) {
    return fittestFirst.get(
        Math.min(random.nextInt(fittestFirst.size()), random.nextInt(fittestFirst.size())));
  }

  /** The survivors, by front and then by crowding distance. */
  private List<double[]> fittest(List<double[]> rows) {
    double[][] gains = rows.stream().map(this::gains).toArray(double[][]::new);
    List<double[]> ranked = new ArrayList<>();
    for (int[] front : NondominatedSorting.layers(gains)) {
      double[] crowding =
          Crowding.distances(Arrays.stream(front).mapToObj(i -> gains[i]).toArray(double[][]::new));
      Arrays.stream(Order.ascending(front.length, i -> -crowding[i]))
          .forEach(i -> ranked.add(rows.get(front[i])));
    }
    return ranked.subList(0, Math.min(size, ranked.size()));
  }

  /** A failed experiment is worse than any other. */
  private double gain(double[] row, int m) {
    double value = row[row.length - objectives.size() + m];
    return Double.isNaN(value) ? -Double.MAX_VALUE : objectives.get(m).sign() * value;
  }

  private double[] gains(double[] row) {
    return IntStream.range(0, objectives.size()).mapToDouble(m -> gain(row, m)).toArray();
  }
}
