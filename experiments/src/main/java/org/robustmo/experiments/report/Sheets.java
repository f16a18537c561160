package org.robustmo.experiments.report;

import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.internal.text.Numbers;

/** Turns rows of values into a table that can be shown, and saved as CSV or LaTeX. */
final class Sheets {
  private static final int MOST_ROWS_SHOWN = 1000;

  private Sheets() {}

  /** The first row is the header. A list stands for its elements. */
  static Block.Sheet of(String caption, List<List<Object>> table) {
    List<List<Object>> rows =
        table.stream().map(row -> AlignedTable.flatten(row).toList()).toList();
    var csv = new CsvWriter(rows.get(0));
    rows.stream().skip(1).forEach(csv::row);
    List<List<Object>> shown = rows.stream().limit(MOST_ROWS_SHOWN + 1).toList();
    List<Boolean> numeric =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(column -> shown.stream().anyMatch(row -> row.get(column) instanceof Number))
            .toList();
    String title =
        shown.size() < rows.size()
            ? caption + ". The first " + MOST_ROWS_SHOWN + " rows; the CSV has all"
            : caption;
    return new Block.Sheet(
        title,
        shown.stream().map(row -> row.stream().map(Sheets::text).toList()).toList(),
        numeric,
        csv.toString(),
        Latex.table(title, shown, numeric));
  }

  static String text(Object cell) {
    return cell instanceof Double number ? Numbers.rounded(number) : cell.toString();
  }
}
