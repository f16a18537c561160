package org.robustmo.experiments.external;

import java.util.Optional;
import org.robustmo.internal.model.CallFailure;
import org.robustmo.internal.model.Calls;

/**
 * One place in the pool. It holds a process to a protocol, and replaces it after any fault. One
 * thread at a time runs it.
 */
interface Worker {
  /** The advice for a program that prints more than its responses. */
  String CHATTER = "Send anything but answers to standard error";

  /** Makes the calls from {@code start} up to {@code end}, and returns the first failure. */
  Optional<CallFailure> run(Calls<double[]> calls, int start, int end);

  /** Lets its process end, if it has one. */
  void stop();
}
