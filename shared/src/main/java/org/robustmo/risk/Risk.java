package org.robustmo.risk;

import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.scenario.Probabilities;

/**
 * Sums up an uncertain quantity, of which more is better, in one number.
 *
 * <p>Risks act on gains, so "worst" always means the user's bad side, whether an objective is
 * minimised or maximised. Wherever there is a level, a larger one is more cautious. Implementations
 * must be thread-safe. One that implements {@link Coherent} or {@link Concave} is scored faster.
 */
@FunctionalInterface
public interface Risk {
  /**
   * The risk of a quantity.
   *
   * @param values its value in each scenario, which must be left unchanged
   * @param probabilities one per value
   */
  double value(double[] values, Probabilities probabilities);

  /** The expected value. */
  static Risk mean() {
    return SimpleRisks.MEAN;
  }

  /** The value in the worst scenario. */
  static Risk worst() {
    return SimpleRisks.WORST;
  }

  /** The value in the best scenario. */
  static Risk best() {
    return SimpleRisks.BEST;
  }

  /**
   * Value at risk: the largest value that is met or beaten with probability at least {@code level}.
   * It is always one of the values, never an interpolation. Takes O(N) time on average.
   *
   * @param level above 0 and at most 1
   */
  static Risk var(double level) {
    return new ValueAtRisk(level);
  }

  /**
   * Conditional value at risk: the mean of the worst {@code 1 − level} of the probability, with the
   * boundary scenario split. For 1, …, 10, {@code cvar(0.8)} is 1.5. Takes O(N) time on average.
   *
   * @param level from 0, which gives the mean, to 1, which gives the worst value
   */
  static Risk cvar(double level) {
    return new ConditionalValueAtRisk(level);
  }

  /** {@code (1 − weight)} times the mean, plus {@code weight} times {@code cvar(level)}. */
  static Risk meanCvar(double level, double weight) {
    return new Blend(
        Term.print("mean-cvar", level, weight),
        SimpleRisks.MEAN,
        new ConditionalValueAtRisk(level),
        weight);
  }

  /** The lowest mean if up to this much probability, at most 1, is moved: total variation. */
  static Risk tv(double radius) {
    Check.that(
        radius >= 0 && radius <= 1,
        "the radius of tv must be from 0 to 1, but is %s",
        Numbers.exact(radius));
    return new Blend(
        Term.print("tv", radius), new ConditionalValueAtRisk(radius), SimpleRisks.WORST, radius);
  }

  /**
   * The lowest mean over distributions q with Σ (q − p)² / p at most the radius. Exact, in O(N log
   * N) time.
   */
  static Risk chi2(double radius) {
    return new ChiSquare(radius);
  }

  /**
   * The lowest mean over distributions q with Σ q ln(q / p) at most the radius. Exact up to
   * rounding.
   */
  static Risk kl(double radius) {
    return new KullbackLeibler(radius);
  }

  /** The lowest mean under these {@linkplain Probabilities#withAlternative named weights}. */
  static Risk worstOf(String... weightNames) {
    return new WorstOf(List.of(weightNames));
  }

  /**
   * Reads a term such as {@code cvar(0.9)}, as the built-in risks print themselves. A name with a
   * package is the user's own class, and its arguments go to a constructor that takes doubles.
   */
  static Risk parse(String text) {
    return RiskTerms.parse(Term.parse(text));
  }

  /** The {@linkplain Probabilities#alternative alternative weights} that this risk reads. */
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
     * @param worstCase receives that distribution, one probability per value
     */
    double value(double[] values, Probabilities probabilities, double[] worstCase);

    @Override
    default double value(double[] values, Probabilities probabilities) {
      return value(values, probabilities, new double[values.length]);
    }
  }

  /** A concave risk whose family of distributions is a finite list. */
  interface FiniteFamily extends Concave {
    /** The distributions, each with one probability per scenario. */
    List<double[]> family(Probabilities probabilities);

    @Override
    default double value(double[] values, Probabilities probabilities, double[] worstCase) {
      SimpleRisks.requireOneEach(values, probabilities);
      double lowest = Double.POSITIVE_INFINITY;
      for (double[] distribution : family(probabilities)) {
        double mean = 0;
        for (int n = 0; n < values.length; n++) {
          mean += distribution[n] * values[n];
        }
        if (mean < lowest) {
          lowest = mean;
          System.arraycopy(distribution, 0, worstCase, 0, values.length);
        }
      }
      return lowest;
    }
  }
}
