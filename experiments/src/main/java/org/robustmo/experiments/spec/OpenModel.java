package org.robustmo.experiments.spec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.robustmo.problem.UncertainProblem;

/**
 * A model that is ready for calls. Thread-safe.
 *
 * <p>A model in this process needs only {@link #problem}. The other methods serve the checks on one
 * that has processes of its own.
 */
@FunctionalInterface
public interface OpenModel extends AutoCloseable {
  /** The problem, whose simulations reach the model. */
  UncertainProblem<?> problem();

  /** The same, but one process gets all of a design's scenarios. */
  default UncertainProblem<?> undivided() {
    return problem();
  }

  /** Tells it what its checks have found. */
  default void adapt(Repeatability found) {}

  /**
   * Ends its processes, so that the next call starts a fresh one. This shows any {@link
   * #desynchronisation}.
   */
  default void restart() {}

  /**
   * Watches its processes for a while, which shows most {@linkplain #desynchronisation
   * desynchronisations}.
   */
  default void awaitQuiet() {}

  /**
   * Why its responses may have gone to the wrong requests, if they may have. Every later call then
   * throws.
   */
  default Optional<String> desynchronisation() {
    return Optional.empty();
  }

  /** The processes that have crashed or were killed since this was last asked. */
  default Set<Long> takeLostProcesses() {
    return Set.of();
  }

  /** The files that more than one of its processes has been seen to overwrite. */
  default Set<Path> overwrittenFiles() {
    return Set.of();
  }

  /** Sends a line of the line protocol again, and says whether the response is this one. */
  default boolean repeats(String line, String response) {
    return false;
  }

  /** Ends whatever it has started. */
  @Override
  default void close() {}
}
