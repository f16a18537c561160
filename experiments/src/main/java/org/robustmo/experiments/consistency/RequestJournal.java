package org.robustmo.experiments.consistency;

import java.util.List;
import java.util.Optional;
import org.robustmo.problem.Journal;
import org.robustmo.scenario.Scenarios;

/** A journal that is told which scenarios are wanted, where those are known. */
@FunctionalInterface
interface RequestJournal extends Journal {
  Entry openFor(List<String> design, Optional<Scenarios> scenarios);

  @Override
  default Entry open(List<String> design) {
    return openFor(design, Optional.empty());
  }

  @Override
  default Entry open(List<String> design, Scenarios scenarios) {
    return openFor(design, Optional.of(scenarios));
  }
}
