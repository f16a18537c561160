package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;

/** One sheet of a workbook, as the text that saving it as a table would give. */
final class Worksheet {
  static final int MAX_CHARACTERS = 500_000_000;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;

  /** So many rows are filled up to the sheet's width, which is where a header is looked for. */
  private static final int FILLED_ROWS = 1000;

  private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  private final String name;
  private final List<String> sharedStrings;
  private final WorkbookDates dates;

  /** The cells of the rows that hold anything, by their numbers from 1. */
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet usedColumns = new BitSet();
  private long characters;

  private boolean hasDurations;
  private boolean hasMergedRows;

  Worksheet(String name, List<String> sharedStrings, WorkbookDates dates) {
    this.name = name;
    this.sharedStrings = sharedStrings;
    this.dates = dates;
  }

  void read(XmlPart xml) throws XMLStreamException {
    int row = 0;
    while (xml.next()) {
      if (xml.name().equals("row")) {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
        readRow(xml, Objects.checkIndex(row - 1, MAX_ROWS) + 1);
      } else if (xml.name().equals("col") && xml.isSet("hidden")) {
        hiddenColumns.set(
            Integer.parseInt(xml.attribute("min")) - 1,
            Math.min(MAX_COLUMNS, Integer.parseInt(xml.attribute("max"))));
      } else if (xml.name().equals("mergeCell")) {
        fillDown(PLACE.matcher(xml.attribute("ref")).results().toList());
      }
    }
  }

  private void readRow(XmlPart xml, int row) throws XMLStreamException {
    boolean hidden = xml.isSet("hidden");
    int column = -1;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        Matcher place = PLACE.matcher(xml.attribute("r"));
        column = Objects.checkIndex(place.matches() ? column(place) : column + 1, MAX_COLUMNS);
        put(row, column, cell(xml));
      }
    }
    hiddenRows.set(row, hidden && rows.containsKey(row));
  }

  private static int column(MatchResult place) {
    return place.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
  }

  /** A number keeps every digit that was saved, and a formula gives its saved result. */
  private String cell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String value = null;
    while (xml.nextWithin("c")) {
      formula |= xml.name().equals("f");
      if (xml.name().equals("v") || xml.name().equals("is")) {
        value = xml.name().equals("v") ? xml.text() : xml.richText();
      }
    }
    if (value == null || value.isEmpty()) {
      boolean givesEmptyText = value != null && type.equals("str");
      return formula && !givesEmptyText ? "#N/A (a formula with no saved result)" : "";
    }

    hasDurations |= List.of("", "n").contains(type) && dates.isDuration(style);
    return switch (type) {
      case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
      case "b" -> List.of("1", "true").contains(value.strip()) ? "TRUE" : "FALSE";
      case "d" -> WorkbookDates.shortened(value);
      case "", "n" -> dates.shown(value, style);
      default -> value;
    };
  }

  private void put(int row, int column, String text) {
    String cell = text.replace('\n', ' ').replace('\r', ' ').replace('\t', ' ').strip();
    if (cell.isEmpty()) {
      return;
    }
    List<String> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    int added = Math.max(0, column + 1 - cells.size());
    characters += cell.length() + added;
    Check.that(characters <= MAX_CHARACTERS, "%s is too large. Save the table as CSV", name);
    cells.addAll(Collections.nCopies(added, ""));
    cells.set(column, cell);
    usedColumns.set(column);
  }

  /** A name that is merged down one column belongs to each of those rows. */
  private void fillDown(List<MatchResult> corners) {
    if (corners.size() != 2 || column(corners.get(0)) != column(corners.get(1))) {
      return;
    }
    int column = column(corners.get(0));
    int top = Integer.parseInt(corners.get(0).group(2));
    List<String> first = rows.getOrDefault(top, List.of());
    // A header has no numbers, and a name that is merged over its units must not be repeated.
    if (column < first.size()
        && first.stream().anyMatch(cell -> !Double.isNaN(Numbers.parseOrNaN(cell)))) {
      for (int row :
          rows.subMap(top, false, Integer.parseInt(corners.get(1).group(2)), true).keySet()) {
        put(row, column, first.get(column));
        hasMergedRows = true;
      }
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The text, in which each row has the line of its own number. */
  TextSource text() {
    var text = new StringBuilder();
    int line = 1;
    int written = 0;
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      text.append("\n".repeat(row.getKey() - line));
      line = row.getKey();
      text.append(row.getValue().stream().map(Worksheet::quoted).collect(Collectors.joining("\t")));
      text.append(
          "\t".repeat(written++ < FILLED_ROWS ? usedColumns.length() - row.getValue().size() : 0));
    }
    rows.clear();
    return TextSource.ofSheet(name, text.toString(), this::tell);
  }

  private static String quoted(String cell) {
    return cell.indexOf('"') < 0 ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private void tell(Notes notes) {
    String advice = ". Delete them to leave them out, or show them to keep them";
    if (!hiddenRows.isEmpty()) {
      notes.warn(
          "these rows are hidden or filtered out, but are read like any other: "
              + Excerpt.of(hiddenRows.stream().mapToObj(Integer::toString).toList())
              + advice);
    }
    List<String> hidden =
        usedColumns.stream().filter(hiddenColumns::get).mapToObj(Table::letters).toList();
    if (!hidden.isEmpty()) {
      notes.warn(
          "these columns are hidden, but are read like any other: " + Excerpt.of(hidden) + advice);
    }
    if (hasMergedRows) {
      notes.assume("a cell that is merged over several rows counts in each of them");
    }
    if (hasDurations) {
      notes.assume("elapsed times are read as numbers of days");
    }
  }
}
