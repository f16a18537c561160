package org.robustmo.experiments.design;

import java.io.Serializable;
import java.util.List;
import org.robustmo.InvalidInputException;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/**
 * A design of any problem, in the form in which it is stored and compared.
 *
 * @param values one piece of text for each variable
 */
public record Design(List<String> values) implements Serializable {
  /** Copies the values. */
  public Design {
    values = List.copyOf(values);
  }

  /**
   * The design with its values spelt as the space spells them, so that equal designs compare equal.
   *
   * @throws InvalidInputException if the values are no design of that space
   */
  public static <D> Design of(List<String> values, DesignSpace<D> space) {
    return new Design(space.format(space.parse(values)));
  }

  /** The random design that a seed gives. */
  public static <D> Design sampled(DesignSpace<D> space, long seed) {
    return new Design(space.format(space.sample(seed)));
  }

  /** Its outcomes in these scenarios. */
  public <D> Outcomes simulate(UncertainProblem<D> problem, Scenarios scenarios) {
    return problem.simulate(problem.space().parse(values), scenarios);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
