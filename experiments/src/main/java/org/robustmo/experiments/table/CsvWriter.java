package org.robustmo.experiments.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.robustmo.internal.table.Formulas;
import org.robustmo.internal.text.Numbers;

/** Builds CSV with full precision, in which text stays text, even in a spreadsheet. */
public final class CsvWriter {
  /** The standard asks for less, but a spreadsheet may split a line at semicolons or tabs too. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^[#\\h]|\\h$");

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final CSVFormat UNQUOTED = CSVFormat.RFC4180.builder().setQuote(null).get();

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
    List<String> texts = Arrays.stream(cells).flatMap(CsvWriter::cells).toList();
    var line = new StringBuilder();
    try {
      for (int i = 0; i < texts.size(); i++) {
        String cell = texts.get(i);
        (NEEDS_QUOTES.matcher(cell).find() ? QUOTED : UNQUOTED).print(cell, line, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  private static Stream<String> cells(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().flatMap(CsvWriter::cells);
    }
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Numbers::exact);
    }
    return Stream.of(
        value instanceof Double number ? Numbers.exact(number) : Formulas.guard(value.toString()));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
