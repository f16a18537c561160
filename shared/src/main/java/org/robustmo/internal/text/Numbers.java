package org.robustmo.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.robustmo.internal.Check;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Text that reads back as exactly this value: 2, 0.0005, 1.0E-9. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    boolean readsWellInFull = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
    return readsWellInFull && text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** The value to six significant digits, for people to read. */
  public static String rounded(double value) {
    return exact(round(value, 6));
  }

  /** The nearest number with so many significant digits. One that is not finite stays as it is. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** The values to six significant digits, as in {@code (1, 2.5)}. */
  public static String rounded(double[] values) {
    return Arrays.stream(values)
        .mapToObj(Numbers::rounded)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The value with at most so many significant digits, for a sentence: 0.25, or 2e-9. */
  public static String significant(double value, int digits) {
    return exact(round(value, digits)).replaceFirst("(\\.0)?E", "e");
  }

  /** A share as a percentage with at most so many significant digits, as in 2.5%. */
  public static String percent(double share, int digits) {
    return significant(100 * share, digits) + "%";
  }

  /**
   * Reads a finite decimal number, or returns NaN. Unlike {@link Double#parseDouble}, it takes no
   * hexadecimal and no type suffix, so "1d" and "2f" are not numbers.
   */
  public static double parseOrNaN(String text) {
    String number = text.strip();
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(number);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Reads a finite decimal number, or refuses the text under the given name. */
  public static double parse(String what, String text) {
    double value = parseOrNaN(text);
    Check.that(!Double.isNaN(value), "%s must be a finite number, but is '%s'", what, text);
    return value;
  }
}
