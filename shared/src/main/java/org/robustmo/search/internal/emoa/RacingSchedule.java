package org.robustmo.search.internal.emoa;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.problem.Budget;

/**
 * How RacingEMOA divides its budget. The search passes through levels, each with twice the
 * scenarios of the one before, and ends in all of them. The levels have equal shares, unless the
 * last needs more to complete the final designs.
 */
final class RacingSchedule {
  static final int FEWEST_SCENARIOS = 2;

  /**
   * Judging a child takes a time that grows with all the scenarios. So its first rung has one in so
   * many of them, as far as the budget then still pays for {@link #AMPLE_GENERATIONS} at that rung.
   */
  private static final int SCENARIOS_PER_SIMULATION = 64;

  private static final int AMPLE_GENERATIONS = 400;

  /** Imputing from a level takes a time and a memory that grow with it. */
  private static final int HIGHEST_LEVEL = 128;

  /** A level with more of the scenarios than this would save too little. */
  private static final double LARGEST_PART = 0.7;

  /** A level is left out unless the budget would pay for so many generations at it. */
  private static final int FEWEST_GENERATIONS = 10;

  private static final double ANCHORS_SHARE = 0.1;
  private static final int MOST_ANCHORS = 8;

  /**
   * The result has fewer designs than the population if those would take over a third of the
   * budget.
   */
  private static final int BUDGET_PER_RESULT = 3;

  /** A level that starts after this share of the budget only refines what has been found. */
  private static final double EXPLORING_SHARE = 0.6;

  private final int firstRung;
  private final int[] levels;
  private final int finalists;
  private final long anchors;
  private final double lastShare;

  /**
   * Plans a search.
   *
   * @throws InvalidInputException if the budget has no limit, or does not pay for one whole design
   */
  RacingSchedule(Budget budget, int scenarios, int population) {
    requireFit(budget, scenarios);
    double simulations =
        Math.min((double) budget.simulations(), (double) budget.evaluations() * scenarios);
    double designs = simulations / scenarios;
    double ample = Math.min(HIGHEST_LEVEL / 8.0, simulations / AMPLE_GENERATIONS / population);
    firstRung =
        (int)
            Math.max(
                FEWEST_SCENARIOS, Math.min((double) scenarios / SCENARIOS_PER_SIMULATION, ample));
    double highest =
        Math.max(
            2 * firstRung, Math.min(HIGHEST_LEVEL, simulations / FEWEST_GENERATIONS / population));
    IntPredicate isWorthwhile = n -> n <= highest && n < LARGEST_PART * scenarios;
    IntStream partial = IntStream.iterate(2 * firstRung, isWorthwhile, n -> 2 * n);
    levels = IntStream.concat(partial, IntStream.of(scenarios)).toArray();
    int last = last();
    long affordable = budget.simulations() / scenarios / BUDGET_PER_RESULT;
    finalists = last == 0 ? population : (int) Math.max(1, Math.min(population, affordable));
    anchors = (long) Math.min(ANCHORS_SHARE * designs, MOST_ANCHORS * last);
    double completion =
        last == 0 ? 0 : (double) finalists * (scenarios - levels[last - 1]) / budget.simulations();
    lastShare = Math.max(1.0 / levels.length, Math.min(1, 1.25 * completion));
  }

  static void requireFit(Budget budget, int scenarios) {
    Check.that(
        !budget.equals(Budget.UNLIMITED),
        "RacingEMOA plans by its budget, so it needs a limit on its simulations or its evaluations");
    Check.that(
        budget.covers(1, scenarios),
        "RacingEMOA returns designs that are known in all %d scenarios, but its budget does not pay for one",
        scenarios);
  }

  /** How many scenarios a child is first simulated in. The first level has twice as many. */
  int firstRung() {
    return firstRung;
  }

  /** The number of the level that has all the scenarios. The first has the number 0. */
  int last() {
    return levels.length - 1;
  }

  /** How many scenarios a design must be known in to join the population at this level. */
  int scenarios(int level) {
    return levels[level];
  }

  /** The share of the budget that is spent before this level. */
  double start(int level) {
    return level == 0 ? 0 : (1 - lastShare) * level / last();
  }

  /** How many designs are simulated in all the scenarios as this level starts, to learn from. */
  int anchors(int level) {
    return level == last() ? 0 : (int) (anchorsBefore(level + 1) - anchorsBefore(level));
  }

  private long anchorsBefore(int level) {
    return (anchors * level + last() - 1) / last();
  }

  /** How many members are completed as the last level starts. */
  int finalists() {
    return finalists;
  }

  /** Whether this level keeps designs for their diversity. */
  boolean explores(int level) {
    return level == 0 || (level < last() && start(level) < EXPLORING_SHARE);
  }
}
