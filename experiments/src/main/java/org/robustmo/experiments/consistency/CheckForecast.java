package org.robustmo.experiments.consistency;

import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.problem.OnFailure;
import org.robustmo.scenario.Scenarios;

/** The most calls that the checks of a model can add to those of a study. */
public final class CheckForecast {
  private CheckForecast() {}

  /**
   * Those that are made if no simulation fails.
   *
   * @param work the other calls that are to be made
   * @param commits how many times those are committed, whether or not that is due
   */
  public static long withoutFailures(StoredModel stored, long work, int commits) {
    ProblemSpec problem = stored.problem();
    if (!ModelChecks.canChange(problem)) {
      return 0;
    }
    long calls =
        ModelChecks.needsRepeatCheck(problem)
                && (stored.repeatability().isEmpty() || !stored.changes().isEmpty())
            ? RepeatCheck.MOST_CALLS
            : 0;
    if (stored.hasWork() || stored.repeatability().isPresent()) {
      calls +=
          StoredCheck.MOST_CALLS
              + stored
                  .journal()
                  .map(journal -> StoredCheck.callsToConfirm(journal, problem))
                  .orElse(0L);
    }
    calls +=
        problem.hasJournal() && problem.initialFolder().isPresent() ? StoredCheck.MOST_CALLS : 0;
    return calls
        + (problem.source().isExternal()
            ? work / Transaction.CALLS_PER_CHECK + (long) commits * Transaction.BASELINE
            : 0);
  }

  /** The further calls that failures could cause, where the work goes on after them. */
  public static long afterFailures(ProblemSpec problem, long work) {
    int retries = problem.settings().get(ProblemKeys.RETRIES);
    if (work == 0 || (retries == 0 && problem.model().onFailure() == OnFailure.STOP)) {
      return 0;
    }
    // A request that fails is halved until the scenario at fault is alone.
    int largest =
        Math.max(
            problem.model().scenarios().size(), problem.holdout().map(Scenarios::size).orElse(1));
    int halvings =
        problem.source().takesBatches()
            ? Integer.SIZE - Integer.numberOfLeadingZeros(largest - 1)
            : 0;
    // A crash has its process's last responses asked for again, and those are at most all that it
    // gave.
    int repeats = problem.source().canDesynchronise() ? 1 : 0;
    long ofCheck = ModelChecks.needsRepeatCheck(problem) ? RepeatCheck.MOST_FAILING_CALLS : 0;
    return (work + ofCheck) * (retries + 1) * (1 + halvings + repeats) - work;
  }
}
