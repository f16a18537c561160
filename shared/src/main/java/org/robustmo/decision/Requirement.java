package org.robustmo.decision;

import java.util.List;
import java.util.OptionalLong;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Rounding;
import org.robustmo.internal.text.Numbers;
import org.robustmo.scenario.Probabilities;

/**
 * What a design must achieve, and how to choose among those that do: for instance, the cheapest
 * that meets its conditions nine times in ten. {@link Candidates#verify} applies it, and that class
 * has an example. Immutable and thread-safe.
 *
 * @param conditions must all hold at once
 * @param probability how likely that must be, from 0 to 1
 * @param objective the name of the objective whose risk decides among the designs that qualify
 */
public record Requirement(List<Condition> conditions, double probability, String objective) {

  /**
   * Copies the conditions.
   *
   * @param conditions with none, every design qualifies. The requirement keeps an unmodifiable copy
   * @param probability from 0 to 1, as in 0.9
   * @param objective in any case. It is checked only when the requirement is applied
   * @throws InvalidInputException if the probability is out of range
   */
  public Requirement {
    conditions = List.copyOf(conditions);
    Check.that(
        probability >= 0 && probability <= 1,
        "the probability that is required must be from 0 to 1, as in 0.9, but is %s",
        Numbers.exact(probability));
  }

  /**
   * Judges a design.
   *
   * @param satisficing the probability that it meets the conditions
   * @return whether that is enough, allowing for rounding
   */
  public boolean isMetBy(double satisficing) {
    return satisficing >= probability - Rounding.TOLERANCE;
  }

  /**
   * Says whether some scenarios are too few to show that a design qualifies.
   *
   * @param probabilities those of the scenarios
   * @return nothing if a design that never fails in them would be {@linkplain Verification
   *     verified} if it were the only one, or if the probability is 1. Otherwise, the number of
   *     equally likely scenarios that this takes
   */
  public OptionalLong scenariosNeeded(Probabilities probabilities) {
    double needed = Math.ceil(Math.log(Verification.LEVEL) / Math.log(probability));
    return probability < 1 && probabilities.effectiveSize() < needed
        ? OptionalLong.of((long) needed)
        : OptionalLong.empty();
  }
}
