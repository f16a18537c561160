package org.robustmo.experiments.saved;

import java.util.List;
import org.robustmo.experiments.table.Designs;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.scenario.Scenarios;

/**
 * A valid design, and the set that it belongs to.
 *
 * @param values one piece of text per variable
 */
public record SavedDesign(String set, String name, List<String> values) {
  /** Refuses values that are no design of the space. */
  static <D> SavedDesign of(String set, String name, List<String> values, DesignSpace<D> space) {
    return new SavedDesign(set, name, space.format(space.parse(values)));
  }

  /** The same design, as one of those from a file or folder that is read beside others. */
  public SavedDesign from(String source) {
    return new SavedDesign(
        set.equals(Designs.ONLY_SET) ? source : source + ": " + set, name, values);
  }

  /** The design with its outcomes in these scenarios. */
  public Designs.Entry simulate(UncertainProblem<?> problem, Scenarios scenarios) {
    return new Designs.Entry(
        set, name, values, DesignTypes.simulateSaved(problem, values, scenarios));
  }
}
