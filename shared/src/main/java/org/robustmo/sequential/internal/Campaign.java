package org.robustmo.sequential.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.Seeds;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * One run of a sequential method: it chooses a design, observes it once, and so on. Not
 * thread-safe.
 */
public final class Campaign {
  /** How a framework makes one experiment. */
  public interface Laboratory {
    /**
     * The objectives of the design in the one scenario, plus the errors; NaN if the model failed.
     */
    double[] observe(double[] design, Scenarios scenario, double[] errors);
  }

  private final Adviser adviser;
  private final List<Double> noise;
  private final int objectives;
  private final List<double[]> rows = new ArrayList<>();

  /** Refuses settings that do not suit the problem. */
  public Campaign(
      Plan plan, UncertainProblem<?> problem, Robustness robustness, Executor executor) {
    this.adviser = new Adviser(plan, problem, robustness, executor);
    this.noise = plan.noise();
    this.objectives = problem.objectives().size();
  }

  /**
   * Makes the next experiment.
   *
   * @param seed stays the same throughout a run. Under one seed, all methods meet the same
   *     scenarios and errors
   */
  public void step(Laboratory laboratory, long seed) {
    long chance = Seeds.derive(Seeds.derive(seed, -1), rows.size());
    double[] design = adviser.next(rows, 1, seed).get(0);
    Scenarios scenario = adviser.environment().one(chance);
    var normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(Seeds.derive(chance, 2)));
    double[] errors =
        IntStream.range(0, objectives)
            .mapToDouble(m -> noise.isEmpty() ? 0 : noise.get(m % noise.size()) * normal.sample())
            .toArray();
    rows.add(
        MathArrays.concatenate(
            design, scenario.get(0), laboratory.observe(design.clone(), scenario, errors)));
  }
}
