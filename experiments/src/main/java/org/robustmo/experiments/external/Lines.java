package org.robustmo.experiments.external;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.robustmo.internal.text.Numbers;

/** The text of the protocol: numbers, with spaces between them. */
final class Lines {
  private static final int MOST_CHARACTERS_SHOWN = 4000;

  /** Fortran drops the letter from an exponent of three digits, as in 0.1-100. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[+-]\\d{3}$)");

  private static final Pattern NOT_A_NUMBER = Pattern.compile("[+-]?(nan(\\(\\w*\\))?|na)");
  private static final Pattern INFINITE = Pattern.compile("[+-]?(inf(inity)?|[\\d.]++e\\+?\\d++)");

  private Lines() {}

  /** The line for one call. A whole number has no decimal point, so it reads as an integer too. */
  static String of(double[] design, double[] scenario) {
    var line = new StringJoiner(" ");
    for (double value : design) {
      line.add(Numbers.exact(value));
    }
    for (double value : scenario) {
      line.add(Numbers.exact(value));
    }
    return line.toString();
  }

  /** A line as a message shows it: whole, so that it can be pasted, unless it is huge. */
  static String shown(String line) {
    return line.length() <= MOST_CHARACTERS_SHOWN
        ? line
        : line.substring(0, MOST_CHARACTERS_SHOWN) + "...";
  }

  /** A response's numbers, NaN and infinity among them; nothing if it holds anything else. */
  static Optional<double[]> numbers(String line) {
    var words = new StringTokenizer(line);
    double[] values = new double[words.countTokens()];
    for (int i = 0; i < values.length; i++) {
      String word = words.nextToken();
      values[i] = Numbers.parseOrNaN(word);
      if (Double.isNaN(values[i])) {
        Optional<Double> unusual = unusual(word.toLowerCase(Locale.ROOT).replace('d', 'e'));
        if (unusual.isEmpty()) {
          return Optional.empty();
        }
        values[i] = unusual.get();
      }
    }
    return Optional.of(values);
  }

  /** The same, for text that must be one number. */
  static Optional<Double> number(String text) {
    return numbers(text).filter(values -> values.length == 1).map(values -> values[0]);
  }

  private static Optional<Double> unusual(String word) {
    double value = Numbers.parseOrNaN(BARE_EXPONENT.matcher(word).replaceFirst("e"));
    if (!Double.isNaN(value) || NOT_A_NUMBER.matcher(word).matches()) {
      return Optional.of(value);
    }
    return INFINITE.matcher(word).matches()
        ? Optional.of(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
        : Optional.empty();
  }
}
