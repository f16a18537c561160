package org.robustmo.experiments.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;

/** Remembers the search outcomes of recent designs, so that scoring seldom simulates them again. */
final class OutcomeCache {
  private static final long MOST_VALUES = 4_000_000;
  private static final long OVERHEAD_IN_VALUES = 100;

  private final Function<List<String>, Outcomes> simulator;
  private final long capacity;
  private final Map<List<String>, Outcomes> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

  /** Keeps what fits in about 32 MB, or this many designs if that is more. */
  OutcomeCache(
      UncertainProblem<?> problem, long leastCapacity, Function<List<String>, Outcomes> simulator) {
    this.simulator = simulator;
    this.capacity = Math.max(leastCapacity, capacity(problem));
  }

  /** How many of a problem's designs it keeps at the least. */
  static long capacity(UncertainProblem<?> problem) {
    return MOST_VALUES
        / ((long) problem.scenarios().size() * problem.objectives().size() + OVERHEAD_IN_VALUES);
  }

  void put(List<String> design, Outcomes outcomes) {
    leastRecentFirst.put(design, outcomes);
    if (leastRecentFirst.size() > capacity) {
      leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
    }
  }

  Outcomes get(List<String> design) {
    Outcomes outcomes = leastRecentFirst.get(design);
    if (outcomes == null) {
      outcomes = simulator.apply(design);
      put(design, outcomes);
    }
    return outcomes;
  }
}
