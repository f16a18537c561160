package org.robustmo.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Excerpt;
import org.robustmo.internal.Numbers;

/** One row of a {@link Table}. Its errors name the column and the offending value. */
public final class Row {
  private static final Pattern GROUPED = Pattern.compile("\\d[,.\\h]\\d{3}[,.]\\d");

  private final List<String> header;
  private final List<String> cells;
  private final int line;
  private final NumberReader numbers;

  Row(List<String> header, List<String> cells, int line, NumberReader numbers) {
    int width = cells.size();
    while (width > header.size() && cells.get(width - 1).isEmpty()) {
      width--;
    }
    if (width != header.size()) {
      throw new InvalidInputException(
          "the row has " + width + " cells, but the table has " + header.size() + " columns");
    }
    this.header = header;
    this.cells = cells;
    this.line = line;
    this.numbers = numbers;
  }

  /** The line of the file on which the row starts, from 1. */
  public int line() {
    return line;
  }

  /** Whether a cell holds nothing. */
  public boolean isEmpty(int column) {
    return cells.get(column).isEmpty();
  }

  /** A cell's text, which must not be empty. */
  public String text(int column) {
    if (cells.get(column).isEmpty()) {
      throw new InvalidInputException(describe(column) + " is empty");
    }
    return Formulas.unguard(cells.get(column));
  }

  /** A cell's finite number. */
  public double number(int column) {
    double value = numbers.read(text(column), line);
    if (Double.isNaN(value)) {
      String cell = cells.get(column);
      String hint = GROUPED.matcher(cell).find() ? ". Leave out thousands separators" : "";
      throw new InvalidInputException(
          describe(column) + " must be a finite number, but is '" + Excerpt.of(cell) + "'" + hint);
    }
    return value;
  }

  /** A cell's text, with a number rewritten in the plain form that Java reads. */
  public String plain(int column) {
    String text = text(column);
    if (!NumberReader.isNumber(text)) {
      return text;
    }
    double value = numbers.read(text, line);
    // A string of bits is a plain number too, and must keep its leading zeros.
    return Double.isNaN(Numbers.parseOrNaN(text)) ? Numbers.exact(value) : text;
  }

  /** A cell's truth value. */
  public boolean flag(int column) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0" -> true;
      case "false", "f", "no", "n", "0", "0.0" -> false;
      default ->
          throw new InvalidInputException(
              describe(column)
                  + " must be true or false, but is '"
                  + Excerpt.of(cells.get(column))
                  + "'");
    };
  }

  private String describe(int column) {
    return header.get(column).isEmpty() ? "column " + (column + 1) : "'" + header.get(column) + "'";
  }
}
