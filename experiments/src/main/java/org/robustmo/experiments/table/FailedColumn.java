package org.robustmo.experiments.table;

import java.util.List;
import java.util.Locale;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Choices;

/** The column of an outcome table that marks the rows for which the model gave no results. */
final class FailedColumn {
  static final String PENALISED = "penalised";
  static final String SKIPPED = "skipped";
  static final String INFEASIBLE = "infeasible";
  private static final List<String> MARKS = List.of(PENALISED, SKIPPED, INFEASIBLE);

  private static final String NAME = "failed";
  private static final String SECOND_NAME = "failed (scenario)";

  private FailedColumn() {}

  /** Its name beside these other columns. */
  static String nameBeside(List<String> header) {
    return Table.has(header, NAME) ? SECOND_NAME : NAME;
  }

  /** Its position, or −1. A user's own column of that name, such as a count, holds other things. */
  static int in(Table table) {
    int column = table.find(SECOND_NAME) >= 0 ? table.find(SECOND_NAME) : table.find(NAME);
    if (column < 0) {
      return -1;
    }
    Column found = table.column(column);
    return found.isBlank() || found.cells().stream().map(Table::key).anyMatch(MARKS::contains)
        ? column
        : -1;
  }

  /** A row's mark, which is empty if it has results or there is no such column. */
  static String mark(Row row, int column) {
    if (column < 0 || row.isAbsent(column)) {
      return "";
    }
    String mark = row.text(column).toLowerCase(Locale.ROOT);
    if (!MARKS.contains(mark)) {
      throw Choices.unknown("value of 'failed'", row.text(column), MARKS);
    }
    return mark;
  }
}
