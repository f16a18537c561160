package org.robustmo.search.internal.sequential;

import java.util.List;
import org.robustmo.internal.Check;

/**
 * A sequential method's settings.
 *
 * @param candidates the designs to choose from; none for the whole region
 * @param noise the standard deviation of each objective's observations; none for 0
 * @param reference none for the default one, from the observations
 * @param scenarios how many a model is asked about at each step
 * @param beta STR-HVI-UCB's optimism, in standard deviations
 * @param population NSGA-II's
 */
public record SequentialSettings(
    Kind kind,
    List<double[]> candidates,
    List<double[]> initial,
    List<Double> noise,
    List<Double> reference,
    int scenarios,
    double beta,
    int population) {
  /** Refuses settings that are out of range. */
  public SequentialSettings {
    Check.between("the number of scenarios at each step", scenarios, 1, 4096);
    Check.between("the population", population, 2, Integer.MAX_VALUE);
    Check.that(beta >= 0 && Double.isFinite(beta), "beta must be 0 or more, but is %s", beta);
    noise.forEach(
        each ->
            Check.that(
                each >= 0 && Double.isFinite(each),
                "the observation noise must be 0 or more, but is %s",
                each));
  }
}
