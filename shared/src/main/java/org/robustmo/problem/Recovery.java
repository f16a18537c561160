package org.robustmo.problem;

import org.robustmo.internal.Check;

/**
 * What follows a failure of the simulator.
 *
 * @param retries how often a scenario that failed is tried again
 * @param asInfeasible whether the design then counts as infeasible, instead of stopping the search
 */
record Recovery(int retries, boolean asInfeasible) {
  static final Recovery NONE = new Recovery(0, false);

  Recovery {
    Check.between("the number of retries", retries, 0, 100);
  }
}
