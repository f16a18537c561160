package org.robustmo.experiments.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.internal.table.Formulas;
import org.robustmo.internal.text.Numbers;

/** Builds CSV with full precision, in which text stays text, even in a spreadsheet. */
public final class CsvWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#\\h]|\\h$");

  private final StringBuilder text = new StringBuilder();

  /** Starts a table with this header. */
  public CsvWriter(Object... header) {
    row(header);
  }

  /** Adds a row. A list or an array of doubles gives one cell for each of its elements. */
  public CsvWriter row(Object... cells) {
    text.append(line(cells)).append('\n');
    return this;
  }

  /** The cells as a row has them, without a line end. */
  static String line(Object... cells) {
    return Arrays.stream(cells).flatMap(CsvWriter::cells).collect(Collectors.joining(","));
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
    String safe = Formulas.guard(cell);
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
