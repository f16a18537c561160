package org.robustmo.search.internal.emoa;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Decides which children are worth more scenarios, by asynchronous successive halving (Li et al.
 * 2020). Each rung has three times the scenarios of the one before, and passes on about the best
 * third of those that reach it, so all rungs cost about the same.
 */
final class SuccessiveHalving {

  private static final int FACTOR = 3;

  /** A rung with more of the level's scenarios than this would save too little. */
  private static final double LARGEST_PART = 0.75;

  /** The population moves on, so only so many of a rung's latest children are rivals. */
  private static final int MEMORY = 24;

  private final int level;
  private final int[] rungs;
  private final Map<Integer, Deque<Merit>> latest = new HashMap<>();

  /**
   * For children that start in one number of scenarios, and must be known in another in the end.
   */
  SuccessiveHalving(int firstRung, int level) {
    this.level = level;
    rungs =
        LongStream.iterate(firstRung, n -> n < LARGEST_PART * level, n -> FACTOR * n)
            .mapToInt(n -> (int) n)
            .toArray();
  }

  /** The number of scenarios that a child is known in when it has passed every rung. */
  int level() {
    return level;
  }

  /** The number of scenarios at each rung, all below the level. Not a copy. */
  int[] rungs() {
    return rungs;
  }

  /**
   * Notes a child's predicted merit at the rung with so many scenarios, and says whether it goes
   * on.
   */
  boolean promotes(int rung, Merit merit) {
    Deque<Merit> rivals = latest.computeIfAbsent(rung, unused -> new ArrayDeque<>());
    boolean promoted =
        !merit.equals(Merit.NONE)
            && rivals.stream().filter(rival -> rival.compareTo(merit) > 0).count() * FACTOR
                < Math.max(1, rivals.size());
    rivals.addLast(merit);
    if (rivals.size() > MEMORY) {
      rivals.removeFirst();
    }
    return promoted;
  }
}
