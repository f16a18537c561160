package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the rows of units or kinds that stand between a header and the data. */
final class Subheaders {
  private static final int MOST = 2;
  private static final int ROWS_COMPARED = 20;
  private static final Pattern CAPTION =
      Pattern.compile("(?i)|kind|type|role|name|label|text|string|id|date");

  private Subheaders() {}

  /** How many of these rows, which follow a header, are further header rows. */
  static int count(List<List<String>> rows) {
    int textual =
        (int)
            rows.stream().takeWhile(row -> row.stream().noneMatch(Cells::standsForNumber)).count();
    List<List<String>> data = rows.stream().skip(textual).limit(ROWS_COMPARED).toList();
    return (int)
        rows.stream().limit(Math.min(textual, MOST)).takeWhile(row -> describes(row, data)).count();
  }

  /** A row whose numbers are merely mistyped must stay a row, so that it is refused. */
  private static boolean describes(List<String> row, List<List<String>> data) {
    List<String> aboveNumbers = new ArrayList<>();
    List<String> aboveLabels = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      int column = i;
      boolean numeric =
          data.stream()
              .anyMatch(each -> column < each.size() && DecimalMark.isNumber(each.get(column)));
      if (!numeric) {
        aboveLabels.add(row.get(i));
      } else if (!row.get(i).isEmpty()) {
        aboveNumbers.add(row.get(i));
      }
    }
    if (aboveNumbers.stream().allMatch(cell -> cell.matches("[-–]"))) {
      return !aboveNumbers.isEmpty()
          && aboveLabels.stream().allMatch(cell -> cell.matches("[-–]?"));
    }
    return aboveNumbers.stream().allMatch(Cells::isUnit)
        || (aboveNumbers.stream()
                .allMatch(cell -> Cells.isUnit(cell) || !Character.isDigit(cell.charAt(0)))
            && aboveLabels.stream()
                .allMatch(cell -> Cells.isUnit(cell) || CAPTION.matcher(cell).matches())
            && row.size() > 1);
  }
}
