package org.robustmo.internal.model;

/**
 * Something that responds to calls: a simulator, or a decorator around one. A {@code Simulator}
 * that also implements this is called through it, so that it need not wait for each response before
 * it sends the next call.
 *
 * @param <D> the type of a design
 */
@FunctionalInterface
public interface Model<D> {
  /**
   * Makes the calls, and gives each {@linkplain Calls#respond its response}.
   *
   * @throws CallFailure for the first call that fails, once all before it have their responses
   */
  void run(Calls<D> calls) throws CallFailure;
}
