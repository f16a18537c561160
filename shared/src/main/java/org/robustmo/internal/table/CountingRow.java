package org.robustmo.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;

/** A first row such as 0, 1, 2, which may number the columns or may be data. */
final class CountingRow {
  private CountingRow() {}

  /** Decides from the first two rows, and says so whenever the first one counts up. */
  static boolean isHeader(List<List<String>> rows, Notes notes) {
    boolean afterIndex = rows.get(0).get(0).isEmpty();
    List<String> cells = rows.get(0).subList(afterIndex ? 1 : 0, rows.get(0).size());
    if (afterIndex
        && rows.size() > 1
        && rows.get(1).get(0).matches("\\p{L}.*")
        && !counts(cells, 0)
        && !counts(cells, 1)) {
      notes.assume("the first row has no label where the others have one, so it is a header");
      return true;
    }
    boolean fromZero = counts(cells, 0);
    if (rows.size() < 2 || !(fromZero || (counts(cells, 1) && cells.size() > 2))) {
      return false;
    }
    boolean fractionsFollow =
        rows.get(1).stream()
            .anyMatch(cell -> DecimalMark.isNumber(cell) && Numbers.parseOrNaN(cell) % 1 != 0);
    boolean isHeader =
        (afterIndex && !rows.get(1).get(0).isEmpty())
            || (fractionsFollow && cells.size() >= (fromZero ? 3 : 5));
    if (isHeader) {
      notes.warn(
          "the first row numbers the columns, so it is a header. If it is data, add a header of names above it, or give a study's scenario file 'header: false'");
    } else if (cells.size() > 1) {
      notes.warn(
          "the first row counts up, and is read as data. If it is a header, put names there, or give a study's scenario file 'header: true'");
    }
    return isHeader;
  }

  private static boolean counts(List<String> cells, int from) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
  }
}
