package org.robustmo.value;

import java.util.List;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Term;

/**
 * Turns a vector of gains into one number, of which more is better, according to a preference.
 * Implementations must be thread-safe.
 */
@FunctionalInterface
public interface Scalarisation {
  /**
   * The value of one vector of gains. The arguments must be left unchanged.
   *
   * @param gain one gain per objective
   * @param preference a direction of unit Euclidean norm if {@link #usesDirections}; otherwise
   *     weights that sum to 1
   * @param ideal the ideal's gain
   */
  double value(double[] gain, double[] preference, double[] ideal);

  /** Whether preferences are directions on the sphere, rather than weights on the simplex. */
  default boolean usesDirections() {
    return false;
  }

  /** Whether the value is concave in the gain. Scoring relies on this promise to skip designs. */
  default boolean isConcave() {
    return false;
  }

  /**
   * How far one can go from the reference along the direction λ without passing the gain z: the
   * least max(z<sub>m</sub>, 0) / λ<sub>m</sub>, skipping objectives with λ<sub>m</sub> = 0.
   */
  static Scalarisation length() {
    return Length.CLAMPED;
  }

  /** Reads a term such as {@code length}, as the built-in scalarisations print themselves. */
  static Scalarisation parse(String text) {
    Term term = Term.parse(text);
    if (!term.name().equals("length")) {
      throw Choices.unknown("scalarisation", term.word(), List.of("length"));
    }
    term.expect(0, 0, "length");
    return length();
  }
}
