package org.robustmo.experiments.saved;

import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.table.Designs;
import org.robustmo.outcome.Outcomes;

/**
 * A design under its name, in the set that it belongs to.
 *
 * @param knownInfeasible whether its source records that it broke a constraint in some scenarios
 */
public record SavedDesign(String set, String name, Design design, boolean knownInfeasible) {
  /** The same design, with another record of its feasibility. */
  public SavedDesign withKnownInfeasible(boolean known) {
    return new SavedDesign(set, name, design, known);
  }

  /** The same design, as one of those from a file or folder that is read beside others. */
  public SavedDesign from(String source) {
    return new SavedDesign(
        set.equals(Designs.ONLY_SET) ? source : source + ": " + set, name, design, knownInfeasible);
  }

  /** Its name, with its set if there may be several. */
  public String title() {
    return Designs.title(set, name);
  }

  /** The design with these outcomes. */
  public Designs.Entry with(Outcomes outcomes) {
    return new Designs.Entry(set, name, design, outcomes);
  }
}
