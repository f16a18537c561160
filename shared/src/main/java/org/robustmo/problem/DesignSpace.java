package org.robustmo.problem;

import java.util.List;
import java.util.Optional;
import org.robustmo.InvalidInputException;

/**
 * What RobustMO needs to know about designs of some type: how to draw, copy, write and read them.
 * {@link Variables} is the space of numbers, and each plugin has a {@code SolutionSpace} for its
 * framework's encodings. Implementations must be thread-safe.
 *
 * @param <D> the type of a design
 */
public interface DesignSpace<D> {
  /** {@return the variables' names, in the order in which {@link #format} writes their values} */
  List<String> names();

  /**
   * Draws a random design, as for the pilot sample.
   *
   * @param seed any number. The same one must give the same design
   * @return a new design, which the caller may change
   */
  D sample(long seed);

  /**
   * Copies a design, so that a model may change it.
   *
   * @param design is left unchanged
   * @return a design that shares nothing changeable with the original
   */
  D copy(D design);

  /**
   * Writes a design as text.
   *
   * @param design is left unchanged
   * @return one piece of text per variable, which {@link #parse} reads back exactly
   */
  List<String> format(D design);

  /**
   * Reads a design from one piece of text per variable.
   *
   * @param values one piece of text per variable, in the order of the {@link #names}
   * @return a new design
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
    /**
     * Looks up a real variable.
     *
     * @param position counts all the variables, from 0
     * @return its name and bounds; nothing if the variable there is of another kind, such as an
     *     integer
     */
    Optional<Variable> real(int position);

    /**
     * Reads a real variable.
     *
     * @param design is left unchanged
     * @param position that of a {@link #real} variable
     * @return its value, in the user's units
     */
    double get(D design, int position);

    /**
     * Changes a real variable, even to a value outside its bounds.
     *
     * @param design is changed in place
     * @param position that of a {@link #real} variable
     * @param value is stored as it is, without clamping
     */
    void set(D design, int position, double value);

    /**
     * Drops a variable, so that it can become an uncertain parameter.
     *
     * @param position that of a {@link #real} variable, which must not be the only variable
     * @return the space of the others, which keep their names and their order
     */
    WithReals<D> without(int position);

    /**
     * Puts back the variable that {@link #without} dropped.
     *
     * @param others a design of {@code without(position)}
     * @param position the position that was dropped
     * @param value that of the real variable there
     * @return a design of this space, which may share parts with {@code others}
     */
    D insert(D others, int position, double value);
  }
}
