package org.robustmo.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** One pass over a table's rows. It passes over the lines that are no data, and says so. */
final class TableBody {
  private static final int MOST_LINES_IN_A_ROW = 100;
  private static final int MOST_STATISTICS = 10;

  private final TextSource source;
  private final Layout layout;
  private final List<String> header;
  private final List<String> headings;
  private final List<Column> columns;
  private final Notes notes;
  private final NumberReader numbers;

  /** The sum of the numbers read so far in each column. */
  private final double[] sums;

  /** A row may end early, but not before the last column of numbers. */
  private final int fewestCells;

  private int rows;
  private int comments;
  private boolean commentsLookLikeRows;
  private int repeatedHeaders;
  private final Deque<String> lastLabels = new ArrayDeque<>();
  private int firstSubtotal;

  TableBody(TextSource source, Layout layout, List<Column> columns, Notes notes) {
    this.source = source;
    this.layout = layout;
    this.columns = columns;
    this.header = columns.stream().map(Column::name).toList();
    this.headings = layout.header().stream().map(Table::key).toList();
    this.notes = notes;
    this.numbers =
        new NumberReader(
            source,
            layout.separator(),
            columns.stream()
                .filter(Column::holdsNumbers)
                .flatMap(column -> column.cells().stream())
                .toList());
    this.sums = new double[columns.size()];
    this.fewestCells =
        source.isSheet()
            ? 0
            : columns.stream()
                .filter(column -> column.holdsNumbers() || !column.isDescriptive())
                .filter(column -> !layout.hasHeader() || !column.name().isEmpty())
                .mapToInt(column -> column.position() + 1)
                .max()
                .orElse(columns.size());
  }

  /** Shows each row to the reader, after the further header rows, of which there are so many. */
  void forEachRow(int subheaders, Consumer<Row> reader) {
    int skipped = 0;
    try (var lines = new LineNumberReader(source.open())) {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        int line = lines.getLineNumber();
        if (line <= layout.line() + (layout.hasHeader() ? 1 : 0) || skipsComment(text)) {
          continue;
        }
        try {
          List<String> cells = cells(text, lines);
          if (cells.stream().allMatch(String::isEmpty)
              || skipsHeader(cells)
              || skipsTotal(cells, line)) {
            continue;
          }
          if (skipped < subheaders) {
            skipped++;
            notes.warn(
                "line "
                    + line
                    + " has no numbers, so it is skipped as a second header: '"
                    + Excerpt.of(text.strip().replace('\t', ' '))
                    + "'. Remove it, or start it with #");
          } else {
            reader.accept(row(cells, line));
          }
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              source.name() + ", line " + line + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    finish();
  }

  private Row row(List<String> cells, int line) {
    int width = cells.size();
    while (width > header.size() && cells.get(width - 1).isEmpty()) {
      width--;
    }
    if (width > header.size() || width < fewestCells) {
      throw new InvalidInputException(
          "the row has " + width + " cells, but the table has " + header.size() + " columns");
    }
    rows++;
    lastLabels.addFirst(cells.get(0));
    if (lastLabels.size() > MOST_STATISTICS) {
      lastLabels.removeLast();
    }
    if (firstSubtotal == 0 && rows > 1 && cells.stream().limit(3).anyMatch(Cells::isTotal)) {
      firstSubtotal = line;
    }
    return new Row(this, cells, line);
  }

  private boolean skipsComment(String text) {
    if (!Layout.isComment(text)) {
      return false;
    }
    List<String> cells = Layout.headerCells(layout.separator(), text);
    comments++;
    commentsLookLikeRows |=
        cells.size() >= fewestCells
            && cells.size() <= header.size()
            && cells.stream().anyMatch(DecimalMark::isNumber);
    return true;
  }

  /** Files that were joined have a header each. */
  private boolean skipsHeader(List<String> cells) {
    int named = layout.header().size();
    if (!layout.hasHeader() || cells.size() < named || !isHeading(cells.get(named - 1))) {
      return false;
    }
    List<String> names =
        cells.stream()
            .limit(named)
            .map(cell -> Table.key(Formulas.unguard(cell.replace("\uFEFF", ""))))
            .toList();
    if (!names.containsAll(headings)) {
      return false;
    }
    Check.that(
        names.equals(headings),
        "the header is repeated here, with its columns in another order. Give all the rows one order");
    repeatedHeaders++;
    return true;
  }

  /** A quick test, since it is made on every row. */
  private boolean isHeading(String cell) {
    return !cell.isEmpty()
        && "0123456789-".indexOf(cell.charAt(0)) < 0
        && headings.contains(Table.key(Formulas.unguard(cell)));
  }

  /** A row is a total if it says so, and has the sum of a column. */
  private boolean skipsTotal(List<String> cells, int line) {
    String label = cells.get(0).isEmpty() && cells.size() > 1 ? cells.get(1) : cells.get(0);
    if (rows == 0 || !Cells.isTotal(label)) {
      return false;
    }
    boolean addsUp =
        columns.stream()
            .map(Column::position)
            .filter(i -> i < cells.size() && sums[i] != 0)
            .anyMatch(
                i ->
                    Stream.of(DecimalMark.values())
                        .anyMatch(mark -> Math.abs(mark.read(cells.get(i)) / sums[i] - 1) < 1e-3));
    if (addsUp) {
      notes.guess(
          rows == 1,
          "line " + line + ", '" + label + "', sums up the rows above it, and is skipped");
    }
    return addsUp;
  }

  private void finish() {
    numbers.finish(header.size(), notes);
    Check.that(rows > 0, "%s has a header but no rows", source.name());
    List<String> statistics = lastLabels.stream().takeWhile(Cells::isStatistic).toList();
    if (!statistics.isEmpty() && statistics.size() < rows) {
      notes.warn(
          "the last row, '"
              + statistics.get(0)
              + "', is read as data"
              + (statistics.size() > 1
                  ? ", as are " + Excerpt.of(statistics.subList(1, statistics.size())) + " above it"
                  : "")
              + ". Remove whatever sums up the others");
    } else if (firstSubtotal > 0) {
      notes.warn(
          "line "
              + firstSubtotal
              + " says that it is a total, but is read as data. Remove whatever sums up the others");
    }
    if (repeatedHeaders > 0) {
      notes.assume(
          "the header is repeated among the rows ("
              + repeatedHeaders
              + " of them), and is skipped there");
    }
    if (comments > 0) {
      notes.guess(
          commentsLookLikeRows,
          "lines that start with # are ignored (" + comments + " among the rows)");
    }
  }

  /** A quoted cell may run on over several lines. */
  private List<String> cells(String firstLine, BufferedReader rest) throws IOException {
    String text = firstLine;
    for (int lines = 1; ; lines++) {
      List<String> cells = layout.separator().split(text);
      if (cells != null) {
        return cells;
      }
      String next = rest.readLine();
      Check.that(next != null && lines < MOST_LINES_IN_A_ROW, "a quote is opened and never closed");
      text = text + "\n" + next;
    }
  }

  double read(String cell, int column, int line) {
    double value = numbers.read(cell, line);
    sums[column] += value;
    return value;
  }

  String hint(String cell) {
    return numbers.hint(cell);
  }

  /** The column's name and, in a workbook, the cell's. */
  String describe(int column, int line) {
    String name =
        header.get(column).isEmpty() ? "column " + (column + 1) : "'" + header.get(column) + "'";
    return source.isSheet() ? name + " in cell " + Table.letters(column) + line : name;
  }
}
