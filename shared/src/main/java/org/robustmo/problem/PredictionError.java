package org.robustmo.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;

/**
 * How far a surrogate model's predictions of one output were from values that it had not seen.
 * Immutable and thread-safe.
 *
 * @param output the output's name
 * @param error the root of the mean squared error, in the output's units. Any noise is part of it
 * @param spread the standard deviation of the same values, which is the error of always predicting
 *     their mean
 */
public record PredictionError(String output, double error, double spread) {
  /**
   * Measures some predictions.
   *
   * @param output the output's name
   * @param values 2 or more, as they were observed
   * @param predictions one for each value
   * @return their error
   * @throws InvalidInputException if there are too few values, or another number of predictions
   */
  public static PredictionError of(String output, double[] values, double[] predictions) {
    Check.that(
        values.length > 1 && predictions.length == values.length,
        "an error needs 2 or more values and a prediction of each, but there are %d and %d",
        values.length,
        predictions.length);
    double[] misses = MathArrays.ebeSubtract(values, predictions);
    double mean = StatUtils.mean(values);
    double[] gaps = Arrays.stream(values).map(value -> value - mean).toArray();
    double root = Math.sqrt(values.length);
    return new PredictionError(
        output, MathArrays.safeNorm(misses) / root, MathArrays.safeNorm(gaps) / root);
  }

  /**
   * The error on a scale that is the same for all outputs.
   *
   * @return the error as a share of the spread: near 0 for a good model, and 1 or more for one that
   *     says nothing. It is 0 if the output did not vary
   */
  public double share() {
    return spread > 0 ? error / spread : 0;
  }

  /**
   * Describes the errors of a model's outputs, as the command line does.
   *
   * @param errors one or more
   * @return a phrase such as {@code cost 0.12 (3%), life 40 (12%)}
   */
  public static String describe(List<PredictionError> errors) {
    return errors.stream()
        .map(
            each ->
                String.format(
                    Locale.ROOT, "%s %.2g (%.0f%%)", each.output, each.error, 100 * each.share()))
        .collect(Collectors.joining(", "));
  }
}
