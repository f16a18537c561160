package org.robustmo.search.internal.sequential;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustmo.internal.math.Seeds;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/**
 * One run of a sequential method: it chooses a design, observes it once, and so on. Not
 * thread-safe.
 */
public final class SequentialSearch {
  /** How a framework makes one experiment. */
  public interface Laboratory {
    /**
     * The objectives of the design in the one scenario, plus the errors; NaN if the model failed.
     */
    double[] observe(double[] design, Scenarios scenario, double[] errors);
  }

  private final ExperimentPlanner planner;
  private final List<Double> noise;
  private final int objectives;
  private final List<double[]> rows = new ArrayList<>();

  /** Refuses settings that do not suit the problem. */
  public SequentialSearch(
      SequentialSettings settings,
      UncertainProblem<?> problem,
      Robustness robustness,
      Executor executor) {
    this.planner = new ExperimentPlanner(settings, problem, robustness, executor);
    this.noise = settings.noise();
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
    double[] design = planner.next(rows, 1, seed).get(0);
    Scenarios scenario = planner.scenarioSampler().one(chance);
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
