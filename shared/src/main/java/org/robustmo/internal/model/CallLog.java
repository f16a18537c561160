package org.robustmo.internal.model;

/**
 * Is told of every call that reaches the simulator. A journal's entry may implement this too, and
 * then hears of each response before it is asked to keep it. Thread-safe.
 */
public interface CallLog {
  /** So many calls are about to be sent, or have just been. */
  void sent(int count);

  /**
   * A call has ended.
   *
   * @param outputs none if it failed
   * @param process see {@link Calls#served}
   */
  void ended(double[] scenario, int number, double[] outputs, double seconds, long process);
}
