package org.robustmo.experiments.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.robustmo.SimulationException;

/**
 * Lets one thread at a time simulate a design in a scenario. The others then find its responses,
 * and never take one that is still in doubt. Requests for other scenarios go on side by side.
 */
final class DesignLocks {
  /** The scenarios of a request, or nothing if they may be any. */
  record Claim(List<String> design, Optional<Set<Object>> scenarios) {
    boolean overlaps(Claim other) {
      return scenarios.isEmpty()
          || other.scenarios.isEmpty()
          || !Collections.disjoint(scenarios.get(), other.scenarios.get());
    }
  }

  private final Map<List<String>, List<Claim>> busy = new HashMap<>();

  synchronized void lock(Claim claim) {
    try {
      while (busy.getOrDefault(claim.design, List.of()).stream().anyMatch(claim::overlaps)) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("the simulation was interrupted", e);
    }
    busy.computeIfAbsent(claim.design, unused -> new ArrayList<>()).add(claim);
  }

  synchronized void unlock(Claim claim) {
    busy.computeIfPresent(
        claim.design, (design, claims) -> claims.remove(claim) && claims.isEmpty() ? null : claims);
    notifyAll();
  }
}
