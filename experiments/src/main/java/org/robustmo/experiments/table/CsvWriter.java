package org.robustmo.experiments.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.internal.Numbers;

/** Builds CSV with full precision, in which text stays text, even in a spreadsheet. */
public final class CsvWriter {
  /** A spreadsheet would run these as formulas. An apostrophe in front stops that. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#\\h]|\\h$");

  private final StringBuilder text = new StringBuilder();

  /** Starts a table with this header. */
  public CsvWriter(Object... header) {
    row(header);
  }

  /** Adds a row. A list or an array of doubles gives one cell for each of its elements. */
  public CsvWriter row(Object... cells) {
    text.append(Arrays.stream(cells).flatMap(CsvWriter::cells).collect(Collectors.joining(",")))
        .append('\n');
    return this;
  }

  private static Stream<String> cells(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(CsvWriter::cells);
    }
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Numbers::exact);
    }
    return Stream.of(
        value instanceof Double number ? Numbers.exact(number) : guard(value.toString()));
  }

  private static String guard(String cell) {
    String safe =
        FORMULA.matcher(cell).matches() && Double.isNaN(Numbers.parseOrNaN(cell))
            ? "'" + cell
            : cell;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Removes the apostrophe that this class puts before a would-be formula. */
  static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
