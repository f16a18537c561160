package org.robustmo.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.InputNoise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;

/**
 * The scenarios that a design may really meet: the problem's distributions, or the rows that it
 * lists, with fresh errors for any noise.
 */
final class ScenarioSource {
  private final UncertainProblem<?> problem;
  private final boolean isRandom;

  /** A simulator may take its seed from a scenario's number, so each fresh one has its own. */
  private int lastNumber;

  /** Numbers scenarios by the seed. */
  ScenarioSource(UncertainProblem<?> problem, boolean isRandom, long seed) {
    this.problem = problem;
    this.isRandom = isRandom;
    this.lastNumber = 1_000_000 * (1 + Math.floorMod(Seeds.derive(seed, 0), 1000));
  }

  /** Whether scenarios are drawn from distributions, and so can take any values. */
  boolean hasDistributions() {
    return problem.sampling().isPresent() && !problem.uncertainty().names().isEmpty();
  }

  /** Whether the listed scenarios are all the cases that there are. */
  boolean isFinite() {
    return !hasDistributions()
        && !isRandom
        && !problem.hasIndependentErrors()
        && problem.inputNoise().isEmpty();
  }

  /** Whether the rows of a file are drawn from. */
  boolean isListed() {
    return !hasDistributions() && !problem.uncertainty().names().isEmpty();
  }

  /** A drawn parameter's least and greatest value, or nothing if it has no bounds. */
  double[] ends(int parameter) {
    Uncertainty uncertainty = problem.uncertainty();
    Distribution own = uncertainty.distribution(uncertainty.names().get(parameter));
    double[] ends = {own.quantile(1e-15), own.quantile(1 - 1e-15)};
    double tails = own.quantile(1e-9) - ends[0] + ends[1] - own.quantile(1 - 1e-9);
    return tails <= 0.01 * (ends[1] - ends[0])
        ? Arrays.stream(ends)
            .map(end -> Math.abs(end) < 1e-12 * (ends[1] - ends[0]) ? 0 : Numbers.round(end, 12))
            .toArray()
        : new double[0];
  }

  /** Whether there is such a thing as a worst scenario. */
  boolean isBounded() {
    return isFinite()
        || (hasDistributions()
            && !isRandom
            && IntStream.range(0, listed().parameterCount()).allMatch(d -> ends(d).length > 0));
  }

  Scenarios listed() {
    return problem.scenarios();
  }

  /** About so many that stand for all, as evenly as can be. */
  Scenarios spread(int count, long seed) {
    if (hasDistributions()) {
      return problem.uncertainty().draw(Sampling.sobol(count).withSeed(seed));
    }
    if (isFinite()) {
      return listed().size() <= count ? listed() : listed().resample(count, seed);
    }
    return withFreshErrors(listed().resample(count, seed), seed);
  }

  /** So many independent ones. */
  Scenarios random(int count, long seed) {
    if (hasDistributions()) {
      return problem.uncertainty().draw(Sampling.random(count).withSeed(seed));
    }
    UniformRandomProvider random = Seeds.generator(seed);
    double[] ends = Vectors.cumulative(listed().probabilities().toArray());
    int[] rows =
        IntStream.generate(() -> Vectors.reaching(ends, random.nextDouble()))
            .limit(count)
            .toArray();
    Scenarios drawn =
        Scenarios.of(Arrays.stream(rows).mapToObj(listed()::get).toArray(double[][]::new))
            .withNumbers(Arrays.stream(rows).map(listed()::number).toArray());
    return withFreshErrors(drawn, Seeds.derive(seed, 1));
  }

  private Scenarios withFreshErrors(Scenarios rows, long seed) {
    List<String> noise = problem.inputNoise().map(InputNoise::parameters).orElse(List.of());
    if (noise.isEmpty()) {
      return rows;
    }
    Uncertainty errors = problem.uncertainty().only(noise);
    Scenarios drawn = errors.draw(Sampling.random(rows.size()).withSeed(seed));
    int[] places =
        errors.names().stream().mapToInt(problem.uncertainty().names()::indexOf).toArray();
    double[][] values = new double[rows.size()][];
    for (int n = 0; n < values.length; n++) {
      values[n] = rows.get(n);
      for (int d = 0; d < places.length; d++) {
        values[n][places[d]] = drawn.get(n)[d];
      }
    }
    return Scenarios.of(values)
        .withNumbers(IntStream.range(0, rows.size()).map(rows::number).toArray());
  }

  /** One of some scenarios, ready to be simulated. A row of a file keeps its number. */
  Scenarios one(Scenarios some, int position) {
    return isListed() || isFinite()
        ? some.only(position)
        : some.only(position).withNumbers(++lastNumber);
  }
}
