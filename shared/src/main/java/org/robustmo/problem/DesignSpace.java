package org.robustmo.problem;

import java.util.List;
import org.robustmo.InvalidInputException;

/**
 * What RobustMO needs to know about designs of some type. Implementations must be thread-safe.
 *
 * @param <D> the type of a design
 */
public interface DesignSpace<D> {
  /** The variables' names. */
  List<String> names();

  /** A random design. The same seed must give the same one. */
  D sample(long seed);

  /** A copy that shares nothing changeable with the original. */
  D copy(D design);

  /** The design as one piece of text per variable, which {@link #parse} reads back exactly. */
  List<String> format(D design);

  /**
   * Reads a design from one piece of text per variable.
   *
   * @throws InvalidInputException if the text is not a design of this space
   */
  D parse(List<String> values);
}
