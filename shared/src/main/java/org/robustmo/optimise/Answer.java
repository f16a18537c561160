package org.robustmo.optimise;

import java.util.List;
import org.robustmo.outcome.Scale;
import org.robustmo.problem.PredictionError;

/**
 * What an {@link Optimiser} found. Immutable and thread-safe.
 *
 * @param verified whether the first design passed its test. The chance is at most 5% that a run
 *     verifies a design that misses its requirements
 * @param shortlist the chosen design, or the nearest if none passed. Without a requirement, up to
 *     two more follow it
 * @param front the other trade-offs that the search found, which have not been tested. One
 *     objective has none
 * @param method the name of the algorithm that found them
 * @param searchCalls the simulations that went into finding designs
 * @param testCalls the simulations that went into testing them
 * @param failedTests how many designs were tested and did not pass
 * @param isSettled whether more simulations are expected to gain less than about 1%
 * @param errors those of the surrogate model's latest predictions, if there was a model
 * @param scale the problem's, with whatever it left open taken from the first simulations
 */
public record Answer(
    boolean verified,
    List<Assessment> shortlist,
    List<Assessment> front,
    String method,
    long searchCalls,
    long testCalls,
    int failedTests,
    boolean isSettled,
    List<PredictionError> errors,
    Scale scale) {
  /**
   * The chosen design, or the nearest if it is not {@link #verified}.
   *
   * @return the first of the shortlist
   */
  public Assessment best() {
    return shortlist.get(0);
  }
}
