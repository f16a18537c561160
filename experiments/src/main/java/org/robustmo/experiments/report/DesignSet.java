package org.robustmo.experiments.report;

import java.util.List;
import java.util.Optional;
import org.robustmo.experiments.table.Designs;
import org.robustmo.outcome.Outcomes;

/**
 * Designs under one label and colour, with their outcomes in the nominal scenario if those are
 * known.
 */
record DesignSet(
    String label, int colour, List<Designs.Entry> designs, Optional<List<Outcomes>> nominal) {
  List<Outcomes> outcomes() {
    return designs.stream().map(Designs.Entry::outcomes).toList();
  }

  /** What the page calls a design. */
  static String label(Designs.Entry entry) {
    return entry.set().equals(Designs.ONLY_SET) ? entry.name() : entry.set() + ", " + entry.name();
  }

  boolean hasFront() {
    return outcomes().stream().anyMatch(Outcomes::isFeasible);
  }
}
