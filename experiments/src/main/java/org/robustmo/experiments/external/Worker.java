package org.robustmo.experiments.external;

import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;

/** One place in the pool. It holds a process to a protocol, and replaces it after any fault. */
public interface Worker {
  /** The advice for a program that prints more than its responses. */
  String CHATTER = "Send anything but answers to standard error";

  /**
   * Makes the calls from {@code start} up to {@code end}, or up to a failure.
   *
   * @throws CallFailure the first. Any later one is {@linkplain Calls#setAside set aside}
   */
  void run(Calls<double[]> calls, int start, int end) throws CallFailure;

  /**
   * Whether it does better with its whole share of these calls at once than with a few at a time.
   */
  default boolean takesWholeShare(Calls<double[]> calls) {
    return false;
  }

  /** The fewest calls that are worth handing to it, even if other workers then get none. */
  default int fewestCalls() {
    return 1;
  }

  /** Watches its process for a while, in case that has a response to spare. */
  default void awaitQuiet() {}

  /** Ends its process, and sees whether that had a response to spare. */
  default void end() {
    stop();
  }

  /**
   * Lets its process end, if it has one. Unlike the other methods, this may be called while another
   * is running.
   */
  void stop();
}
