package org.robustmo.experiments.cli;

import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.consistency.Transaction;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.OutcomeWriter;

/**
 * Holds designs' outcomes back until the model's responses are committed. That can be slow, so it
 * is done seldom.
 */
final class CommittedOutput {
  private static final long MOST_VALUES = 4_000_000;
  private static final long VALUES_OF_OVERHEAD = 50;

  private final Transaction model;
  private final int outputs;
  private final OutcomeWriter writer;
  private final List<Designs.Entry> held = new ArrayList<>();
  private long values;

  CommittedOutput(Transaction model, int outputs, OutcomeWriter writer) {
    this.model = model;
    this.outputs = outputs;
    this.writer = writer;
  }

  void add(Designs.Entry design) {
    held.add(design);
    values += (long) design.outcomes().size() * outputs + VALUES_OF_OVERHEAD;
    if (values > MOST_VALUES) {
      flush();
    } else if (model.commitIfDue()) {
      print();
    }
  }

  /** Prints what is held, or throws if the responses are rolled back. */
  void flush() {
    model.commit();
    print();
  }

  private void print() {
    held.forEach(writer::write);
    held.clear();
    values = 0;
  }
}
