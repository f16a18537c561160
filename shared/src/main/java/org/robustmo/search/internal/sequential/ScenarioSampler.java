package org.robustmo.search.internal.sequential;

import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.internal.gp.Surrogate;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.value.Robustness;

/**
 * What a method knows of the uncertainty. It draws afresh from the distributions, and so never sees
 * the scenarios that score it, unless those are all that there is.
 */
final class ScenarioSampler {
  private static final int SAMPLE_FOR_BOUNDS = 256;

  private final Uncertainty uncertainty;
  private final Scenarios stated;
  private final boolean hasDistributions;
  private final List<double[]> bounds;

  ScenarioSampler(UncertainProblem<?> problem) {
    this.uncertainty = problem.uncertainty();
    this.stated = problem.scenarios();
    this.hasDistributions = problem.sampling().isPresent();
    List<double[]> sample = List.of(rows(hasDistributions ? some(SAMPLE_FOR_BOUNDS, 0) : stated));
    this.bounds =
        IntStream.range(0, uncertainty.names().size())
            .mapToObj(d -> Surrogate.range(sample, d))
            .toList();
  }

  static double[][] rows(Scenarios scenarios) {
    return IntStream.range(0, scenarios.size()).mapToObj(scenarios::get).toArray(double[][]::new);
  }

  /** Each parameter's usual range. */
  List<double[]> bounds() {
    return bounds;
  }

  Scenarios nominal() {
    return uncertainty.nominal();
  }

  /** The scenario of one experiment. */
  Scenarios one(long seed) {
    Scenarios listed = stated.resample(1, seed);
    // The first of a pair, since an antithetic parameter that is drawn alone is always 0.
    return hasDistributions
        ? uncertainty.draw(Sampling.random(2).withSeed(seed)).only(0).withNumbers(listed.number(0))
        : listed;
  }

  /** At most this many scenarios, which stand for them all. */
  Scenarios some(int count, long seed) {
    if (hasDistributions) {
      return uncertainty.draw(Sampling.sobol(count).withSeed(seed));
    }
    return stated.size() <= count ? stated : stated.resample(count, seed);
  }

  /**
   * As {@link #some}, but with every stated scenario if the robustness reads their other weights.
   */
  Scenarios someFor(Robustness robustness, int count, long seed) {
    return robustness.weightNames().isEmpty() ? some(count, seed) : stated;
  }
}
