package org.robustmo.optimise;

import java.util.List;
import java.util.Optional;
import org.robustmo.decision.Condition;
import org.robustmo.decision.Interval;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/**
 * One design of an {@link Answer}, with its figures and the evidence for them. Immutable and
 * thread-safe.
 *
 * @param design each variable's value, as the problem's space formats it
 * @param basis where the figures come from
 * @param simulations the real simulations behind them, which is 0 for a prediction
 * @param objectives the risk of each, in the user's units, with a 95% interval where one holds
 * @param requirements a check for each set of conditions, the problem's main one first
 * @param worstCases the worst scenario that was found for each result that is judged by its worst
 * @param sample the simulations of its test, if it had one
 */
public record Assessment(
    List<String> design,
    Basis basis,
    long simulations,
    List<Interval> objectives,
    List<Check> requirements,
    List<WorstCase> worstCases,
    Optional<Sample> sample) {
  /** Where a design's figures come from. */
  public enum Basis {
    /** A surrogate model. */
    PREDICTED,
    /** Simulations in the scenarios that the search used, which flatter a design. */
    SEARCHED,
    /** Simulations in random scenarios that took no part in choosing the design. */
    TESTED,
    /** Simulations in all the scenarios that there are, so that the figures are exact. */
    EXACT
  }

  /**
   * How a design does against conditions that must hold together.
   *
   * @param conditions one or more
   * @param atLeast the probability that they need, or NaN for a limit on a mean
   * @param value the probability with which they hold, or else that mean
   * @param isMet whether the evidence shows it. A prediction shows nothing
   * @param isExtrapolated whether the interval assumes that the surrogate model's errors have an
   *     exponential tail. Otherwise it assumes nothing of the model or the simulator
   */
  public record Check(
      List<Condition> conditions,
      double atLeast,
      Interval value,
      boolean isMet,
      boolean isExtrapolated) {}

  /**
   * A scenario that was really simulated. A worse one may exist.
   *
   * @param output the name of an objective or another output
   * @param value its value there
   * @param scenario each uncertain parameter's value, as the problem formats it
   */
  public record WorstCase(String output, double value, List<String> scenario) {}

  /**
   * A design's simulations.
   *
   * @param scenarios with weights that undo any preference for the doubtful ones
   * @param outcomes the results in them
   */
  public record Sample(Scenarios scenarios, Outcomes outcomes) {}
}
