package org.robustmo.risk;

import java.util.List;
import org.robustmo.InvalidInputException;
import org.robustmo.KnownTerm;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/**
 * A risk measure: it sums up an uncertain quantity, of which more is better, in one number.
 *
 * <pre>{@code
 * double[] profits = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
 * Probabilities equal = Probabilities.equal(10);
 * double usual = Risk.mean().value(profits, equal); // 5.5
 * double tail = Risk.cvar(0.8).value(profits, equal); // 1.5, the mean of the worst fifth
 * }</pre>
 *
 * <p>Risks act on gains, so "worst" always means the user's bad side, whether an objective is
 * minimised or maximised. Wherever there is a level, a larger one is more cautious. Below, N is the
 * number of scenarios and p their probabilities.
 *
 * <p>The built-in risks are exact and immutable, take unequal probabilities, and print as terms
 * that {@link #parse} reads. Your own implementation must be thread-safe. If it implements {@link
 * Coherent} or {@link Concave}, it is scored faster.
 */
@FunctionalInterface
public interface Risk {
  /**
   * The risk of a quantity.
   *
   * @param values its value in each scenario, which must be left unchanged
   * @param probabilities one per value, in the same order
   * @return a number in the units of the values, of which more is better
   */
  double value(double[] values, Probabilities probabilities);

  /**
   * The expected value.
   *
   * @return the risk {@code mean}, which is {@link Concave}
   */
  static Risk mean() {
    return SimpleRisks.MEAN;
  }

  /**
   * The lowest value in any scenario, however unlikely. With sampled scenarios, it tends to fall as
   * more are drawn.
   *
   * @return the risk {@code worst}, which is {@link Concave}
   */
  static Risk worst() {
    return SimpleRisks.WORST;
  }

  /**
   * The highest value in any scenario, however unlikely.
   *
   * @return the risk {@code best}, which is {@link Coherent} but not concave
   */
  static Risk best() {
    return SimpleRisks.BEST;
  }

  /**
   * Value at risk: the largest value that is met or beaten with probability at least {@code level}.
   * It is always one of the values, never an interpolation. Takes O(N) time on average.
   *
   * @param level above 0 and at most 1
   * @return the risk {@code var(level)}, which is {@link Coherent} but not concave
   * @throws InvalidInputException if the level is out of range
   */
  static Risk var(double level) {
    return new ValueAtRisk(level);
  }

  /**
   * Conditional value at risk: the mean of the worst {@code 1 − level} of the probability, with the
   * boundary scenario split. For 1, …, 10, {@code cvar(0.8)} is 1.5. Takes O(N) time on average.
   *
   * @param level from 0, which gives the mean, to 1, which gives the worst value
   * @return the risk {@code cvar(level)}, which is {@link Concave}
   * @throws InvalidInputException if the level is out of range
   */
  static Risk cvar(double level) {
    return new ConditionalValueAtRisk(level);
  }

  /**
   * A blend of the usual case and the tail: {@code (1 − weight)} times the mean, plus {@code
   * weight} times {@link #cvar}.
   *
   * @param level that of the CVaR, from 0 to 1
   * @param weight from 0, which gives the mean, to 1, which gives the CVaR
   * @return the risk {@code mean-cvar(level, weight)}, which is {@link Concave}
   * @throws InvalidInputException if either is out of range
   */
  static Risk meanCvar(double level, double weight) {
    return new Blend.MeanCvar(new ConditionalValueAtRisk(level), weight);
  }

  /**
   * The lowest mean over distributions q within a total variation distance of p: ½ Σ |q − p| is at
   * most the radius.
   *
   * @param radius the probability that may be moved, from 0, which gives the mean, to 1, which
   *     gives the worst value
   * @return the risk {@code tv(radius)}, which is {@link Concave}
   * @throws InvalidInputException if the radius is out of range
   */
  static Risk tv(double radius) {
    Check.that(
        radius >= 0 && radius <= 1,
        "the radius of tv must be from 0 to 1, but is %s",
        Numbers.exact(radius));
    return new Blend.TotalVariation(new ConditionalValueAtRisk(radius));
  }

