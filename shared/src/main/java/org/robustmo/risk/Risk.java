package org.robustmo.risk;

import java.util.List;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Term;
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

  /** Reads a term such as {@code cvar(0.9)}, as the built-in risks print themselves. */
  static Risk parse(String text) {
    Term term = Term.parse(text);
    return switch (term.name()) {
      case "mean" -> withoutArguments(term, mean());
      case "worst" -> withoutArguments(term, worst());
      case "best" -> withoutArguments(term, best());
      case "var" -> var(term.expect(1, 1, "var(0.9)").number(0));
      case "cvar" -> cvar(term.expect(1, 1, "cvar(0.9)").number(0));
      default ->
          throw Choices.unknown(
              "risk", term.word(), List.of("mean", "worst", "best", "var", "cvar"));
    };
  }

  private static Risk withoutArguments(Term term, Risk risk) {
    term.expect(0, 0, risk.toString());
    return risk;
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
}
