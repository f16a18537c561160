package org.robustmo;

/** An algorithm asked for more than its budget had left. What it asked for was not finished. */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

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
