package org.robustmo.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** One pass over a table's rows. It passes over the lines that are no data, and says so. */
final class TableBody {
  private final TextSource source;
  private final Layout layout;
  private final List<String> header;
  private final List<String> headings;

  private final Notes notes;
  private final NumberReader numbers;

  private final boolean[] truthValues;
  private final int states;

  /** A row may end early, but not before the last column of numbers. */
  private final int fewestCells;

  private int rows;
  private int comments;
  private boolean commentsLookLikeRows;
  private int repeatedHeaders;
  private int block;
  private boolean afterGap;

  /** The column of the trials' states is −1 if there is none. */
  TableBody(TextSource source, Layout layout, List<Column> columns, int states, Notes notes) {
    this.source = source;
    this.layout = layout;
    this.states = states;
    this.header = columns.stream().map(Column::name).toList();
    this.headings = layout.header().stream().map(Table::key).toList();
    this.notes = notes;
    List<String> sample =
        columns.stream()
            .filter(Column::holdsNumbers)
            .flatMap(column -> column.cells().stream())
            .toList();
    this.numbers = new NumberReader(source, layout.separator(), sample);
    this.truthValues = new boolean[columns.size()];
    columns.forEach(column -> truthValues[column.position()] = column.holdsTruthValues());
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

  /**
   * Shows each row to the reader, after the further header rows, of which there are so many.
   *
   * @param unwanted says which of the unfinished trials to skip
   */
  void forEachRow(
      int subheaders, StatisticRows statistics, Predicate<Row> unwanted, Consumer<Row> reader) {
    Set<String> labels = new LinkedHashSet<>();
    List<String> skipped = new ArrayList<>();
    List<String> unfinished = new ArrayList<>();
    forEachLine(
        subheaders,
        (cells, line) -> {
          Optional<String> label = statistics.labelOf(cells);
          if (label.isPresent()) {
            labels.add(label.get());
            skipped.add(Integer.toString(line));
            return;
          }
          Row row = row(cells, line);
          if (!row.isFinished() && unwanted.test(row)) {
            unfinished.add(Integer.toString(line));
          } else {
            reader.accept(row);
          }
        });
    finish();
    statistics.tellOfData(notes);
    if (!skipped.isEmpty()) {
      notes.guess(
          rows == 1,
          "these lines hold statistics of the other rows (%s), and are skipped: %s"
              .formatted(Excerpt.of(labels), Excerpt.of(skipped)));
    }
    Check.that(unfinished.size() < rows, "%s has no trial that is complete", source.name());
    if (!unfinished.isEmpty()) {
      notes.assume(
          "the trials on these lines are not complete, and are left out: "
              + Excerpt.of(unfinished));
    }
  }

  /** Shows the cells of each line that is no header, comment or blank, with the line's number. */
  void forEachLine(int subheaders, ObjIntConsumer<List<String>> reader) {
    int skipped = 0;
    int beforeRows = layout.linesBeforeRows();
    try (var lines = new LineNumberReader(source.open())) {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        int line = lines.getLineNumber();
        if (line <= beforeRows || skipsComment(text)) {
          afterGap = true;
          continue;
        }
        try {
          List<String> cells = cells(text, lines);
          if (cells.stream().allMatch(String::isEmpty) || skipsHeader(cells)) {
            afterGap = true;
            continue;
          }
          if (skipped < subheaders) {
            skipped++;
            notes.warn(
                "line %s has no numbers, so it is skipped as a second header: '%s'. Remove it, or start it with #"
                    .formatted(line, Excerpt.of(text.strip().replace('\t', ' '))));
          } else {
            reader.accept(cells, line);
          }
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              source.name() + ", line " + line + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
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
    block += afterGap && rows > 0 ? 1 : 0;
    afterGap = false;
    rows++;
    return new Row(this, cells, line, block);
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

  private void finish() {
    numbers.finish(header.size(), notes);
    Check.that(rows > 0, "%s has a header but no rows", source.name());
    if (repeatedHeaders > 0) {
      notes.assume(
          "the header is repeated among the rows (%s of them), and is skipped there"
              .formatted(repeatedHeaders));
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
      Check.that(
          next != null && lines < Layout.MOST_LINES_IN_A_ROW, "a quote is opened and never closed");
      text = text + "\n" + next;
    }
  }

  /** A cell's number, percentage or truth value, or NaN. */
  double valueOf(String cell) {
    double value = numbers.read(cell.endsWith("%") ? cell.replace("%", "").strip() : cell, 0);
    return Double.isNaN(value)
        ? Cells.truth(cell).map(truth -> truth ? 1.0 : 0.0).orElse(value)
        : value;
  }

  NumberReader numbers() {
    return numbers;
  }

  boolean holdsTruthValues(int column) {
    return truthValues[column];
  }

  int states() {
    return states;
  }

  /** The column's name and, in a workbook, the cell's. */
  String describe(int column, int line) {
    String name =
        header.get(column).isEmpty() ? "column " + (column + 1) : "'" + header.get(column) + "'";
    return source.isSheet() ? name + " in cell " + Table.letters(column) + line : name;
  }
}
