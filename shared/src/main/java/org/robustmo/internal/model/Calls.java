package org.robustmo.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One or more calls of a {@link Model}, numbered from 0: what each one asks, and where its response
 * goes. They can be served in any order and on any thread. Each array or design that is returned is
 * a fresh copy.
 *
 * @param <D> the type of a design
 */
public interface Calls<D> {
  /** How many calls there are. */
  int size();

  /** The design of a call, which noise may have changed. */
  D design(int call);

  /** Whether all the calls have the same design. */
  default boolean shareDesign() {
    return true;
  }

  /** The scenario of a call. */
  double[] scenario(int call);

  /** The number by which users know that scenario. */
  int number(int call);

  /**
   * Whether the work goes on after a failure. No call should then be sent before the last one has
   * its response, so that none is wasted or goes uncounted.
   */
  default boolean surviveFailures() {
    return false;
  }

  /** Counts so many more calls as having reached the simulator, whatever came of them. */
  default void sent(int count) {}

  /**
   * Takes the response to a call.
   *
   * @throws CallFailure if it is not one finite value for each output
   */
  void respond(int call, double @Nullable [] values) throws CallFailure;

  /**
   * Says how a call was served, before its response or its failure.
   *
   * @param process tells apart the processes whose responses carry no id. It is 0 for any other
   */
  default void served(int call, double seconds, long process) {}

  /**
   * Sets aside a failure that came after an earlier call's. It is thrown when the work reaches that
   * call again, so the call is not sent twice.
   */
  default void setAside(CallFailure later) {}

  /**
   * Takes back a response that may have belonged to another call. A failure must follow, and any
   * retry then repeats this call too.
   */
  default void rollBack(int call) {}
}
