package org.robustmo.experiments.run;

import java.util.Map;
import java.util.function.LongSupplier;
import org.robustmo.experiments.store.RunId;

/** Is told how a study is going, from any thread. */
public interface Progress {
  /** Tells nobody. */
  Progress SILENT = new Progress() {};

  /** These runs are about to start. */
  default void start(Map<RunId, Workload> workloads) {}

  /**
   * A run has started in this process, and can be asked at any time how many simulations it has
   * requested.
   */
  default void runStarted(RunId run, LongSupplier requests) {}

  /** A run has finished or failed. */
  default void runEnded(RunId run) {}
}
