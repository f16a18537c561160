package org.robustmo.experiments.document;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.robustmo.internal.table.Formulas;

/** Renders tables as CSV. Numbers keep every digit, and text stays text, even in a spreadsheet. */
public final class Csv {
  /** The standard asks for less, but a spreadsheet may split a line at semicolons or tabs too. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#\\h]|\\h$");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private Csv() {}

  /** The header and the rows. */
  public static String of(DataTable<?> table) {
    return header(table) + rows(table);
  }

  /** The header alone, with its line end. */
  public static String header(DataTable<?> table) {
    return texts(table.header()) + "\n";
  }

  /** The rows alone, for a file that is written in parts. */
  public static String rows(DataTable<?> table) {
    var text = new StringBuilder();
    table.rows().forEachOrdered(row -> text.append(cells(row)).append('\n'));
    return text.toString();
  }

  /** Some cells of one row, without a line end. */
  public static String cells(List<Cell> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(","));
  }

  /** Some cells of text, without a line end. */
  public static String texts(List<String> texts) {
    return cells(texts.stream().map(Cell::text).toList());
  }

  private static String cell(Cell cell) {
    if (cell instanceof Cell.Decimal) {
      return cell.exact();
    }
    String text = Formulas.guard(cell.exact());
    return NEEDS_QUOTES.matcher(text).find() ? QUOTED.format(text) : text;
  }
}
