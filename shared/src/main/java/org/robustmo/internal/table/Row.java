package org.robustmo.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;

/** One row of a {@link Table}. Its errors name the column and the offending value. */
public final class Row {
  private final TableBody body;
  private final List<String> cells;
  private final int line;

  Row(TableBody body, List<String> cells, int line) {
    this.body = body;
    this.cells = cells;
    this.line = line;
  }

  /** The line of the file on which the row starts, from 1. */
  public int line() {
    return line;
  }

  private String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a cell holds nothing. */
  public boolean isEmpty(int column) {
    return cell(column).isEmpty();
  }

  /** Whether a cell is empty, or says that its value is not available. */
  boolean isAbsent(int column) {
    return isEmpty(column) || Cells.isNotAvailable(cell(column));
  }

  /** Whether any cell is such a word. */
  boolean says(Pattern word, IntPredicate columns) {
    return IntStream.range(0, cells.size())
        .filter(columns)
        .mapToObj(cells::get)
        .anyMatch(word.asMatchPredicate());
  }

  /** A cell's text, which must not be empty. */
  public String text(int column) {
    if (isEmpty(column)) {
      throw new InvalidInputException(body.describe(column, line) + " is empty");
    }
    return Formulas.unguard(cell(column));
  }

  /** A cell's finite number. */
  public double number(int column) {
    return number(column, text(column));
  }

  /** A number if there are no labels, and otherwise the position of the cell's label. */
  public double value(int column, List<String> labels) {
    if (labels.isEmpty()) {
      return number(column);
    }
    int position = Labels.find(labels, text(column));
    position = position >= 0 ? position : Labels.find(labels, plain(column));
    if (position < 0) {
      throw invalid(column, "one of " + Excerpt.of(labels), "");
    }
    return position;
  }

  private double number(int column, String text) {
    double value = body.read(text, column, line);
    if (Double.isNaN(value)) {
      throw invalid(column, "a finite number", body.hint(text));
    }
    return value;
  }

  /** A cell's finite number, which may be a percentage. It suits weights, whose unit is free. */
  public double share(int column) {
    String text = text(column);
    return text.endsWith("%")
        ? number(column, text.substring(0, text.length() - 1).strip()) / 100
        : number(column, text);
  }

  /** A cell's text, with a number rewritten in the plain form that Java reads. */
  public String plain(int column) {
    String text = text(column);
    if (!DecimalMark.isNumber(text)) {
      return text;
    }
    double value = number(column, text);
    // A string of bits is a plain number too, and must keep its leading zeros.
    return Numbers.parseOrNaN(text) == value ? text : Numbers.exact(value);
  }

  /** A cell's truth value. */
  public boolean flag(int column) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0" -> true;
      case "false", "f", "no", "n", "0", "0.0" -> false;
      default -> throw invalid(column, "true or false", "");
    };
  }

  private InvalidInputException invalid(int column, String wanted, String hint) {
    return new InvalidInputException(
        body.describe(column, line)
            + " must be "
            + wanted
            + ", but is '"
            + Excerpt.of(cell(column))
            + "'"
            + hint);
  }
}
