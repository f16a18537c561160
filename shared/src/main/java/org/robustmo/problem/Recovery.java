package org.robustmo.problem;

import java.util.Optional;
import java.util.function.Supplier;
import org.robustmo.internal.Check;

/**
 * What follows a failure of the simulator.
 *
 * @param retries how often a scenario that failed is tried again
 * @param outcome what happens if it fails every time
 * @param reference gives the objectives of a penalised scenario; nothing in a pilot sample, which
 *     is what finds them
 */
record Recovery(int retries, OnFailure outcome, Supplier<Optional<double[]>> reference) {
  enum OnFailure {
    STOP,
    INFEASIBLE,
    PENALISE
  }

  static final Recovery NONE = new Recovery(0, OnFailure.STOP, Optional::empty);

  Recovery {
    Check.between("the number of retries", retries, 0, 100);
  }

  Recovery withRetries(int count) {
    return new Recovery(count, outcome, reference);
  }

  Recovery with(OnFailure other) {
    return new Recovery(retries, other, reference);
  }

  Recovery withReference(Supplier<Optional<double[]>> other) {
    return new Recovery(retries, outcome, other);
  }

  boolean asInfeasible() {
    return outcome == OnFailure.INFEASIBLE;
  }

  boolean penalises() {
    return outcome == OnFailure.PENALISE;
  }

  /** Whether the work can go on after a failure. */
  boolean survivesFailures() {
    return retries > 0 || outcome != OnFailure.STOP;
  }
}
