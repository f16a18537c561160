package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a table starts, and how its cells are separated.
 *
 * @param line the index, from 0, of the header or, without one, of the first row
 * @param header the columns' names, which are all empty if there is no header
 * @param hasHeader whether that line is a header
 */
record Layout(Separator separator, int line, List<String> header, boolean hasHeader) {
  private static final Pattern CELL_WITH_HASH = Pattern.compile("#(\\d|N/A|[A-Z/0]+[!?])");

  /**
   * Finds the header that the caller expects. A title may use the same words, so a line that is
   * followed by a row of its own width, with numbers, is preferred.
   */
  static Optional<Layout> ofHeader(List<String> lines, Predicate<List<String>> expected) {
    List<Layout> candidates = new ArrayList<>();
    for (Separator separator : Separator.values()) {
      for (int i = 0; i < lines.size(); i++) {
        List<String> cells = headerCells(separator, lines.get(i));
        if (!cells.isEmpty() && expected.test(cells)) {
          candidates.add(new Layout(separator, i, cells, true).withRowNames(lines));
        }
      }
    }
    Comparator<Layout> bestFirst =
        Comparator.comparing((Layout layout) -> !layout.fitsNextRow(lines))
            .thenComparing(layout -> isComment(lines.get(layout.line)));
    return candidates.stream().min(bestFirst);
  }

  /** Finds the first row of numbers, and takes the line above as its header if it is as wide. */
  static Optional<Layout> ofNumbers(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      for (Separator separator : widestFirst(lines.get(i))) {
        List<String> cells = cells(separator, lines.get(i));
        if (!isComment(lines.get(i)) && looksLikeRow(cells)) {
          return Optional.of(aboveRow(lines, separator, i, cells.size()));
        }
      }
    }
    return Optional.empty();
  }

  /** The cells of the widest of the first lines, to show when no header was recognised. */
  static List<String> likelyHeader(List<String> lines) {
    return Arrays.stream(Separator.values())
        .flatMap(
            separator ->
                lines.stream()
                    .limit(10)
                    .map(line -> headerCells(separator, line))
                    .filter(cells -> cells.size() > 1))
        .findFirst()
        .orElse(lines.stream().filter(line -> !line.isBlank()).limit(1).toList());
  }

  /** A line that starts with #, unless that begins a name such as #12 or a spreadsheet's error. */
  static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") && !CELL_WITH_HASH.matcher(text).lookingAt();
  }

  /** A row with a fault in it is still a row, and must not pass for a header or a title. */
  private static boolean looksLikeRow(List<String> cells) {
    long numbers =
        cells.stream()
            .filter(
                cell ->
                    NumberReader.isNumber(cell) || cell.matches("(?i)[+-]?(nan|na|inf|infinity)"))
            .count();
    return numbers > 0 && 2 * numbers >= cells.size();
  }

  /** The separators that split the line, in order of preference; then one that leaves it whole. */
  private static List<Separator> widestFirst(String line) {
    return Arrays.stream(Separator.values())
        .sorted(Comparator.comparing(separator -> cells(separator, line).size() < 2))
        .toList();
  }

  private static Layout aboveRow(List<String> lines, Separator separator, int row, int width) {
    int above = row - 1;
    while (above >= 0 && lines.get(above).isBlank()) {
      above--;
    }
    List<String> names = above < 0 ? List.of() : headerCells(separator, lines.get(above));
    boolean isHeader = names.size() == width && names.stream().noneMatch(NumberReader::isNumber);
    return isHeader
        ? new Layout(separator, above, names, true)
        : new Layout(separator, row, Collections.nCopies(width, ""), false);
  }

  /** NumPy writes its header as a comment. */
  private static List<String> headerCells(Separator separator, String line) {
    List<String> cells =
        cells(separator, isComment(line) ? line.stripLeading().substring(1) : line);
    return cells.stream().map(CsvWriter::unguard).toList();
  }

  /** The line's cells, without empty ones at its end. */
  private static List<String> cells(Separator separator, String line) {
    List<String> cells = Objects.requireNonNullElse(separator.split(line), List.of());
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return cells.subList(0, width);
  }

  private Stream<List<String>> rows(List<String> lines) {
    return lines.stream()
        .skip(line + 1L)
        .filter(text -> !isComment(text))
        .map(text -> cells(separator, text))
        .filter(row -> !row.isEmpty());
  }

  private boolean fitsNextRow(List<String> lines) {
    return rows(lines)
        .limit(1)
        .anyMatch(
            row -> row.size() == header.size() && row.stream().anyMatch(NumberReader::isNumber));
  }

  /** R and pandas number the rows of a spaced table in a column that has no cell in the header. */
  private Layout withRowNames(List<String> lines) {
    boolean numbered =
        (separator == Separator.SPACES || separator == Separator.TAB)
            && rows(lines).findAny().isPresent()
            && rows(lines)
                .allMatch(row -> row.size() == header.size() + 1 && row.get(0).matches("\\d+"));
    return numbered
        ? new Layout(separator, line, Stream.concat(Stream.of(""), header.stream()).toList(), true)
        : this;
  }
}
