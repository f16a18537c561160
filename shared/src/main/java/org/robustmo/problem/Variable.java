package org.robustmo.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.internal.adapter.Axis;
import org.robustmo.problem.internal.adapter.Range;

/**
 * A bounded decision variable: real, integer, one of some listed numbers, or one of some labels.
 * Both bounds are included. Immutable and thread-safe.
 *
 * @param name the name shown in every output
 * @param min the lowest value allowed
 * @param max the highest value allowed
 * @param integer whether it takes whole values only. An algorithm varies a real number, which is
 *     rounded before it is simulated or reported.
 * @param labels those of a {@linkplain #categorical categorical} variable, and otherwise none
 * @param listed whether its labels are {@linkplain #listed(String, List) numbers that the simulator
 *     gets}
 * @param logarithmic whether it is searched, sampled and modelled {@linkplain #withLogScale by its
 *     logarithm}
 */
public record Variable(
    String name,
    double min,
    double max,
    boolean integer,
    List<String> labels,
    boolean listed,
    boolean logarithmic) {
  /** Below this part of its minimum, a logarithmic scale goes on as a straight line. */
  private static final double LOG_REACH = 0.1;

  /**
   * A real or an integer variable.
   *
   * @param name the name shown in every output
   * @param min the lowest value allowed
   * @param max the highest value allowed
   * @param integer whether it takes whole values only
   * @throws InvalidInputException if the bounds are not finite and in order, or an integer's are
   *     not whole
   */
  public Variable(String name, double min, double max, boolean integer) {
    this(name, min, max, integer, List.of(), false, false);
  }

  /**
   * A choice between named options, which have no order. In a design its value is the position of
   * its label, from 0. As text it is the label.
   *
   * @param name the name shown in every output
   * @param labels from 1 to 1,000 different ones, each a single line
   * @return an integer variable from 0 to the position of the last label
   * @throws InvalidInputException if the labels are not like that
   */
  public static Variable categorical(String name, List<String> labels) {
    return choice(name, labels, false);
  }

  /**
   * A choice between numbers, such as the sizes in a catalogue. It is a {@linkplain #categorical
   * categorical} variable, so in a design its value is a position in this list. But the simulator
   * gets the number itself, and {@link Noise} disturbs that. A search takes numbers that are next
   * in size for neighbours, in whatever order they are listed.
   *
   * @param name the name shown in every output
   * @param numbers from 1 to 1,000 different ones, as they are to be written
   * @return an integer variable from 0 to the position of the last number
   * @throws InvalidInputException if the numbers are not like that
   */
  public static Variable listed(String name, List<String> numbers) {
    return choice(name, numbers, true);
  }

  private static Variable choice(String name, List<String> labels, boolean listed) {
    return new Variable(
        name, 0, labels.size() - 1.0, true, Labels.checked(name, labels), listed, false);
  }

  /** The variable as the simulator sees it. A listed one is real, between its extreme numbers. */
  Variable asInput() {
    return labels instanceof ListedNumbers numbers
        ? new Variable(name, numbers.least, numbers.greatest)
        : this;
  }

  Axis axis() {
    return Axis.of(new Range(min, max, integer, isCategorical()), logarithmic, listed, labels);
  }

  /**
   * A real variable.
   *
   * @param name the name shown in every output
   * @param min the lowest value allowed, which is finite
   * @param max the highest value allowed, which is finite and at least {@code min}
   * @throws InvalidInputException if the bounds are not like that
   */
  public Variable(String name, double min, double max) {
    this(name, min, max, false);
  }

  /**
   * Checks the bounds, and copies the labels.
   *
   * @param name is checked only when the variable joins a problem
   * @param min finite, and whole for an integer
   * @param max finite, at least {@code min}, and whole for an integer
   * @param integer must be true if there are labels
   * @param labels none, or one for each whole number from {@code min}, which must then be 0, to
   *     {@code max}
   * @param listed may be true only if the labels are all numbers
   * @param logarithmic may be true only if there are no labels, and {@code min} is above 0
   * @throws InvalidInputException if an argument is not like that
   */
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
    labels = listed ? new ListedNumbers(name, labels) : labels;
    Check.that(
        !logarithmic || labels.isEmpty(),
        "'%s' has a list of values, so it cannot have a logarithmic scale",
        name);
    Check.that(
        !logarithmic || min > 0,
        "'%s' has a logarithmic scale, so its minimum must be above 0, but is %s",
        name,
        Numbers.exact(min));
  }

  /**
   * Puts a real or an integer variable on a logarithmic scale, so that each factor of ten gets as
   * much of a search, a sample and a surrogate model as any other. Designs, simulators, linear
   * constraints and {@link Noise} still have the plain value.
   *
   * <pre>{@code
   * Variable rate = new Variable("rate", 1e-5, 1e-1).withLogScale();
   * double middle = rate.share(1e-3); // 0.5
   * }</pre>
   *
   * @return a copy that is {@link #logarithmic}
   * @throws InvalidInputException if the minimum is not above 0, or the variable has labels
   */
  public Variable withLogScale() {
    return new Variable(name, min, max, integer, labels, listed, true);
  }

  /**
   * Says whether its values are labels.
   *
   * @return whether it is {@link #categorical} or {@linkplain #listed(String, List) listed}
   */
  public boolean isCategorical() {
    return !labels.isEmpty();
  }

  /**
   * Says whether its values have no order, so that any two differ as much as any other two.
   *
   * @return whether it has labels that are not {@linkplain #listed(String, List) listed numbers}
   */
  public boolean isUnordered() {
    return isCategorical() && !listed;
  }

  /**
   * Gives the number that a design's value stands for.
   *
   * @param value as a design holds it, or as {@link InputNoise#apply} has disturbed it
   * @return the value itself or, for a listed variable, the number at that position. Between two
   *     positions it is interpolated, and beyond the ends it rises by the numbers' mean gap
   */
  public double number(double value) {
    return labels instanceof ListedNumbers numbers ? numbers.number(value) : value;
  }

  /** A value that stands for this {@link #number}. */
  double valueOf(double number) {
    return labels instanceof ListedNumbers numbers ? numbers.position(number) : number;
  }

  /**
   * Says where a value lies on the variable's own scale: in proportion to its {@link #number} or,
   * on a logarithmic scale, to the logarithm of that. The positions of {@linkplain #isUnordered
   * unordered} labels count as numbers, though their shares mean nothing.
   *
   * <p>Noise may take a value beyond the bounds, and there the scale goes on. Below a tenth of the
   * minimum, a logarithmic scale follows its tangent, so that 0 and negative values have finite
   * shares too.
   *
   * @param value as a design holds it, or as {@link InputNoise#apply} has disturbed it
   * @return 0 for the least number, and 1 for the greatest; always 0 if those are the same
   */
  public double share(double value) {
    return labels instanceof ListedNumbers numbers
        ? share(numbers.number(value), numbers.least, numbers.greatest)
        : share(scaled(value), scaled(min), scaled(max));
  }

  private static double share(double number, double least, double greatest) {
    return greatest > least ? (number - least) / (greatest - least) : 0;
  }

  private double scaled(double number) {
    if (!logarithmic) {
      return number;
    }
    double end = Math.max(LOG_REACH * min, Double.MIN_VALUE);
    return number >= end ? StrictMath.log(number) : StrictMath.log(end) + number / end - 1;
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
        .mapToObj(i -> new Variable(name + "_" + i, min, max, integer, labels, listed, logarithmic))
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
   *
   * @param text a decimal number with a point, whatever the locale, or one of the labels
   * @return a value within the bounds; for a label, its position from 0
   * @throws InvalidInputException if it is no number or label, lies outside the bounds by more than
   *     10<sup>−9</sup> of their distance (on a logarithmic scale, of the bound), or is not whole
   *     for an integer
   */
  public double parse(String text) {
    if (isCategorical()) {
      return Labels.position(name, labels, text);
    }
    double value = Numbers.parse("'" + name + "'", text);
    double slack = 1e-9 * (!logarithmic ? max - min : value < min ? min : max);
    if (value < min - slack || value > max + slack) {
      throw new InvalidInputException(
          String.format(
              "'%s' must be from %s to %s, but is %s",
              name, Numbers.exact(min), Numbers.exact(max), text));
    }
    Check.that(!integer || value % 1 == 0, "'%s' must be a whole number, but is %s", name, text);
    return Math.max(min, Math.min(max, value));
  }

  /**
   * Checkpoints know a problem by this text, so it names labels and a scale only if it has them.
   */
  @Override
  public String toString() {
    return "Variable[name="
        + name
        + (isCategorical()
            ? (listed ? ", numbers=" : ", labels=") + labels
            : ", min=" + min + ", max=" + max + ", integer=" + integer)
        + (logarithmic ? ", scale=log" : "")
        + "]";
  }
}
