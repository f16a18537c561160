package org.robustmo.experiments.consistency;

import java.util.Optional;
import org.robustmo.problem.Journal;

/**
 * A journal's entry that makes a check before it lets a request go on to the model. The check may
 * refuse, or add to the journal.
 */
record CheckedOnMiss(Journal.Entry entry, Runnable check) implements Journal.Entry {
  @Override
  public Optional<double[]> find(double[] scenario, int number) {
    return entry
        .find(scenario, number)
        .or(
            () -> {
              check.run();
              return entry.find(scenario, number);
            });
  }

  @Override
  public void keep(double[] scenario, int number, double[] outputs) {
    entry.keep(scenario, number, outputs);
  }

  @Override
  public void discard(double[] scenario, int number) {
    entry.discard(scenario, number);
  }

  @Override
  public void close() {
    entry.close();
  }
}
