package org.robustmo;

/**
 * An algorithm asked its evaluator for more than the budget had left. The request was not finished.
 * A request that is too large from the start is refused before the model is called, but retries of
 * a failing model can also exhaust the budget part of the way through one.
 */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether retries of the model have used up part of the budget. */
  private final boolean afterRetries;

  /**
   * Describes the request.
   *
   * @param message what was asked for, and what was left
   * @param afterRetries whether retries of the model have used up part of the budget
   */
  public BudgetExceededException(String message, boolean afterRetries) {
    super(message);
    this.afterRetries = afterRetries;
  }

  /**
   * Tells an algorithm's fault from the model's.
   *
   * @return whether retries, which no algorithm can foresee, have used up part of the budget
   */
  public boolean isAfterRetries() {
    return afterRetries;
  }
}
