package org.robustmo.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;

/**
 * A bounded decision variable.
 *
 * @param name the name shown in every output
 * @param min the lowest value allowed
 * @param max the highest value allowed
 * @param integer whether it takes whole values only. An algorithm varies a real number, which is
 *     rounded before it is simulated or reported.
 * @param labels those of a {@linkplain #categorical categorical} variable, and otherwise none
 */
public record Variable(String name, double min, double max, boolean integer, List<String> labels) {
  /**
   * A real or an integer variable.
   *
   * @param name the name shown in every output
   * @param min the lowest value allowed
   * @param max the highest value allowed
   * @param integer whether it takes whole values only
   */
  public Variable(String name, double min, double max, boolean integer) {
    this(name, min, max, integer, List.of());
  }

  /**
   * A choice between named options, which have no order. In a design its value is the position of
   * its label, from 0. As text it is the label.
   *
   * @param name the name shown in every output
   * @param labels from 1 to 1,000 different ones, each a single line
   * @return the variable
   * @throws InvalidInputException if the labels are not like that
   */
  public static Variable categorical(String name, List<String> labels) {
    return new Variable(name, 0, labels.size() - 1.0, true, Labels.checked(name, labels));
  }

  /** A real variable. */
  public Variable(String name, double min, double max) {
    this(name, min, max, false);
  }

  /** Refuses bounds that are not finite or not in order. */
  public Variable {
    Check.finite("the minimum of '" + name + "'", min);
    Check.finite("the maximum of '" + name + "'", max);
    Check.that(
        min <= max,
        "the variable '%s' has the minimum %s, above its maximum %s",
        name,
        Numbers.exact(min),
        Numbers.exact(max));
    Check.that(
        !integer || (min % 1 == 0 && max % 1 == 0),
        "the integer variable '%s' needs whole bounds",
        name);
    labels = labels.isEmpty() ? List.of() : Labels.checked(name, labels);
    Check.that(
        labels.isEmpty() || (integer && min == 0 && max == labels.size() - 1),
        "'%s' has labels, so it must be an integer from 0 to the position of the last",
        name);
  }

  /**
   * Says whether its values are labels.
   *
   * @return whether it is {@link #categorical}
   */
  public boolean isCategorical() {
    return !labels.isEmpty();
  }

  /**
   * Makes a vector of variables like this one.
   *
   * @param size from 1 to 100,000
   * @return so many variables, named as in {@code flow_1}, {@code flow_2} and so on
   * @throws InvalidInputException if the size is out of range
   */
  public List<Variable> repeated(int size) {
    return IntStream.rangeClosed(1, Check.between("the size of '" + name + "'", size, 1, 100_000))
        .mapToObj(i -> new Variable(name + "_" + i, min, max, integer, labels))
        .toList();
  }

  /**
   * Writes a value so that {@link #parse} reads it back exactly.
   *
   * @param value for a categorical variable, the position of a label
   * @return the number, or the label
   * @throws InvalidInputException if there is no label at that position
   */
  public String format(double value) {
    return Labels.format(name, labels, value);
  }

  /**
   * Reads a number or a label, and refuses one outside the bounds. A bound that was rounded when
   * saved is still that bound.
   */
  public double parse(String text) {
    if (isCategorical()) {
      return Labels.position(name, labels, text);
    }
    double value = Numbers.parse("'" + name + "'", text);
    double slack = 1e-9 * (max - min);
    if (value < min - slack || value > max + slack) {
      throw new InvalidInputException(
          String.format(
              "'%s' must be from %s to %s, but is %s",
              name, Numbers.exact(min), Numbers.exact(max), text));
    }
    Check.that(!integer || value % 1 == 0, "'%s' must be a whole number, but is %s", name, text);
    return Math.max(min, Math.min(max, value));
  }

  /** Checkpoints know a problem by this text, so it names labels only if there are any. */
  @Override
  public String toString() {
    return "Variable[name="
        + name
        + (isCategorical()
            ? ", labels=" + labels
            : ", min=" + min + ", max=" + max + ", integer=" + integer)
        + "]";
  }
}
