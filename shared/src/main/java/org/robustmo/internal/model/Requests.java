package org.robustmo.internal.model;

/** Makes calls through a simulator that takes many scenarios in one request. */
public final class Requests {
  /** The simulator. */
  public interface Server {
    /**
     * Asks for the calls from one up to another, which share their design.
     *
     * @return a row for each
     * @throws CallFailure of the first call, if the request fails as a whole
     */
    double[][] ask(int from, int to) throws CallFailure;

    /**
     * Whether the simulator itself reported this failure, so that it is cheap to look for the
     * scenario at fault.
     */
    boolean isReported(CallFailure failure);
  }

  private Requests() {}

  /** Makes the calls from one up to another, with at most so many in each request. */
  public static void make(Server server, Calls<?> calls, int from, int to, int most)
      throws CallFailure {
    for (int start = from; start < to; start += most) {
      bisect(server, calls, start, Math.min(to, start + most));
    }
  }

  /**
   * Makes one request. If that fails, its halves are tried in turn, so that a failure is that of
   * the scenario at fault, as it would be with one call at a time. Where the work is about to stop,
   * that is done only for a failure that the simulator reported.
   */
  private static void bisect(Server server, Calls<?> calls, int from, int to) throws CallFailure {
    double[][] rows;
    try {
      calls.sent(to - from);
      rows = server.ask(from, to);
    } catch (CallFailure failure) {
      if (to - from == 1) {
        throw failure;
      }
      if (!Thread.currentThread().isInterrupted()
          && (calls.surviveFailures() || server.isReported(failure))) {
        int middle = (from + to) >>> 1;
        bisect(server, calls, from, middle);
        bisect(server, calls, middle, to);
        if (calls.surviveFailures()) {
          return;
        }
      }
      throw failure.withLine(
          "It was asked for " + (to - from) + " scenarios at once, from this one on");
    }
    deliver(rows, calls, from);
  }

  /**
   * Hands on every row, since all have been paid for, and then throws for the first that was
   * refused.
   */
  private static void deliver(double[][] rows, Calls<?> calls, int from) throws CallFailure {
    CallFailure first = null;
    for (int i = 0; i < rows.length; i++) {
      try {
        calls.respond(from + i, rows[i]);
      } catch (CallFailure failure) {
        first = CallFailure.first(first, failure, calls);
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
