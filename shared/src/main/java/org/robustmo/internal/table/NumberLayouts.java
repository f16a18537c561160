package org.robustmo.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out the layout of a table of numbers whose header, if it has one, could say anything. */
final class NumberLayouts {
  private static final int LINES_THAT_VOTE = 20;
  private static final Pattern MISSING = Pattern.compile("(?i)[+-]?(nan|na|inf|infinity)");

  /** How many cells a line has, and how many of them are numbers. */
  private record Shape(int width, int numbers) {
    static Shape of(List<String> cells) {
      long numbers =
          cells.stream()
              .filter(cell -> NumberReader.isNumber(cell) || MISSING.matcher(cell).matches())
              .count();
      return new Shape(cells.size(), (int) numbers);
    }
  }

  private final List<String> lines;
  private final Separator separator;

  /** The last lines that hold anything. A title or header is unlikely to be among them. */
  private final List<Shape> voters;

  private NumberLayouts(List<String> lines, Separator separator) {
    this.lines = lines;
    this.separator = separator;
    voters =
        IntStream.iterate(lines.size() - 1, i -> i >= 0, i -> i - 1)
            .mapToObj(this::shape)
            .filter(shape -> shape.width() > 0)
            .limit(LINES_THAT_VOTE)
            .filter(shape -> shape.numbers() > 0)
            .toList();
  }

  /**
   * Takes the separator that leaves the most lines with numbers, and the least text in them.
   *
   * @param expectedWidth settles a tie, as between the number 1,5 and the numbers 1 and 5. It is 0
   *     if no particular columns are expected.
   */
  static Optional<Layout> find(List<String> lines, List<Separator> separators, int expectedWidth) {
    Comparator<NumberLayouts> bestFirst =
        Comparator.comparingDouble((NumberLayouts each) -> -each.numericShares())
            .thenComparing(each -> each.typical().width() != expectedWidth)
            .thenComparing(each -> each.typical().width() < 2);
    return separators.stream()
        .map(separator -> new NumberLayouts(lines, separator))
        .filter(each -> !each.voters.isEmpty())
        .min(bestFirst)
        .map(best -> best.layout(expectedWidth == 0));
  }

  private List<String> cells(int line) {
    String text = lines.get(line);
    return Layout.isComment(text) ? List.of() : Layout.cells(separator, text);
  }

  private Shape shape(int line) {
    return Shape.of(cells(line));
  }

  private double numericShares() {
    return voters.stream().mapToDouble(shape -> (double) shape.numbers() / shape.width()).sum();
  }

  /** The commonest shape of a row, or the last of several. */
  private Shape typical() {
    Map<Shape, Long> counts =
        voters.stream()
            .collect(
                Collectors.groupingBy(shape -> shape, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** A comment is a header only where any names will do, since it may be just a remark. */
  private Layout layout(boolean anyNames) {
    Shape typical = typical();
    int first = 0;
    while (!isRow(first, typical)) {
      first++;
    }
    var bare = new Layout(separator, first, Collections.nCopies(typical.width(), ""), false);
    int above = first - 1;
    while (above >= 0 && lines.get(above).isBlank()) {
      above--;
    }
    if (above < 0 || (!anyNames && Layout.isComment(lines.get(above)))) {
      return bare;
    }
    List<String> names = Layout.headerCells(separator, lines.get(above));
    Layout named = new Layout(separator, above, names, true).withRowNames(lines);
    boolean isHeader =
        named.header().size() == typical.width()
            && names.stream().noneMatch(NumberReader::isNumber);
    return isHeader ? named : bare;
  }

  /** A row with a fault in it is still a row, and must not pass for a header or a title. */
  private boolean isRow(int line, Shape typical) {
    Shape shape = shape(line);
    boolean likeTheOthers =
        shape.width() == typical.width() && 2 * shape.numbers() >= typical.numbers();
    return shape.numbers() > 0
        && (likeTheOthers
            || (2 * shape.numbers() >= shape.width() && NumberReader.isNumber(cells(line).get(0)))
            || shape.numbers() == shape.width());
  }
}
