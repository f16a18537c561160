package org.robustmo.value.internal;

import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Executor;
import org.robustmo.internal.Memory;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.outcome.Gains;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * The robust values of many designs. Under a set-valued risk each can be far larger than the
 * design's outcomes.
 */
public final class RobustValues {
  /** The points themselves, and the copy that scoring works on. */
  private static final int COPIES = 2;

  private static final int MANY_POINTS = 100_000;

  private RobustValues() {}

  /**
   * Each design's value. As soon as those so far show that they will not all fit, the work is
   * refused.
   */
  public static List<RobustValue> of(
      Robustness robustness, List<Gains> designs, Scalarisation scalarisation, Executor executor) {
    if (designs.isEmpty()) {
      return List.of();
    }
    RobustValue first = first(robustness, designs, scalarisation);
    var seen = new LongSummaryStatistics();
    return Stage.map(
        "designs prepared",
        designs.size(),
        executor,
        i -> {
          RobustValue value = i == 0 ? first : robustness.valueOf(designs.get(i), scalarisation);
          synchronized (seen) {
            seen.accept(ownPoints(value, designs.get(i)));
            requireRoom(robustness, seen.getAverage(), designs);
          }
          return value;
        });
  }

  /**
   * Refuses what {@link #of} would refuse, and keeps nothing. It checks the other designs only if
   * the first one's set has more than 100,000 points.
   */
  public static void requireListable(
      Robustness robustness, List<Gains> designs, Scalarisation scalarisation, Executor executor) {
    if (!designs.isEmpty()
        && ownPoints(first(robustness, designs, scalarisation), designs.get(0)) > MANY_POINTS) {
      Parallel.forEach(
          designs.size() - 1,
          executor,
          i -> first(robustness, designs.subList(i + 1, designs.size()), scalarisation));
    }
  }

  /** The value of the first of some designs, unless it shows that they will not all fit. */
  private static RobustValue first(
      Robustness robustness, List<Gains> designs, Scalarisation scalarisation) {
    RobustValue first = robustness.valueOf(designs.get(0), scalarisation);
    requireRoom(robustness, ownPoints(first, designs.get(0)), designs);
    return first;
  }

  private static int ownPoints(RobustValue value, Gains design) {
    return value.points().equals(design) ? 0 : value.points().size();
  }

  private static void requireRoom(Robustness robustness, double points, List<Gains> designs) {
    int objectives = designs.get(0).objectiveCount();
    Memory.requireValues(
        COPIES * points * objectives * designs.size(),
        () ->
            String.format(
                Locale.ROOT,
                "the sets of %s, with about %,.0f points in %d objectives for each of %,d designs,",
                robustness,
                points,
                objectives,
                designs.size()),
        "use fewer designs or scenarios, or a robustness of the form str(RISK)");
  }
}
