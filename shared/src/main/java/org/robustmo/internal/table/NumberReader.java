package org.robustmo.internal.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.Numbers;

/** Reads one table's numbers, and makes sure that its commas and points have only one meaning. */
final class NumberReader {
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private final Separator separator;
  private @Nullable String withPoint;
  private @Nullable String withComma;
  private boolean commasAreDecimal;

  NumberReader(Separator separator) {
    this.separator = separator;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell));
  }

  /** Takes a decimal comma, Fortran's D exponent and a typographic minus sign. */
  private static double parse(String cell) {
    return Numbers.parseOrNaN(
        cell.replace(',', '.').replace('D', 'E').replace('d', 'E').replace('\u2212', '-'));
  }

  /** The cell's finite value, or NaN. */
  double read(String cell, int line) {
    double value = parse(cell);
    if (cell.indexOf(',') >= 0) {
      withComma = withComma != null ? withComma : "'" + cell + "' on line " + line;
      commasAreDecimal = commasAreDecimal || !COULD_BE_THOUSANDS.matcher(cell).matches();
    } else if (withPoint == null && cell.indexOf('.') >= 0) {
      withPoint = "'" + cell + "' on line " + line;
    }
    return value;
  }

  boolean sawComma() {
    return withComma != null;
  }

  /** Refuses the table if the numbers read so far could have been meant otherwise. */
  void requireOneMeaning(String source) {
    Check.that(
        withComma == null || withPoint == null,
        "%s has numbers with commas (%s) and with points (%s). Use one decimal mark, and no thousands separators",
        source,
        String.valueOf(withComma),
        String.valueOf(withPoint));
    Check.that(
        withComma == null || commasAreDecimal || separator == Separator.SEMICOLON,
        "%s: the comma in %s could mark decimals or thousands. Use decimal points, and no thousands separators",
        source,
        String.valueOf(withComma));
  }
}
