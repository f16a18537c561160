package org.robustmo.value.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustmo.value.RobustValue;
import org.robustmo.value.Scalarisation;

/**
 * One design's values along a tour, for a search. Where its length is clamped to 0, it gives the
 * unclamped length instead, so that there is a slope outside the reference. Not thread-safe.
 */
public final class Entrant {
  private final RobustValue design;
  private final Tour tour;
  private final Contest contest;
  private final boolean clamps;
  private @Nullable Contest unclamped;

  /** Prepares the design's bounds. */
  public Entrant(RobustValue design, Tour tour) {
    this.design = design;
    this.tour = tour;
    this.contest = Envelope.contests(List.of(design), Runnable::run).get();
    this.clamps = design.scalarisation().equals(Scalarisation.length());
  }

  /**
   * Whether, at some step of the tour, its value is above {@code best} plus the margin. Most steps
   * of a poor design are settled by a bound.
   */
  public boolean exceeds(double[] best, double margin) {
    for (int step = 0; step < best.length; step++) {
      contest.moveTo(tour, step);
      double bound = contest.bound(0);
      if (clamps && bound == 0) {
        bound = unclampedAt(step).bound(0);
      }
      if (bound - best[step] > margin && value(step) - best[step] > margin) {
        return true;
      }
    }
    return false;
  }

  /** Its value at each step of the tour. */
  public double[] values() {
    double[] values = new double[tour.size()];
    for (int step = 0; step < values.length; step++) {
      contest.moveTo(tour, step);
      values[step] = value(step);
    }
    return values;
  }

  private double value(int step) {
    double value = contest.evaluate(0);
    return clamps && value == 0 ? Math.min(0, unclampedAt(step).evaluate(0)) : value;
  }

  private Contest unclampedAt(int step) {
    if (unclamped == null) {
      unclamped = new LengthContest(List.of(Lengths.of(design, false)), false);
    }
    unclamped.moveTo(tour, step);
    return unclamped;
  }
}
