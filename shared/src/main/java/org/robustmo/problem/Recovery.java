package org.robustmo.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;

/**
 * What follows a failure of the simulator.
 *
 * @param retries how often a scenario that failed is tried again
 * @param outcome what happens if it fails every time
 * @param reference gives the problem's reference; null in a pilot sample, which is what finds it
 */
record Recovery(int retries, OnFailure outcome, @Nullable Supplier<double[]> reference) {

  static final Recovery NONE = new Recovery(0, OnFailure.STOP, null);

  Recovery {
    Check.between("the number of retries", retries, 0, 100);
  }

  Recovery withRetries(int count) {
    return new Recovery(count, outcome, reference);
  }

  Recovery with(OnFailure other) {
    return new Recovery(retries, other, reference);
  }

  Recovery withReference(@Nullable Supplier<double[]> other) {
    return new Recovery(retries, outcome, other);
  }

  boolean isInPilot() {
    return reference == null;
  }

  double[] referencePoint() {
    return Objects.requireNonNull(reference).get();
  }

  /**
   * The outcomes, with these scenarios as failed. A penalty is no part of the ranges that a pilot
   * sample finds.
   */
  Outcomes mark(Outcomes outcomes, BitSet failed, List<Objective> objectives) {
    if (failed.isEmpty() || (isInPilot() && outcome != OnFailure.SKIP)) {
      return outcomes;
    }
    return switch (outcome) {
      case PENALISE -> outcomes.penalising(failed, objectives);
      case REFERENCE -> outcomes.penalising(failed, referencePoint());
      case SKIP -> outcomes.skipping(failed);
      case STOP, INFEASIBLE ->
          throw new IllegalStateException("no design lives on under " + outcome);
    };
  }

  /** Whether the work can go on after a failure. */
  boolean survivesFailures() {
    return retries > 0 || outcome != OnFailure.STOP;
  }
}
