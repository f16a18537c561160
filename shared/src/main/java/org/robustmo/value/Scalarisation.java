package org.robustmo.value;

import java.util.List;
import org.robustmo.InvalidInputException;
import org.robustmo.KnownTerm;
import org.robustmo.internal.math.Norm;
import org.robustmo.internal.text.Term;

/**
 * Turns a vector of gains into one number, of which more is better, according to a preference.
 *
 * <pre>{@code
 * double[] gain = {0.8, 0.4};
 * double[] weights = {0.5, 0.5};
 * double[] ideal = {1, 1};
 * double sum = Scalarisation.linear().value(gain, weights, ideal); // 0.6
 * double shortfall = Scalarisation.chebyshev().value(gain, weights, ideal); // -0.3
 * }</pre>
 *
 * <p>The built-in scalarisations are immutable, and print as terms that {@link #parse} reads. Your
 * own implementation must be thread-safe. A false promise in {@link #isConcave} or {@link
 * #isMonotone} gives wrong scores.
 */
@FunctionalInterface
public interface Scalarisation {
  /**
   * The value of one vector of gains. The arguments must be left unchanged.
   *
   * @param gain one gain per objective
   * @param preference a direction of unit Euclidean norm if {@link #usesDirections}; otherwise
   *     weights that sum to 1
   * @param ideal the ideal's gain, which is usually 1 in every objective
   * @return a number of which more is better. It may be negative
   */
  double value(double[] gain, double[] preference, double[] ideal);

  /**
   * {@return whether preferences are directions on the sphere, rather than weights on the simplex}
   * By default they are weights.
   */
  default boolean usesDirections() {
    return false;
  }

  /**
   * {@return whether the value is concave in the gain, under every preference} Scoring relies on
   * this promise to skip designs. The default, false, is always safe.
   */
  default boolean isConcave() {
    return false;
  }

  /**
   * {@return whether more gain never lowers the value, under any preference} Scoring relies on this
   * promise to skip designs. The default, false, is always safe.
   */
  default boolean isMonotone() {
    return false;
  }

  /**
   * How far one can go from the reference along the direction λ without passing the gain z: the
   * least max(z<sub>m</sub>, 0) / λ<sub>m</sub>, skipping objectives with λ<sub>m</sub> = 0.
   *
   * @return the scalarisation behind the hypervolume and the robust front. It uses directions, and
   *     is never negative
   */
  static Scalarisation length() {
    return Length.CLAMPED;
  }

  /**
   * The weighted sum of the gains.
   *
   * @return a scalarisation that uses weights, and favours only the convex parts of a front
   */
  static Scalarisation linear() {
    return new Weighted.Linear();
  }

  /**
   * Minus the largest weighted shortfall from the ideal.
   *
   * @return a scalarisation that uses weights, and is 0 at the ideal
   */
  static Scalarisation chebyshev() {
    return chebyshev(0);
  }

  /**
   * As {@link #chebyshev()}, less {@code augmentation} times the sum of the weighted shortfalls.
   *
   * @param augmentation finite, and 0 or more. A small one, such as 0.05, breaks ties in favour of
   *     the dominating point
   * @return a scalarisation that uses weights, and is 0 at the ideal
   * @throws InvalidInputException if the augmentation is out of range
   */
  static Scalarisation chebyshev(double augmentation) {
    return new Weighted.Chebyshev(augmentation);
  }

  /**
   * Minus the q-th power of the p-norm of the weighted gaps to the ideal. Overshooting it counts
   * too.
   *
   * @param p the exponent of the norm, finite and above 0; 2 is Euclidean
   * @param q the power of the norm, finite and above 0
   * @return a scalarisation that uses weights, is 0 at the ideal, and is not monotone
   * @throws InvalidInputException if either is out of range
   */
  static Scalarisation lp(double p, double q) {
    return new Weighted.Lp(new Norm(p, q));
  }

  /**
   * Reads a term such as {@code chebyshev(0.05)}, as the built-in scalarisations print themselves.
   * A name with a package is the user's own class, and its arguments go to a constructor that takes
   * doubles.
   *
   * @param text {@code length}, {@code linear}, {@code chebyshev}, {@code chebyshev(AUGMENTATION)},
   *     {@code lp(P)}, {@code lp(P, Q)}, or the term of a class
   * @return the scalarisation that it names. The power of {@code lp} is 1 by default
   * @throws InvalidInputException if the term is malformed or unknown, an argument is out of range,
   *     or the class cannot be made into a scalarisation
   */
  static Scalarisation parse(String text) {
    return ScalarisationTerms.parse(Term.parse(text));
  }

  /**
   * {@return the built-in scalarisations, in the order in which {@code robustmo list} shows them}
   */
  static List<KnownTerm> terms() {
    return ScalarisationTerms.CATALOGUE.terms();
  }
}
