package org.robustmo.value;

import java.util.List;
import org.robustmo.internal.math.Norm;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.NamedClasses;
import org.robustmo.internal.text.Term;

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

  /** Whether more gain never lowers the value. Scoring relies on this promise to skip designs. */
  default boolean isMonotone() {
    return false;
  }

  /**
   * How far one can go from the reference along the direction λ without passing the gain z: the
   * least max(z<sub>m</sub>, 0) / λ<sub>m</sub>, skipping objectives with λ<sub>m</sub> = 0.
   */
  static Scalarisation length() {
    return Length.CLAMPED;
  }

  /** The weighted sum of the gains. */
  static Scalarisation linear() {
    return new Weighted.Linear();
  }

  /** Minus the largest weighted shortfall from the ideal. */
  static Scalarisation chebyshev() {
    return chebyshev(0);
  }

  /**
   * As {@link #chebyshev()}, less {@code augmentation} times the sum of the weighted shortfalls.
   */
  static Scalarisation chebyshev(double augmentation) {
    return new Weighted.Chebyshev(augmentation);
  }

  /**
   * Minus the q-th power of the p-norm of the weighted gaps to the ideal. Overshooting it counts
   * too.
   */
  static Scalarisation lp(double p, double q) {
    return new Weighted.Lp(new Norm(p, q));
  }

  /**
   * Reads a term such as {@code chebyshev(0.05)}, as the built-in scalarisations print themselves.
   * A name with a package is the user's own class, and its arguments go to a constructor that takes
   * doubles.
   */
  static Scalarisation parse(String text) {
    Term term = Term.parse(text);
    if (NamedClasses.isNamedBy(term)) {
      return new NamedScalarisation(
          term.text(), NamedClasses.instantiate(term, Scalarisation.class));
    }
    int arguments = term.arguments().size();
    return switch (term.name()) {
      case "length", "linear" ->
          term.expect(0, 0, term.name()).name().equals("length") ? length() : linear();
      case "chebyshev" ->
          chebyshev(arguments == 0 ? 0 : term.expect(1, 1, "chebyshev(0.05)").number(0));
      case "lp" ->
          lp(
              term.expect(1, 2, "lp(2), or lp(2, 2)").number(0),
              arguments == 1 ? 1 : term.number(1));
      default ->
          throw Choices.unknown(
              "scalarisation", term.word(), List.of("length", "linear", "chebyshev", "lp"));
    };
  }
}
