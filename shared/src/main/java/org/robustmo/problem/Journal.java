package org.robustmo.problem;

import java.util.List;
import java.util.Optional;
import org.robustmo.scenario.Scenarios;

/**
 * Keeps a model's responses, so that none is paid for twice. A problem that {@linkplain
 * UncertainProblem#withJournal has one} looks here before each call. A response that is found is
 * charged to the budget like any other, so no result depends on the journal, but it is not among
 * the {@linkplain Evaluator#modelCalls calls of the model}. Failures are never kept.
 *
 * <p>This one lives in memory:
 *
 * <pre>{@code
 * Map<String, double[]> responses = new ConcurrentHashMap<>();
 * Journal journal =
 *     design ->
 *         new Journal.Entry() {
 *           public Optional<double[]> find(double[] scenario, int number) {
 *             return Optional.ofNullable(responses.get(design + Arrays.toString(scenario)));
 *           }
 *
 *           public void keep(double[] scenario, int number, double[] outputs) {
 *             responses.put(design + Arrays.toString(scenario), outputs.clone());
 *           }
 *
 *           public void discard(double[] scenario, int number) {
 *             responses.remove(design + Arrays.toString(scenario));
 *           }
 *         };
 * }</pre>
 *
 * <p>A journal belongs to one model, and must be thread-safe. Studies keep one in their results
 * folder.
 */
@FunctionalInterface
public interface Journal {
  /**
   * Starts the work on one design. It may wait for another thread to close the same design's entry.
   *
   * @param design one piece of text per variable, as {@link DesignSpace#format} gives it
   * @return that design's responses, which are closed when its simulations have ended
   */
  Entry open(List<String> design);

  /**
   * The same for a request whose scenarios are known. It need wait only for requests that share
   * one.
   *
   * @param design as for {@link #open(List)}, which this calls by default
   * @param scenarios those that will be looked up
   * @return that design's responses
   */
  default Entry open(List<String> design, Scenarios scenarios) {
    return open(design);
  }

  /** One design's responses. Several threads may use it at once. */
  interface Entry extends AutoCloseable {
    /**
     * Looks a response up.
     *
     * @param scenario the values of the uncertain parameters
     * @param number the scenario's number, which matters only to a model that is told it
     * @return all that the model returned, if that is known
     */
    Optional<double[]> find(double[] scenario, int number);

    /**
     * Keeps a response that has just arrived.
     *
     * @param scenario as for {@link #find}
     * @param number as for {@link #find}
     * @param outputs all that the model returned. They are finite, and may change after this call
     */
    void keep(double[] scenario, int number, double[] outputs);

    /**
     * Forgets a response that was kept through this entry, but may have belonged to another call.
     * Only a simulator whose responses carry no id can cause this.
     *
     * @param scenario as for {@link #find}
     * @param number as for {@link #find}
     */
    void discard(double[] scenario, int number);

    /** Ends the work on the design. By default it does nothing. */
    @Override
    default void close() {}
  }
}
