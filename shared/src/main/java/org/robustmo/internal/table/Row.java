package org.robustmo.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;

/**
 * One row of a {@link Table}. Its errors name the column and the offending value.
 *
 * @param line the line of the file on which the row starts, from 1
 * @param block how many gaps, such as blank lines or comments, lie between the first row and this
 *     one
 */
public record Row(TableBody body, List<String> cells, int line, int block) {
  /** False for a trial whose state is not complete. Its results, if it has any, are partial. */
  public boolean isFinished() {
    return body.states() < 0 || Trials.isFinished(cell(body.states()));
  }

  private String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a cell holds nothing. */
  public boolean isEmpty(int column) {
    return cell(column).isEmpty();
  }

  /** Whether a cell is empty, or says that its value is not available. */
  public boolean isAbsent(int column) {
    return isEmpty(column) || Cells.isNotAvailable(cell(column));
  }

  /** A cell's text, which must not be empty. */
  public String text(int column) {
    if (isEmpty(column)) {
      throw new InvalidInputException(body.describe(column, line) + " is empty");
    }
    return Formulas.unguard(cell(column));
  }

  /** A cell's finite number. In a column of truth values, it is 1 or 0. */
  public double number(int column) {
    if (body.holdsTruthValues(column)) {
      return flag(column) ? 1 : 0;
    }
    return number(column, text(column));
  }

  /** Whether a cell is a word such as True or False. */
  public boolean isTruthValue(int column) {
    return Cells.truth(cell(column)).isPresent();
  }

  /** A number if there are no labels, and otherwise the position of the cell's label. */
  public double value(int column, List<String> labels) {
    if (labels.isEmpty()) {
      return number(column);
    }
    int position = Labels.find(labels, text(column));
    position = position >= 0 ? position : Labels.find(labels, plain(column));
    position = position >= 0 ? position : sameTruth(labels, text(column));
    if (position < 0) {
      throw invalid(column, "one of " + Excerpt.of(labels), "");
    }
    return position;
  }

  /** The position of the only label with the cell's truth value, or −1. */
  private static int sameTruth(List<String> labels, String cell) {
    List<Optional<Boolean>> truths = labels.stream().map(Cells::truthOrBit).toList();
    Optional<Boolean> truth = Cells.truthOrBit(cell);
    return truths.size() <= 2
            && truths.stream().allMatch(Optional::isPresent)
            && Collections.frequency(truths, truth) == 1
        ? truths.indexOf(truth)
        : -1;
  }

  private double number(int column, String text) {
    double value = body.numbers().read(text, line);
    if (Double.isNaN(value)) {
      throw invalid(column, "a finite number", body.numbers().hint(text));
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
    if (body.holdsTruthValues(column) && isTruthValue(column)) {
      return flag(column) ? "1" : "0";
    }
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
      case "t", "y" -> true;
      case "f", "n" -> false;
      default ->
          Cells.truthOrBit(cell(column)).orElseThrow(() -> invalid(column, "true or false", ""));
    };
  }

  private InvalidInputException invalid(int column, String wanted, String hint) {
    String found = ", but is '" + Excerpt.of(cell(column)) + "'" + hint;
    return new InvalidInputException(body.describe(column, line) + " must be " + wanted + found);
  }
}
