package org.robustmo.experiments.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.Snapshot;
import org.robustmo.experiments.store.StoredRun;

/** The snapshots of one problem's runs, each file read once. */
final class RunSnapshots {
  private record Key(Path run, ScenarioSet scenarios) {}

  private final Map<Key, List<Snapshot>> read = new HashMap<>();

  List<Snapshot> of(StoredRun run, ScenarioSet scenarios) {
    return read.computeIfAbsent(
        new Key(run.folder(), scenarios), unused -> run.snapshots(scenarios));
  }
}
