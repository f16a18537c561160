package org.robustmo.scenario;

import java.util.List;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * Spearman's rank correlation between uncertain parameters of any distributions, such as the errors
 * of parts from one lot.
 *
 * <pre>{@code
 * Correlation oneLot = Correlation.of(0.7, "noise on r1", "noise on r2");
 * UncertainProblem<double[]> matched = noisy.withCorrelations(oneLot);
 * }</pre>
 *
 * <p>The parameters are joined by a Gaussian copula: their normal scores have the Pearson
 * correlation 2 sin(π {@code rank} / 6), and each keeps its own distribution. The ties of a
 * discrete distribution make the correlation of its values differ from {@code rank}. Immutable and
 * thread-safe.
 *
 * @param between the names of two or more parameters, in their exact case. Every pair of them has
 *     this correlation
 * @param rank from −1 to 1. At either end, one parameter decides the other
 */
public record Correlation(List<String> between, double rank) {
  /**
   * Checks the arguments, and copies the names.
   *
   * @param between the names of two or more parameters
   * @param rank from −1 to 1
   * @throws InvalidInputException if there are fewer than two names, one is blank or repeated, or
   *     the rank is out of range
   */
  public Correlation {
    between = Check.distinctNames("correlated parameter", between);
    Check.that(
        between.size() >= 2, "a correlation is between two parameters or more, not %s", between);
    Check.that(
        Math.abs(Check.finite("a rank correlation", rank)) <= 1,
        "a rank correlation must be from -1 to 1, but is %s",
        Numbers.exact(rank));
  }

  /**
   * The same correlation between every pair of these parameters.
   *
   * @param rank from −1 to 1
   * @param between the names of two or more parameters, in their exact case
   * @return a correlation whose names are looked up when it is added to a problem
   * @throws InvalidInputException if there are fewer than two names, one is blank or repeated, or
   *     the rank is out of range
   */
  public static Correlation of(double rank, String... between) {
    return new Correlation(List.of(between), rank);
  }
}
