package org.robustmo.experiments.study;

import org.robustmo.internal.Check;

/**
 * How much each run may spend.
 *
 * @param population the population size, which is also the most designs that a final set may hold
 * @param amount the number of evaluations or of simulations
 * @param inSimulations whether the amount counts calls of the model, rather than designs
 */
public record StudyBudget(int population, long amount, boolean inSimulations) {
  /** That of a study which states none. */
  static final StudyBudget DEFAULT = new StudyBudget(100, 10_000, false);

  /** The same amount, with another population. */
  StudyBudget withPopulation(int size) {
    return new StudyBudget(size, amount, inSimulations);
  }

  /** The study key that holds the amount. */
  public String key() {
    return inSimulations ? "simulations" : "evaluations";
  }

  /** The evaluations allowed, rounded down to whole generations so that algorithms get the same. */
  public int evaluations(int simulationsEach) {
    long affordable = inSimulations ? amount / simulationsEach : amount;
    Check.that(
        affordable >= population,
        "'%s: %d' pays for %d designs, which is less than one population of %d",
        key(),
        amount,
        affordable,
        population);
    return (int) (Math.min(affordable, Integer.MAX_VALUE) / population * population);
  }
}
