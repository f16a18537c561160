package org.robustmo.problem;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Numbers;

/**
 * The labels of a listed variable, with their numbers, which are parsed once. Immutable.
 *
 * <p>A line joins the numbers in the order of the list, and goes on beyond both ends, rising by
 * their mean gap. So every position has a number, and every number has a position.
 */
final class ListedNumbers extends AbstractList<String> implements RandomAccess {
  private final List<String> labels;
  private final double[] numbers;
  final double least;
  final double greatest;
  private final double meanGap;

  ListedNumbers(String name, List<String> labels) {
    this.labels = labels;
    this.numbers = labels.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    Check.that(
        numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite),
        "the values of '%s' must be numbers",
        name);
    this.least = Arrays.stream(numbers).min().orElseThrow();
    this.greatest = Arrays.stream(numbers).max().orElseThrow();
    this.meanGap = greatest > least ? (greatest - least) / (numbers.length - 1) : 1;
  }

  @Override
  public String get(int position) {
    return labels.get(position);
  }

  @Override
  public int size() {
    return labels.size();
  }

  double number(double position) {
    int last = numbers.length - 1;
    int below = (int) Math.max(0, Math.min(last, position));
    if (position == below) {
      return numbers[below];
    }
    double gap = position < 0 || below == last ? meanGap : numbers[below + 1] - numbers[below];
    return numbers[below] + (position - below) * gap;
  }

  /** A position that has this number. In a list that is out of order, there may be others too. */
  double position(double number) {
    int last = numbers.length - 1;
    for (int i = 0; i <= last; i++) {
      if (numbers[i] == number) {
        return i;
      }
    }
    for (int i = 0; i < last; i++) {
      if ((numbers[i] < number) != (numbers[i + 1] < number)) {
        return i + (number - numbers[i]) / (numbers[i + 1] - numbers[i]);
      }
    }
    int end = number < least ? 0 : last;
    return end + (number - numbers[end]) / meanGap;
  }
}
