package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.internal.text.Numbers;

/** Builds a table for people to read: numbers are rounded, and columns line up. */
public final class AlignedTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with this header. */
  public AlignedTable(Object... header) {
    row(header);
  }

  /** The table whose header is the first of these rows. */
  public static AlignedTable of(List<List<Object>> rows) {
    var table = new AlignedTable(rows.get(0));
    rows.stream().skip(1).forEach(table::row);
    return table;
  }

  /** Adds a row. A list gives one cell for each of its elements. */
  public AlignedTable row(Object... cells) {
    rows.add(
        Arrays.stream(cells)
            .flatMap(AlignedTable::flatten)
            .map(VariableCell::readable)
            .map(
                cell ->
                    cell instanceof Double number
                        ? Numbers.rounded(number)
                        : printable(cell.toString()))
            .toList());
    return this;
  }

  /**
   * The rows with their lists flattened, and their numbers rounded to so many significant digits.
   */
  public static List<List<Object>> rounded(List<List<Object>> rows, int digits) {
    return rows.stream()
        .map(
            row ->
                flatten(row)
                    .map(
                        cell ->
                            cell instanceof Double number
                                ? Double.valueOf(Numbers.round(number, digits))
                                : cell)
                    .toList())
        .toList();
  }

  /** The cell, or the cells that a list stands for. */
  public static Stream<Object> flatten(Object cell) {
    return cell instanceof List<?> list
        ? list.stream().flatMap(AlignedTable::flatten)
        : Stream.of(cell);
  }

  /** The text with control characters replaced, so that a name cannot command the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    var text = new StringBuilder();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
