package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeWriter;

/**
 * Holds designs' outcomes back until an external simulator's answers are known to belong to them.
 * Making sure ends its processes, so that is done seldom.
 */
final class ConfirmedOutput {
  private static final long MOST_VALUES = 4_000_000;
  private static final long VALUES_OF_OVERHEAD = 50;

  private final StudyProblem problem;
  private final OutcomeWriter writer;
  private final List<Designs.Entry> held = new ArrayList<>();
  private long values;

  ConfirmedOutput(StudyProblem problem, OutcomeWriter writer) {
    this.problem = problem;
    this.writer = writer;
  }

  void add(Designs.Entry design) {
    held.add(design);
    values +=
        (long) design.outcomes().size() * problem.model().outputs().size() + VALUES_OF_OVERHEAD;
    if (values > MOST_VALUES
        || problem.simulator().map(ExternalSimulator::isDueToConfirm).orElse(true)) {
      flush();
    }
  }

  /** Prints what is held, or throws if the simulator's answers have slipped. */
  void flush() {
    problem.confirmAnswers();
    held.forEach(writer::write);
    held.clear();
    values = 0;
  }
}
