package org.robustmo.problem;

import java.util.List;
import java.util.Optional;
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

  /**
   * A space in which some variables are real, and so can be given noise or made uncertain. A
   * position counts all the variables, from 0.
   *
   * @param <D> the type of a design
   */
  interface WithReals<D> extends DesignSpace<D> {
    /** The variable at this position, if it is real. */
    Optional<Variable> real(int position);

    /** The value of a real variable. */
    double get(D design, int position);

    /** Changes a real variable, even to a value outside its bounds. */
    void set(D design, int position, double value);

    /** The space of the other variables. */
    WithReals<D> without(int position);

    /** The design of this space that adds one value to a design of {@link #without}. */
    D insert(D others, int position, double value);
  }
}
