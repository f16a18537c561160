package org.robustmo.experiments.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.SimulationException;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunId;

/**
 * The stored runs of one external simulator whose answers are not yet known to belong to their
 * designs. If they prove to have slipped, these runs are withdrawn. Thread-safe.
 */
final class UnconfirmedRuns {
  private final ExternalSimulator simulator;
  private final ResultsFolder folder;
  private final List<RunId> runs = new ArrayList<>();

  UnconfirmedRuns(ExternalSimulator simulator, ResultsFolder folder) {
    this.simulator = simulator;
    this.folder = folder;
  }

  synchronized void add(RunId run) {
    runs.add(run);
    if (simulator.isDueToConfirm()) {
      confirm();
    }
  }

  synchronized void confirm() {
    try {
      simulator.confirm();
    } catch (SimulationException e) {
      if (!simulator.hasSlipped()) {
        throw e;
      }
      runs.forEach(run -> withdraw(run, String.valueOf(e.getMessage())));
    }
    runs.clear();
  }

  private void withdraw(RunId run, String reason) {
    try {
      folder.withdraw(run, reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
