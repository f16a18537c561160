package org.robustmo.experiments.spec;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.scenario.Scenarios;

/**
 * The numbers by which a simulator knows scenarios. One that seeds itself from them must not meet a
 * search's numbers again in fresh scenarios.
 */
public final class ScenarioNumbers {
  private ScenarioNumbers() {}

  /** The same scenarios, with this added to each one's number. */
  public static Scenarios offset(Scenarios scenarios, int offset) {
    Check.that(
        offset >= 0 && of(scenarios).allMatch(number -> number <= Integer.MAX_VALUE - offset),
        "the offset must be 0 or more, and leave every scenario's number at most %d, but is %d",
        Integer.MAX_VALUE,
        offset);
    return scenarios.withNumbers(of(scenarios).map(number -> number + offset).toArray());
  }

  /**
   * The least offset that numbers fresh scenarios on from the search's. It is 0 if they share no
   * number, or are the same scenarios.
   */
  public static int offsetFrom(Scenarios search, Scenarios fresh) {
    Set<Integer> taken = of(search).boxed().collect(Collectors.toSet());
    return areSame(search, fresh) || of(fresh).noneMatch(taken::contains)
        ? 0
        : Collections.max(taken) + 1 - of(fresh).min().orElseThrow();
  }

  /** Drawn scenarios, numbered on from the search's. */
  static Scenarios after(Scenarios search, Scenarios drawn) {
    int last = of(search).max().orElseThrow();
    return drawn.withNumbers(IntStream.range(0, drawn.size()).map(n -> last + 1 + n).toArray());
  }

  /** Whether the two have the same values, whatever their numbers. */
  public static boolean areSame(Scenarios a, Scenarios b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(n -> Arrays.equals(a.get(n), b.get(n)));
  }

  private static IntStream of(Scenarios scenarios) {
    return IntStream.range(0, scenarios.size()).map(scenarios::number);
  }
}
