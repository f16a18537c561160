package org.robustmo.experiments.external;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.internal.model.Calls;
import org.robustmo.internal.model.ForwardingCalls;
import org.robustmo.internal.text.Numbers;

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

  /**
   * A variable or an uncertain parameter.
   *
   * @param size that of a vector, or 0
   * @param labels none, unless it is categorical
   * @param listed whether a design holds the label's number, which noise may have changed, and not
   *     its position
   */
  public record Argument(
      String name, int size, boolean integer, List<Label> labels, boolean listed) {
    /**
     * The numbers that a line has in place of the labels' positions. There are none if a label is
     * no number, or if two that are text would become one.
     */
    double[] numbersOnALine() {
      double[] numbers =
          labels.stream()
              .mapToDouble(
                  label ->
                      Numbers.parseOrNaN(
                          label.type() == Label.Type.NUMBER ? label.json() : label.text()))
              .toArray();
      boolean typed = labels.stream().allMatch(label -> label.type() == Label.Type.NUMBER);
      boolean quoted =
          Label.inferred(Label.texts(labels)).stream()
                  .allMatch(label -> label.type() == Label.Type.NUMBER)
              && Arrays.stream(numbers).distinct().count() == numbers.length;
      return !listed && (typed || quoted) ? numbers : new double[0];
    }
  }

  /**
   * The calls as the line protocol makes them: a label that is a number stands in place of its
   * position.
   */
  Calls<double[]> asNumbers(Calls<double[]> calls) {
    List<double[]> ofDesign = numbersByPlace(variables);
    List<double[]> ofScenario = numbersByPlace(parameters);
    if (Stream.concat(ofDesign.stream(), ofScenario.stream())
        .allMatch(numbers -> numbers.length == 0)) {
      return calls;
    }
    return new ForwardingCalls<>(calls) {

      @Override
      public double[] design(int call) {
        return withNumbers(calls.design(call), ofDesign);
      }

      @Override
      public double[] scenario(int call) {
        return withNumbers(calls.scenario(call), ofScenario);
      }
    };
  }

  private static List<double[]> numbersByPlace(List<Argument> arguments) {
    return arguments.stream()
        .flatMap(
            each -> Collections.nCopies(Math.max(1, each.size()), each.numbersOnALine()).stream())
        .toList();
  }

  private static double[] withNumbers(double[] values, List<double[]> numbers) {
    Arrays.setAll(
        values, i -> numbers.get(i).length == 0 ? values[i] : numbers.get(i)[(int) values[i]]);
    return values;
  }
}
