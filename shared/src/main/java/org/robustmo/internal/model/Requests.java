package org.robustmo.internal.model;

/** Makes calls through a model that answers for many scenarios in one request. */
public final class Requests {
  /** The model. */
  public interface Model {
    /**
     * Asks for the calls from one up to another, which share their design.
     *
     * @return a row for each
     * @throws Batch.Failure of the first call, if the request fails as a whole
     */
    double[][] ask(int from, int to) throws Batch.Failure;

    /**
     * Whether the model itself reported this failure, so that it is cheap to look for the scenario
     * at fault.
     */
    boolean isReported(Batch.Failure failure);
  }

  private Requests() {}

  /**
   * Makes the calls from one up to another, in one request. If that fails, its halves are tried in
   * turn, so that a failure is that of the scenario at fault, as it would be with one call at a
   * time. Where the work is about to stop, that is done only for a failure that the model reported.
   */
  public static void make(Model model, int from, int to, Batch.Answers answers)
      throws Batch.Failure {
    double[][] rows;
    try {
      answers.called(to - from);
      rows = model.ask(from, to);
    } catch (Batch.Failure failure) {
      if (to - from == 1) {
        throw failure;
      }
      if (!Thread.currentThread().isInterrupted()
          && (answers.survivesFailures() || model.isReported(failure))) {
        int middle = (from + to) >>> 1;
        make(model, from, middle, answers);
        make(model, middle, to, answers);
        if (answers.survivesFailures()) {
          return;
        }
      }
      throw failure.withLine(
          "It was asked for " + (to - from) + " scenarios at once, from this one on");
    }
    deliver(rows, from, answers);
  }

  /**
   * Hands on every row, since all have been paid for, and then throws for the first that was
   * refused.
   */
  private static void deliver(double[][] rows, int from, Batch.Answers answers)
      throws Batch.Failure {
    Batch.Failure first = null;
    for (int i = 0; i < rows.length; i++) {
      if (first != null) {
        answers.keepAhead(from + i, rows[i]);
      }
      try {
        answers.accept(from + i, rows[i]);
      } catch (Batch.Failure failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
