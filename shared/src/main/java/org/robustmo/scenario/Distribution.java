package org.robustmo.scenario;

import java.util.List;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.robustmo.InvalidInputException;
import org.robustmo.KnownTerm;
import org.robustmo.internal.text.Term;

/**
 * The probability distribution of one uncertain parameter.
 *
 * <pre>{@code
 * Distribution load = Distribution.uniform(8, 12);
 * double upperQuartile = load.quantile(0.75); // 11
 * Distribution same = Distribution.parse("uniform(8, 12)");
 * }</pre>
 *
 * <p>Values are drawn through the quantile function, so a distribution has no random generator.
 * Implementations must be thread-safe. The built-in ones are immutable and, but for those from
 * Commons Math, print as terms that {@link #parse} reads.
 */
public interface Distribution {
  /**
   * The inverse of the cumulative distribution function.
   *
   * @param p a probability above 0 and below 1. The range is not checked
   * @return the least value that the parameter stays at or below with that probability
   */
  double quantile(double p);

  /** {@return the mean, which is the parameter's nominal value unless another is given} */
  double mean();

  /**
   * Every value from {@code min} to {@code max} is equally likely.
   *
   * @param min the lower end, which is finite
   * @param max the upper end, which is finite and at least {@code min}. Equal ends give a constant
   * @return the distribution {@code uniform(min, max)}
   * @throws InvalidInputException if the ends are not like that
   */
  static Distribution uniform(double min, double max) {
    return new Uniform(min, max);
  }

  /**
   * The normal distribution, which is unbounded.
   *
   * @param mean a finite number
   * @param standardDeviation finite, and 0 or more; not the variance. At 0 it gives a constant
   * @return the distribution {@code normal(mean, standardDeviation)}
   * @throws InvalidInputException if either is out of range
   */
  static Distribution normal(double mean, double standardDeviation) {
    return new Normal(mean, standardDeviation);
  }

  /**
   * The part from {@code min} to {@code max} of the normal distribution with these parameters.
   *
   * @param mean that of the normal distribution before it is cut
   * @param standardDeviation that before it is cut; above 0
   * @param min the lower end, which may be minus infinity
   * @param max the upper end, above {@code min}, which may be infinity
   * @return a distribution whose {@link #mean} is that of the part that is kept
   * @throws InvalidInputException if the standard deviation is not above 0, or the range is empty
   *     or lies 36 or more standard deviations from the mean
   */
  static Distribution truncatedNormal(
      double mean, double standardDeviation, double min, double max) {
    return Distributions.truncatedNormal(mean, standardDeviation, min, max);
  }

  /**
   * The distribution whose <b>logarithm</b> is normal with this mean and standard deviation.
   *
   * @param logMean the mean of the natural logarithm, which is finite
   * @param logStandardDeviation the standard deviation of the natural logarithm: finite, and 0 or
   *     more
   * @return a distribution of positive values, whose median is exp({@code logMean})
   * @throws InvalidInputException if either is out of range
   */
  static Distribution logNormal(double logMean, double logStandardDeviation) {
    return Distributions.logNormal(logMean, logStandardDeviation);
  }

  /**
   * A density that rises in a straight line from {@code min} to {@code mode}, then falls to {@code
   * max}.
   *
   * @param min the lower end, which is finite
   * @param mode the likeliest value, which may be either end
   * @param max the upper end, which is finite
   * @return a distribution whose mean is that of the three arguments
   * @throws InvalidInputException unless they are finite and in order
   */
  static Distribution triangular(double min, double mode, double max) {
    return Distributions.triangular(min, mode, max);
  }

  /**
   * The beta distribution with these two shapes, stretched from [0, 1] to [min, max].
   *
   * @param alpha the first shape, finite and above 0. A larger one moves the mass towards {@code
   *     max}
   * @param beta the second shape, finite and above 0. A larger one moves the mass towards {@code
   *     min}
   * @param min the lower end, which is finite
   * @param max the upper end, which is finite and at least {@code min}
   * @return a distribution whose quantiles are found numerically, and so are slower to draw than
   *     the others'
   * @throws InvalidInputException if an argument is out of range
   */
  static Distribution beta(double alpha, double beta, double min, double max) {
    return Distributions.beta(alpha, beta, min, max);
  }

  /**
   * One of these values, with probabilities in proportion to the weights.
   *
   * @param values finite numbers, in any order. They are copied
   * @param weights one for each value, finite and 0 or more. They need not sum to 1
   * @return a distribution whose mean, and so its default nominal value, need not be one of the
   *     values
   * @throws InvalidInputException if the lengths differ, a number is out of range, or no weight is
   *     above 0
   */
  static Distribution discrete(double[] values, double[] weights) {
    return Distributions.discrete(values, weights);
  }

  /**
   * Adapts a continuous distribution of Commons Math.
   *
   * @param distribution is kept, and asked only for its mean and its quantiles. Its random
   *     generator is never used
   * @return a distribution that prints as the simple name of that class
   */
  static Distribution of(RealDistribution distribution) {
    return new Distributions.Described(
        distribution.getClass().getSimpleName(),
        distribution::inverseCumulativeProbability,
        distribution.getNumericalMean());
  }

  /**
   * Adapts an integer distribution of Commons Math.
   *
   * @param distribution is kept, and asked only for its mean and its quantiles. Its random
   *     generator is never used
   * @return a distribution of whole numbers, which prints as the simple name of that class
   */
  static Distribution of(IntegerDistribution distribution) {
    return new Distributions.Described(
        distribution.getClass().getSimpleName(),
        distribution::inverseCumulativeProbability,
        distribution.getNumericalMean());
  }

  /**
   * Reads a term such as {@code normal(0, 0.05)}, {@code beta(2, 5)} or {@code discrete(1(0.3),
   * 2(0.7))}.
   *
   * @param text the term, whose name is {@code uniform}, {@code normal}, {@code truncated-normal},
   *     {@code log-normal}, {@code triangular}, {@code beta} or {@code discrete}, in any case
   * @return the same distribution as the factory of that name gives. A {@code beta} without ends
   *     lies on [0, 1], and a value of {@code discrete} without a weight in brackets has the weight
   *     1
   * @throws InvalidInputException if the term is malformed or unknown, or an argument is out of
   *     range
   */
  static Distribution parse(String text) {
    return Distributions.CATALOGUE.parse("distribution", Term.parse(text));
  }

  /**
   * {@return the built-in distributions, in the order in which {@code robustmo list} shows them}
   */
  static List<KnownTerm> terms() {
    return Distributions.CATALOGUE.terms();
  }
}
