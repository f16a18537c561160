package org.robustmo.experiments.external;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** Takes numbers from the columns of a table that a simulation has written, in one pass. */
final class OutputColumns {
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");

  private OutputColumns() {}

  /**
   * One value for each reading.
   *
   * @throws InvalidInputException if the file is no such table
   */
  static double[] read(OutputFile file, List<Reading.OfColumn> readings) throws IOException {
    var source = TextSource.ofAnyLength(file.name(), () -> new Plain(file.open()), file.charset());
    List<String> names =
        readings.stream()
            .map(Reading.OfColumn::column)
            .filter(POSITION.asMatchPredicate().negate())
            .distinct()
            .toList();
    Table table =
        names.isEmpty()
            ? Table.of(source, header -> false, 0, Notes.NONE)
            : Table.withHeader(
                source, header -> Table.has(header, names), Excerpt.of(names), Notes.NONE);
    int[] columns = readings.stream().mapToInt(each -> position(table, each.column())).toArray();
    var statistics = new DoubleSummaryStatistics[columns.length];
    Arrays.setAll(statistics, i -> new DoubleSummaryStatistics());
    double[] values = new double[columns.length];
    table.forEachRow(
        row -> {
          for (int i = 0; i < columns.length; i++) {
            values[i] = number(row, columns[i]);
            statistics[i].accept(values[i]);
          }
        });
    Arrays.setAll(
        values,
        i ->
            switch (readings.get(i).take()) {
              case MAX -> statistics[i].getMax();
              case MIN -> statistics[i].getMin();
              case MEAN -> statistics[i].getAverage();
              case LAST -> values[i];
            });
    return values;
  }

  /** A name in the header counts before a position. */
  private static int position(Table table, String column) {
    if (!POSITION.matcher(column).matches() || table.find(column) >= 0) {
      return table.require(column);
    }
    Check.that(
        Integer.parseInt(column) <= table.header().size(),
        "%s has no column %s, but only %d",
        table.name(),
        column,
        table.header().size());
    return Integer.parseInt(column) - 1;
  }

  private static double number(Row row, int column) {
    try {
      return row.number(column);
    } catch (InvalidInputException e) {
      return Lines.number(row.text(column)).orElseThrow(() -> e);
    }
  }

  /** Turns Fortran's 1.5D+00 into 1.5E+00, and refuses a line that might fill the memory. */
  private static final class Plain extends FilterInputStream {
    private static final int LONGEST_LINE = 4_000_000;

    private int lineLength;
    private boolean isInNumber = true;
    private boolean hasPoint;

    Plain(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        byte each = buffer[i];
        lineLength = each == '\n' || each == '\r' ? 0 : lineLength + 1;
        if (each == '.') {
          hasPoint = true;
        } else if (each >= 'A' || each < 0) {
          if ((each == 'D' || each == 'd') && isInNumber && hasPoint) {
            buffer[i] = 'E';
          }
          isInNumber = each == '|';
          hasPoint = false;
        } else if (each != 0 && (each < '0' || each > '9')) {
          isInNumber = true;
          hasPoint = false;
        }
      }
      if (lineLength > LONGEST_LINE) {
        throw new IOException("it has a line of more than 4 MB");
      }
      return count;
    }
  }
}
