package org.robustmo.experiments.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;

/** A table in a text file, whose rows are read one at a time. Columns are found ignoring case. */
public final class Table {
  private static final int LINES_SEARCHED = 200;
  private static final int MOST_LINES_IN_A_ROW = 100;

  private final TextSource source;
  private final Layout layout;
  private final Consumer<String> notes;

  private Table(TextSource source, Layout layout, List<String> head, Consumer<String> notes) {
    this.source = source;
    this.layout = layout;
    this.notes = notes;
    if (head.stream().limit(layout.line()).anyMatch(line -> !line.isBlank())) {
      note("the table starts on line " + (layout.line() + 1) + "; the text above it is ignored");
    }
  }

  /**
   * Opens a table with a header.
   *
   * @param expected recognises the header among the first lines
   * @param expectation what the header must have, in words
   * @param notes is told of whatever is skipped
   */
  public static Table withHeader(
      Path file, Predicate<List<String>> expected, String expectation, Consumer<String> notes) {
    TextSource source = TextSource.of(file);
    List<String> head = head(source);
    Layout layout =
        Layout.ofHeader(head, expected)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        source.name()
                            + " needs a header with "
                            + expectation
                            + ", but it has: "
                            + String.join(", ", Layout.likelyHeader(head))));
    return new Table(source, layout, head, notes);
  }

  /** Opens a table of numbers, which may or may not have a header. */
  public static Table ofNumbers(Path file, Consumer<String> notes) {
    TextSource source = TextSource.of(file);
    List<String> head = head(source);
    Layout layout =
        Layout.ofNumbers(head)
            .orElseThrow(
                () -> new InvalidInputException(source.name() + " has no rows of numbers"));
    return new Table(source, layout, head, notes);
  }

  private static List<String> head(TextSource source) {
    List<String> lines = new ArrayList<>();
    try (BufferedReader reader = source.open()) {
      int counted = 0;
      for (String line = reader.readLine();
          line != null && counted < LINES_SEARCHED;
          line = reader.readLine()) {
        lines.add(line);
        counted += line.isBlank() || Layout.isComment(line) ? 0 : 1;
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    Check.that(lines.stream().anyMatch(line -> !line.isBlank()), "%s is empty", source.name());
    return lines;
  }

  /** Whether the header has all of these columns. */
  public static boolean has(List<String> header, Collection<String> names) {
    return names.stream()
        .allMatch(name -> header.stream().anyMatch(name.strip()::equalsIgnoreCase));
  }

  /** The name to show in messages. */
  public String name() {
    return source.name();
  }

  /** The columns' names. An unnamed column has an empty one. */
  public List<String> header() {
    return layout.header();
  }

  /** The position of the column with this name, or −1. */
  public int find(String name) {
    int[] found =
        IntStream.range(0, header().size())
            .filter(i -> header().get(i).equalsIgnoreCase(name.strip()))
            .toArray();
    Check.that(found.length < 2, "%s has the column '%s' twice", name(), name);
    return found.length == 0 ? -1 : found[0];
  }

  /** The position of the column with this name, which must exist. */
  public int require(String name) {
    int column = name.isBlank() ? -1 : find(name);
    if (column < 0) {
      List<String> named = header().stream().filter(cell -> !cell.isEmpty()).toList();
      throw new InvalidInputException(
          name() + ": " + Choices.unknown("column", name, named).getMessage());
    }
    return column;
  }

  /** Shows each row to the reader. Any input error that it throws gains the file and line. */
  public void forEachRow(Consumer<Row> reader) {
    var numbers = new NumberReader(layout.separator());
    int rows = 0;
    int comments = 0;
    try (var lines = new java.io.LineNumberReader(source.open())) {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        int line = lines.getLineNumber();
        if (line <= layout.line() + (layout.hasHeader() ? 1 : 0)) {
          continue;
        }
        if (Layout.isComment(text)) {
          comments++;
          continue;
        }
        try {
          List<String> cells = cells(text, lines);
          if (!cells.stream().allMatch(String::isEmpty)) {
            reader.accept(new Row(header(), cells, line, numbers));
            rows++;
          }
        } catch (InvalidInputException e) {
          throw new InvalidInputException(name() + ", line " + line + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    numbers.requireOneMeaning(name());
    Check.that(rows > 0, "%s has a header but no rows", name());
    if (comments > 0) {
      note("lines that start with # are ignored (" + comments + " among the rows)");
    }
  }

  void note(String message) {
    notes.accept(name() + ": " + message);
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
}
