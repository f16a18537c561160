package org.robustmo.experiments.external;

import org.jspecify.annotations.Nullable;
import org.robustmo.SimulationException;
import org.robustmo.internal.text.Excerpt;

/**
 * Whether a simulator's answers still belong to their lines. After a stray line of numbers, each
 * answer goes to the line after its own. Nobody can tell since when, so the fault is never retried,
 * and stops all the work that is not yet confirmed. Thread-safe.
 */
final class Alignment {
  private volatile @Nullable String fault;
  private volatile Runnable onSlip = () -> {};

  void onSlip(Runnable action) {
    onSlip = action;
  }

  /** Records that the program had this answer to spare, and throws. */
  void slipped(Program program, String surplus) {
    fault =
        "the simulator '"
            + Excerpt.of(String.join(" ", program.command()))
            + "' wrote more lines of numbers than it was sent, such as '"
            + Excerpt.of(surplus.strip())
            + "'. Its answers may have gone to the wrong designs, so they are not kept\n  "
            + LineWorker.CHATTER;
    onSlip.run();
    require();
  }

  boolean hasSlipped() {
    return fault != null;
  }

  void require() {
    String known = fault;
    if (known != null) {
      throw new SimulationException(known, null);
    }
  }
}
