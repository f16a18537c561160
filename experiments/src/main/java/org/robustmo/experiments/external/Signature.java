package org.robustmo.experiments.external;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.model.Batch;

/**
 * What an external simulator is given, and what it returns.
 *
 * @param variables in the order of a design, in which a vector takes one place for each of its
 *     elements
 * @param constants by name: maps, lists, text, numbers, booleans and nulls
 */
public record Signature(
    List<Argument> variables,
    List<Argument> parameters,
    Map<String, ?> constants,
    List<String> outputs) {
  /** A number as JSON writes it. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

  /**
   * A variable or an uncertain parameter.
   *
   * @param size that of a vector, or 0
   * @param labels none, unless it is categorical
   */
  public record Argument(String name, int size, boolean integer, List<String> labels) {
    /** Whether it has labels, and they are all numbers. They are then sent as numbers. */
    boolean hasNumericLabels() {
      return !labels.isEmpty() && labels.stream().allMatch(NUMBER.asMatchPredicate());
    }

    /** Whether its labels are all numbers, or all booleans, and so are sent without quotes. */
    boolean hasLiteralLabels() {
      return hasNumericLabels() || List.of("true", "false").containsAll(labels);
    }
  }

  /**
   * The calls as the line protocol makes them: a label that is a number stands in place of its
   * position.
   */
  Batch.Calls<double[]> asNumbers(Batch.Calls<double[]> calls) {
    if (Stream.concat(variables.stream(), parameters.stream())
        .noneMatch(Argument::hasNumericLabels)) {
      return calls;
    }
    return new Batch.Calls<>() {
      @Override
      public int size() {
        return calls.size();
      }

      @Override
      public double[] design(int call) {
        return withNumbers(calls.design(call), variables);
      }

      @Override
      public double[] scenario(int call) {
        return withNumbers(calls.scenario(call), parameters);
      }

      @Override
      public int number(int call) {
        return calls.number(call);
      }
    };
  }

  private static double[] withNumbers(double[] values, List<Argument> arguments) {
    int place = 0;
    for (Argument argument : arguments) {
      int end = place + Math.max(1, argument.size());
      if (argument.hasNumericLabels()) {
        IntStream.range(place, end)
            .forEach(i -> values[i] = Double.parseDouble(argument.labels().get((int) values[i])));
      }
      place = end;
    }
    return values;
  }
}
