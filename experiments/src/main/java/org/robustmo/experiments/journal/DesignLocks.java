package org.robustmo.experiments.journal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.robustmo.SimulationException;

/**
 * Lets one thread at a time simulate each design. The others then find its responses, and never
 * take one that is still in doubt.
 */
final class DesignLocks {
  private final Set<List<String>> busy = new HashSet<>();

  synchronized void lock(List<String> design) {
    try {
      while (!busy.add(design)) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("the simulation was interrupted", e);
    }
  }

  synchronized void unlock(List<String> design) {
    busy.remove(design);
    notifyAll();
  }
}
