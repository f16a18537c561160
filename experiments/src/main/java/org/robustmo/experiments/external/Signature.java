package org.robustmo.experiments.external;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.robustmo.experiments.spec.Argument;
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
            each -> Collections.nCopies(Math.max(1, each.size()), numbersOnALine(each)).stream())
        .toList();
  }

  private static double[] withNumbers(double[] values, List<double[]> numbers) {
    Arrays.setAll(
        values, i -> numbers.get(i).length == 0 ? values[i] : numbers.get(i)[(int) values[i]]);
    return values;
  }

  /**
   * The numbers that a line has in place of the labels' positions. There are none if a label is no
   * number, or if two that are text would become one.
   */
  private static double[] numbersOnALine(Argument argument) {
    List<Label> labels = argument.labels();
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
    return !argument.listed() && (typed || quoted) ? numbers : new double[0];
  }
}
