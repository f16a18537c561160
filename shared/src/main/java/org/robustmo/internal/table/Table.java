package org.robustmo.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Excerpt;

/** A table in a text file, whose rows are read one at a time. Columns are found ignoring case. */
public final class Table {
  private static final int LINES_SEARCHED = 200;
  private static final int MOST_LINES_IN_A_ROW = 100;

  private static final int MOST_CHARACTERS_SEARCHED = 2_000_000;
  private static final int FEWEST_LINES_SEARCHED = 5;
  private static final int REPEATED = -2;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?totals?|sum|average|mean):?");
  private static final Pattern PLACEHOLDER = Pattern.compile("(V|Var|Column ?)?\\d+");

  private final TextSource source;
  private final List<String> head;
  private final Layout layout;
  private final Consumer<String> notes;
  private final Map<String, Integer> positions = new HashMap<>();

  private Table(TextSource source, Layout layout, List<String> head, Consumer<String> notes) {
    this.source = source;
    this.head = head;
    this.layout = layout;
    this.notes = notes;
    for (int i = 0; i < layout.header().size(); i++) {
      positions.merge(key(layout.header().get(i)), i, (first, second) -> REPEATED);
    }
  }

  /**
   * Opens a table with a header.
   *
   * @param expected recognises the header among the first lines
   * @param expectation what the header must have, in words
   * @param notes is told of whatever is skipped or guessed
   */
  public static Table withHeader(
      TextSource source,
      Predicate<List<String>> expected,
      String expectation,
      Consumer<String> notes) {
    List<String> head = head(source);
    Layout layout =
        Layout.ofHeader(head, source.separators(), expected)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        source.name()
                            + " needs a header with "
                            + expectation
                            + ", but it has: "
                            + Excerpt.of(Layout.likelyHeader(head))));
    return new Table(source, layout, head, notes);
  }

  /**
   * Opens a table that has the expected header or, failing that, a table of numbers with any header
   * or none.
   *
   * @param width how many columns it would have without a header, or 0 if any will do
   */
  public static Table of(
      TextSource source, Predicate<List<String>> expected, int width, Consumer<String> notes) {
    List<String> head = head(source);
    Layout layout =
        Layout.ofHeader(head, source.separators(), expected)
            .filter(found -> found.couldBeHeader(head))
            .or(() -> NumberLayouts.find(head, source.separators(), width))
            .orElseThrow(
                () -> new InvalidInputException(source.name() + " has no rows of numbers"));
    return new Table(source, layout, head, notes);
  }

  private static List<String> head(TextSource source) {
    List<String> lines = new ArrayList<>();
    try (BufferedReader reader = source.open()) {
      int counted = 0;
      long characters = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        lines.add(line);
        counted += line.isBlank() || Layout.isComment(line) ? 0 : 1;
        characters += line.length() + 1;
        if (counted == LINES_SEARCHED
            || (characters > MOST_CHARACTERS_SEARCHED && lines.size() >= FEWEST_LINES_SEARCHED)) {
          break;
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    Check.that(lines.stream().anyMatch(line -> !line.isBlank()), "%s is empty", source.name());
    return lines;
  }

  /**
   * Settles whether a first row of numbers is a header, such as the 0, 1, 2 that pandas writes.
   *
   * @param stated the user's word. Without it, a row that counts up is one if fractions follow it.
   */
  public Table withNumericHeader(Optional<Boolean> stated) {
    if (hasHeader()) {
      return this;
    }
    List<List<String>> rows = firstRows(2);
    boolean isHeader = stated.orElseGet(() -> CountingRow.isHeader(rows, this::note));
    return isHeader
        ? new Table(
            source, new Layout(layout.separator(), layout.line(), rows.get(0), true), head, notes)
        : this;
  }

  /** Whether the first rows have text in this column, and no number. */
  public boolean holdsText(int column) {
    List<String> cells =
        firstRows(LINES_SEARCHED).stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column))
            .toList();
    return cells.stream().noneMatch(NumberReader::isNumber)
        && !cells.stream().allMatch(String::isEmpty);
  }

  /** Whether the file holds nothing but blank lines. */
  static boolean isBlank(TextSource source) {
    try (BufferedReader reader = source.open()) {
      return reader.lines().allMatch(String::isBlank);
    } catch (UncheckedIOException e) {
      throw source.unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** Whether anything follows the header. */
  boolean hasRows() {
    return firstRows(LINES_SEARCHED).stream()
        .flatMap(List::stream)
        .anyMatch(cell -> !cell.isEmpty());
  }

  /** Whether a line of the file names the columns. */
  public boolean hasHeader() {
    return layout.hasHeader();
  }

  /** Whether the header has real names, rather than none or placeholders such as 0, 1 or V1, V2. */
  public boolean hasNames() {
    return hasHeader() && !header().stream().allMatch(Table::isPlaceholder);
  }

  /** Whether this is what pandas, R, MATLAB or Excel call a column that had no name. */
  public static boolean isPlaceholder(String column) {
    return isUnnamed(column) || PLACEHOLDER.matcher(column).matches();
  }

  /** The cells of the first few rows, as written. */
  private List<List<String>> firstRows(int count) {
    return layout.rows(head).limit(count).toList();
  }

  /**
   * The columns to match by position: all but an unnamed index beside named columns, and those with
   * no number in any of the first rows.
   */
  public int[] numberColumns() {
    List<List<String>> rows = firstRows(LINES_SEARCHED);
    return IntStream.range(0, header().size())
        .filter(i -> !hasHeader() || !isUnnamed(header().get(i)))
        .filter(
            i -> rows.stream().anyMatch(row -> i < row.size() && NumberReader.isNumber(row.get(i))))
        .toArray();
  }

  /** Whether this is no real name. pandas calls a column "Unnamed: 0" once it has read it. */
  public static boolean isUnnamed(String column) {
    return column.isEmpty() || (column.startsWith("Unnamed: ") && column.matches("Unnamed: \\d+"));
  }

  /** Notes the columns that are not among these, except empty ones and an unnamed index. */
  public void noteUnused(IntStream used) {
    Set<Integer> taken = used.boxed().collect(Collectors.toSet());
    List<List<String>> rows = firstRows(LINES_SEARCHED);
    List<String> unused =
        IntStream.range(0, header().size())
            .filter(i -> !taken.contains(i))
            .filter(
                i ->
                    hasHeader()
                        ? !isUnnamed(header().get(i))
                        : rows.stream().anyMatch(row -> i < row.size() && !row.get(i).isEmpty()))
            .mapToObj(i -> hasHeader() ? header().get(i) : "column " + (i + 1))
            .toList();
    if (!unused.isEmpty()) {
      note("these columns are not used: " + Excerpt.of(unused));
    }
  }

  /** Whether the header has all of these columns. */
  public static boolean has(List<String> header, Collection<String> names) {
    Set<String> keys = header.stream().map(Table::key).collect(Collectors.toSet());
    return names.stream().map(Table::key).allMatch(keys::contains);
  }

  /** The form in which names are compared. */
  public static String key(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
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
    int column = positions.getOrDefault(key(name), -1);
    Check.that(column != REPEATED, "%s has the column '%s' twice", name(), name);
    return column;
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
    if (head.stream()
        .limit(layout.line())
        .anyMatch(line -> !Layout.cells(layout.separator(), line).isEmpty())) {
      note("the table starts on line " + (layout.line() + 1) + "; the text above it is ignored");
    }
    if (source.isGuessed()) {
      note("this is not Unicode text, so it is read as Windows-1252");
    }
    var numbers = new NumberReader(layout.separator());
    int rows = 0;
    int comments = 0;
    String lastLabel = "";
    try (var lines = new LineNumberReader(source.open())) {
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
            lastLabel = cells.get(0);
          }
        } catch (InvalidInputException e) {
          throw new InvalidInputException(name() + ", line " + line + ": " + e.getMessage(), e);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    numbers.requireOneMeaning(name());
    if (numbers.sawComma() && header().size() == 1) {
      note("it is read as one column, with decimal commas");
    }
    Check.that(rows > 0, "%s has a header but no rows", name());
    if (SUMMARY.matcher(lastLabel).matches()) {
      note(
          "the last row, '" + lastLabel + "', is read as data. Remove it if it sums up the others");
    }
    if (comments > 0) {
      note("lines that start with # are ignored (" + comments + " among the rows)");
    }
  }

  /** Tells the user something about this table. */
  public void note(String message) {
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
