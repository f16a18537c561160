package org.robustmo.experiments.saved;

import java.util.List;
import org.robustmo.experiments.table.Designs;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.internal.DesignTypes;

/**
 * A valid design, and the set that it belongs to.
 *
 * @param values one piece of text per variable
 * @param knownInfeasible whether its source records that it broke a constraint in some scenarios
 */
public record SavedDesign(String set, String name, List<String> values, boolean knownInfeasible) {
  /** Refuses values that are no design of the space. */
  static SavedDesign of(String set, String name, List<String> values, DesignSpace<?> space) {
    return new SavedDesign(set, name, DesignTypes.canonical(values, space), false);
  }

  SavedDesign withKnownInfeasible(boolean known) {
    return new SavedDesign(set, name, values, known);
  }

  /** The same design, as one of those from a file or folder that is read beside others. */
  public SavedDesign from(String source) {
    return new SavedDesign(
        set.equals(Designs.ONLY_SET) ? source : source + ": " + set, name, values, knownInfeasible);
  }

  /** Its name, with its set if there may be several. */
  public String title() {
    return Designs.title(set, name);
  }

  /** The design with these outcomes. */
  public Designs.Entry with(Outcomes outcomes) {
    return new Designs.Entry(set, name, values, outcomes);
  }
}
