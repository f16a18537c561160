package org.robustmo.experiments.store;

import java.util.List;
import java.util.Optional;
import org.robustmo.optimise.Assessment;
import org.robustmo.optimise.Assessment.Check;
import org.robustmo.problem.PredictionError;

/**
 * What {@code optimise} has found, as its results folder keeps it.
 *
 * @param designs the chosen one, the rest of any shortlist, and then the front
 * @param findings sentences on where the chosen design fails, and which uncertainty matters
 * @param isFinished is false for the best so far of a command that was stopped
 */
public record StoredAnswer(
    boolean verified,
    List<Assessment> designs,
    List<String> findings,
    long budget,
    Spent spent,
    boolean isFinished,
    boolean isSettled,
    String method,
    int failedTests,
    List<PredictionError> errors) {
  /**
   * The model's calls, in all the folder's attempts.
   *
   * @param checks those that checked the model, or may have been under way at a kill
   * @param others those of other commands, such as {@code evaluate}
   */
  public record Spent(long checks, long search, long tests, long others) {
    /** All of them. */
    public long total() {
      return checks + search + tests + others;
    }
  }

  /** The check of a design's main requirement, unless it has only limits on means. */
  public static Optional<Check> satisficingOf(Assessment design) {
    return design.requirements().stream().filter(each -> !Double.isNaN(each.atLeast())).findFirst();
  }

  /** The same designs, with the account of a later attempt that did not better them. */
  public StoredAnswer after(StoredAnswer later) {
    return new StoredAnswer(
        verified,
        designs,
        findings,
        later.budget,
        later.spent,
        later.isFinished,
        later.isSettled,
        method,
        later.failedTests,
        errors);
  }
}