  /**
   * The lowest mean over distributions q with Σ (q − p)² / p at most the radius. Exact, in a few
   * passes over the values.
   *
   * @param radius finite, and 0 or more. At 0 it gives the mean, and a large one gives the worst
   *     value
   * @return the risk {@code chi2(radius)}, which is {@link Concave}
   * @throws InvalidInputException if the radius is out of range
   */
  static Risk chi2(double radius) {
    return new ChiSquare(radius);
  }

  /**
   * The lowest mean over distributions q with Σ q ln(q / p) at most the radius. Exact up to
   * rounding.
   *
   * @param radius the Kullback–Leibler divergence allowed, in nats: finite, and 0 or more. At 0 it
   *     gives the mean, and a large one gives the worst value
   * @return the risk {@code kl(radius)}, which is {@link Concave}
   * @throws InvalidInputException if the radius is out of range
   */
  static Risk kl(double radius) {
    return new KullbackLeibler(radius);
  }

  /**
   * The lowest mean under several sets of {@linkplain Probabilities#withAlternative alternative
   * weights}, such as those of rival forecasts.
   *
   * @param weightNames one or more, in any case. The scenarios must have these weights by the time
   *     that the risk is taken
   * @return the risk {@code worst-of(…)}, which is a {@link FiniteFamily}
   * @throws InvalidInputException if there is no name, or one is blank or repeated
   */
  static Risk worstOf(String... weightNames) {
    return new WorstOf(List.of(weightNames));
  }

  /**
   * Reads a term such as {@code cvar(0.9)}, as the built-in risks print themselves. A name with a
   * package is the user's own class, and its arguments go to a constructor that takes doubles.
   *
   * @param text the term. Case and spaces matter only in the name of a class
   * @return the risk that it names
   * @throws InvalidInputException if the term is malformed or unknown, an argument is out of range,
   *     or the class cannot be made into a risk
   */
  static Risk parse(String text) {
    return RiskTerms.parse(Term.parse(text));
  }

  /** {@return the built-in risks, in the order in which {@code robustmo list} shows them} */
  static List<KnownTerm> terms() {
    return RiskTerms.CATALOGUE.terms();
  }

  /**
   * Says what this risk judges a design on.
   *
   * @return words such as "its worst scenario". A risk of your own gives "the risk" and its term
   */
  default String inWords() {
    return RiskTerms.CATALOGUE.inWords(this).orElseGet(() -> "the risk " + this);
  }

  /**
   * {@return the names of the {@linkplain Probabilities#alternative alternative weights} that this
   * risk reads} By default there are none.
   */
  default List<String> weightNames() {
    return List.of();
  }

  /**
   * A risk that promises to be partially coherent: 0 for a constant 0, monotone, positively
   * homogeneous and translation equivariant. Scoring relies on the promise to skip designs.
   */
  interface Coherent extends Risk {}

  /** A coherent risk that is the lowest mean over a fixed family of distributions. */
  interface Concave extends Coherent {
    /**
     * The risk of a quantity, together with a distribution of the family that attains it.
     *
     * @param values the quantity in each scenario, which must be left unchanged
     * @param probabilities one per value, in the same order
     * @param worstCase an array as long as the values, which receives that distribution
     * @return the mean of the values under that distribution
     */
    double value(double[] values, Probabilities probabilities, double[] worstCase);

    @Override
    default double value(double[] values, Probabilities probabilities) {
      return value(values, probabilities, new double[values.length]);
    }
  }

  /** A concave risk whose family of distributions is a finite list. */
  interface FiniteFamily extends Concave {
    /**
     * Lists the distributions over which the lowest mean is taken.
     *
     * @param probabilities those of the scenarios, with their alternative weights
     * @return one or more arrays, each with one probability per scenario and summing to 1
     */
    List<double[]> family(Probabilities probabilities);

    @Override
    default double value(double[] values, Probabilities probabilities, double[] worstCase) {
      SimpleRisks.requireOneEach(values, probabilities);
      double lowest = Double.POSITIVE_INFINITY;
      for (double[] distribution : family(probabilities)) {
        double mean = Vectors.dot(values, distribution);
        if (mean < lowest) {
          lowest = mean;
          System.arraycopy(distribution, 0, worstCase, 0, values.length);
        }
      }
      return lowest;
    }
  }
}
