package org.robustmo.scenario;

import static org.robustmo.internal.text.TermCatalogue.ANY;
import static org.robustmo.internal.text.TermCatalogue.entry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Erf;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.text.Numbers;
import org.robustmo.internal.text.Term;
import org.robustmo.internal.text.TermCatalogue;

/** The distributions that are fully described by a quantile function, and the catalogue of all. */
final class Distributions {
  private static final String BETA = "beta(2, 5), or beta(2, 5, MIN, MAX)";

  static final TermCatalogue<Distribution> CATALOGUE =
      new TermCatalogue<>(
          entry("uniform(MIN, MAX)", term -> new Uniform(term.number(0), term.number(1))),
          entry("normal(MEAN, SD)", term -> new Normal(term.number(0), term.number(1))),
          entry(
              "truncated-normal(MEAN, SD, MIN, MAX)",
              term ->
                  truncatedNormal(term.number(0), term.number(1), term.number(2), term.number(3))),
          entry(
                  "log-normal(MEAN OF LOG, SD OF LOG)",
                  term -> logNormal(term.number(0), term.number(1)))
              .alsoSpelt("lognormal"),
          entry(
              "triangular(MIN, MODE, MAX)",
              term -> triangular(term.number(0), term.number(1), term.number(2))),
          entry(BETA, 2, 4, Distributions::parseBeta)
              .listed("beta(A, B), beta(A, B, MIN, MAX)", ""),
          entry("discrete(1, 2, 5)", 1, ANY, term -> parseDiscrete(term.arguments()))
              .listed("discrete(VALUE, ...), discrete(VALUE(WEIGHT), ...)", ""));

  /** Beyond this many standard deviations, a normal tail's probability underflows. */
  private static final double FARTHEST = 37;

  record Described(String term, DoubleUnaryOperator quantiles, double mean)
      implements Distribution {
    @Override
    public double quantile(double p) {
      return quantiles.applyAsDouble(p);
    }

    @Override
    public String toString() {
      return term;
    }
  }

  private Distributions() {}

  /** The two ends are given together, or not at all. */
  private static Distribution parseBeta(Term term) {
    if (term.arguments().size() > 2) {
      term.expect(4, 4, BETA);
    }
    return beta(term.number(0), term.number(1), term.number(2, 0), term.number(3, 1));
  }

  /** Each value may have its weight in brackets. */
  private static Distribution parseDiscrete(List<Term> values) {
    ToDoubleFunction<Term> number = value -> Numbers.parse("a value of discrete", value.word());
    ToDoubleFunction<Term> weight = value -> value.expect(0, 1, "VALUE(WEIGHT)").number(0, 1);
    return discrete(
        values.stream().mapToDouble(number).toArray(),
        values.stream().mapToDouble(weight).toArray());
  }

  static Distribution truncatedNormal(double mean, double deviation, double min, double max) {
    String term = Term.print("truncated-normal", mean, deviation, min, max);
    double a = (min - mean) / deviation;
    double b = (max - mean) / deviation;
    Check.that(
        deviation > 0 && a < b && a < FARTHEST - 1 && b > 1 - FARTHEST,
        "%s needs a standard deviation above 0, and a range that holds some probability",
        term);
    // Probabilities near 0 keep their precision and those near 1 do not, so work in the lower tail.
    double side = a > 0 ? -1 : 1;
    double from = below(side * a);
    double to = below(side * b);
    double shift = (density(a) - density(b)) / Math.abs(to - from);
    DoubleUnaryOperator quantile =
        p -> {
          double z = standardQuantile(from + p * (to - from));
          return Math.max(min, Math.min(max, mean + side * deviation * z));
        };
    return new Described(term, quantile, mean + deviation * shift);
  }

  /** The standard normal distribution function. */
  static double below(double z) {
    return z < -FARTHEST - 3 ? 0 : z > FARTHEST ? 1 : Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  private static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /**
   * The inverse error function loses the far tail, where Newton's method on the logarithm does not.
   */
  private static double standardQuantile(double p) {
    if (p > 1e-6) {
      return new Normal(0, 1).quantile(p);
    }
    double z = -Math.min(FARTHEST, Math.sqrt(-2 * StrictMath.log(p)));
    for (int step = 0; step < 5; step++) {
      double mass = below(z);
      z -= StrictMath.log(mass / p) * mass / density(z);
    }
    return z;
  }

  static Distribution logNormal(double logMean, double logDeviation) {
    var logarithm = new Normal(logMean, logDeviation);
    return new Described(
        Term.print("log-normal", logMean, logDeviation),
        p -> StrictMath.exp(logarithm.quantile(p)),
        StrictMath.exp(logMean + logDeviation * logDeviation / 2));
  }

  static Distribution triangular(double min, double mode, double max) {
    String term = Term.print("triangular", min, mode, max);
    double range = max - min;
    Check.that(
        min <= mode && mode <= max && Double.isFinite(range),
        "%s needs finite values with min <= mode <= max",
        term);
    return new Described(
        term,
        p ->
            p * range < mode - min
                ? min + Math.sqrt(p * range * (mode - min))
                : max - Math.sqrt((1 - p) * range * (max - mode)),
        (min + mode + max) / 3);
  }

  static Distribution beta(double alpha, double beta, double min, double max) {
    String term = Term.print("beta", alpha, beta, min, max);
    Check.that(
        alpha > 0 && beta > 0 && Double.isFinite(alpha + beta),
        "%s needs two finite shapes above 0",
        term);
    var range = new Uniform(min, max);
    var shape = new BetaDistribution(alpha, beta, 1e-13);
    return new Described(
        term,
        p -> range.quantile(shape.inverseCumulativeProbability(p)),
        range.quantile(alpha / (alpha + beta)));
  }

  static Distribution discrete(double[] values, double[] weights) {
    double[][] rows =
        Arrays.stream(values).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    Scenarios possible = Scenarios.of(rows, weights);
    int[] order = Order.ascending(possible.size(), n -> possible.get(n)[0]);
    double[] ascending = Vectors.of(order.length, i -> possible.get(order[i])[0]);
    double[] masses = Vectors.of(order.length, i -> possible.probabilities().get(order[i]));
    double[] cumulative = Vectors.cumulative(masses);
    Object[] terms = new Object[values.length];
    Arrays.setAll(terms, i -> Term.print(Numbers.exact(values[i]), weights[i]));
    return new Described(
        Term.print("discrete", terms),
        p -> ascending[Vectors.reaching(cumulative, p)],
        Vectors.dot(masses, ascending));
  }
}
