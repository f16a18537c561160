package org.robustmo.experiments.spec;

import java.util.function.Consumer;
import org.robustmo.SimulationException;
import org.robustmo.problem.UncertainProblem;

/**
 * A model that is ready for calls. Thread-safe.
 *
 * <p>A back end may learn only later that responses were unsound. So work that rests on them is
 * provisional until they are committed. For most back ends every response is sound as it arrives,
 * and the defaults here do nothing.
 */
@FunctionalInterface
public interface OpenModel extends AutoCloseable {
  /** The problem, whose simulations reach the model. */
  UncertainProblem<?> problem();

  /** The calls that it has made for checks of its own, which no simulation counts. */
  default long ownCalls() {
    return 0;
  }

  /**
   * Makes sure that every response so far is sound. This may be slow.
   *
   * @throws SimulationException if they are not. They have then been rolled back
   */
  default void commit() {}

  /**
   * Commits if that is cheap, or if much work would otherwise be at risk, and says whether it did.
   */
  default boolean commitIfDue() {
    return true;
  }

  /**
   * Makes a quick check, before work is stored that has not been committed.
   *
   * @throws SimulationException if it shows that responses are unsound
   */
  default void prepare() {}

  /**
   * Has the action undo such work, given the reason in words for the user, if the responses so far
   * are ever rolled back.
   */
  default void onRollback(Consumer<String> undo) {}

  /** Ends whatever it has started. */
  @Override
  default void close() {}
}
