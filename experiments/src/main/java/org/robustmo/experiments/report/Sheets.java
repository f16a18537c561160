package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.experiments.analysis.ComparisonTable;
import org.robustmo.experiments.analysis.NoValue;
import org.robustmo.experiments.table.AlignedTable;
import org.robustmo.experiments.table.CsvWriter;
import org.robustmo.experiments.table.VariableCell;
import org.robustmo.internal.text.Numbers;

/** Turns rows of values into a table that can be shown, and saved as CSV or LaTeX. */
final class Sheets {
  private static final int MOST_ROWS_SHOWN = 1000;

  private Sheets() {}

  /** The first row is the header. A list stands for its elements. */
  static Block.Sheet of(String caption, List<List<Object>> table) {
    List<List<Object>> rows =
        table.stream().map(row -> AlignedTable.flatten(row).toList()).toList();
    return sheet(caption, "", rows, csv(rows), false);
  }

  private static String csv(List<List<Object>> rows) {
    var csv = new CsvWriter(rows.get(0));
    rows.stream()
        .skip(1)
        .map(
            row ->
                AlignedTable.flatten(row).map(cell -> cell instanceof NoValue ? "" : cell).toList())
        .forEach(csv::row);
    return csv.toString();
  }

  /** The same, shown with so few digits as suit a paper. Its CSV has them all. */
  static Block.Sheet rounded(String caption, String note, List<List<Object>> table, int digits) {
    return sheet(caption, note, AlignedTable.rounded(table, digits), csv(table), false);
  }

  /** A table whose last row sums up the others, and whose CSV has another shape. */
  static Block.Sheet withTotals(String caption, String note, List<List<Object>> rows, String csv) {
    return sheet(caption, note, rows, csv, true);
  }

  private static Block.Sheet sheet(
      String caption, String note, List<List<Object>> rows, String csv, boolean hasTotals) {
    List<List<Object>> shown =
        rows.stream()
            .limit(MOST_ROWS_SHOWN + 1)
            .map(row -> row.stream().map(VariableCell::readable).toList())
            .toList();
    List<Boolean> numeric =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    shown.stream()
                        .anyMatch(
                            row ->
                                row.get(column) instanceof Number
                                    || row.get(column) instanceof ComparisonTable.Cell))
            .toList();
    List<List<Integer>> bold = new ArrayList<>();
    for (int r = 0; r < shown.size(); r++) {
      for (int c = 0; c < numeric.size(); c++) {
        if (shown.get(r).get(c) instanceof ComparisonTable.Cell cell && cell.best()) {
          bold.add(List.of(r, c));
        }
      }
    }
    String title =
        shown.size() < rows.size()
            ? caption + ". The first " + MOST_ROWS_SHOWN + " rows; the CSV has all"
            : caption;
    return new Block.Sheet(
        title,
        note,
        shown.stream().map(row -> row.stream().map(Sheets::text).toList()).toList(),
        numeric,
        bold,
        csv,
        LatexTable.of(note.isEmpty() ? title : title + ". " + note, shown, numeric, hasTotals));
  }

  static String text(Object cell) {
    return cell instanceof Double number ? Numbers.rounded(number) : cell.toString();
  }
}
