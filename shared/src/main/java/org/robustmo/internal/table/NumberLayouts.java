package org.robustmo.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works out the layout of a table of numbers whose header, if it has one, could say anything. */
final class NumberLayouts {
  private static final int LINES_THAT_VOTE = 20;

  /**
   * What a line is like.
   *
   * @param width its cells, the empty ones at its end included
   * @param used its cells up to the last that is not empty
   * @param numbers those that are numbers, or stand for one
   */
  private record Shape(int width, int used, int numbers) {}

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
            .filter(shape -> shape.used() > 0)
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
            .thenComparing(each -> each.columns() != expectedWidth)
            .thenComparing(each -> each.columns() < 2);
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
    List<String> cells = cells(line);
    Predicate<String> isValue =
        cell -> Cells.standsForNumber(cell) || Cells.truth(cell).isPresent();
    int numbers = (int) cells.stream().filter(isValue).count();
    return new Shape(Layout.width(separator, lines.get(line)), cells.size(), numbers);
  }

  private double numericShares() {
    return voters.stream().mapToDouble(shape -> (double) shape.numbers() / shape.used()).sum();
  }

  /** The commonest shape of a row, or the last of several. */
  private Shape typical() {
    return Collections.max(
        voters, Comparator.comparingInt(each -> Collections.frequency(voters, each)));
  }

  /** The columns in which some row of the typical width has anything. */
  private int columns() {
    int width = typical().width();
    return voters.stream()
        .filter(shape -> shape.width() == width)
        .mapToInt(Shape::used)
        .max()
        .orElseThrow();
  }

  /** A comment is a header only where any names will do, since it may be just a remark. */
  private Layout layout(boolean anyNames) {
    Shape typical = typical();
    int first = 0;
    while (!isRow(first, typical)) {
      first++;
    }
    // Rows with many empty cells may lie between the header and the first sure row.
    for (int line = above(first); line >= 0; line = above(line)) {
      Optional<Layout> named = header(line, anyNames);
      if (named.isPresent()) {
        boolean units = holdsNoNames(named.get().header()) && above(line) >= 0;
        return (units ? header(above(line), anyNames) : named).orElse(named.get());
      }
      if (shape(line).width() != typical.width() || shape(line).used() == 0) {
        break;
      }
    }
    return new Layout(lines, separator, first, Collections.nCopies(columns(), ""), false);
  }

  /** The nearest line above this one that holds anything, or −1. */
  private int above(int line) {
    int above = line - 1;
    while (above >= 0 && Layout.cells(separator, lines.get(above)).isEmpty()) {
      above--;
    }
    return above;
  }

  private Optional<Layout> header(int line, boolean anyNames) {
    List<String> names = Layout.headerCells(separator, lines.get(line));
    Layout named = new Layout(lines, separator, line, names, true).withRowNames();
    int width = named.columns().size();
    boolean fits =
        width == typical().width()
            ? 2 * named.header().size() > columns()
            : named.header().size() >= columns()
                && (named.header().stream().skip(columns()).allMatch(Column::isRemark)
                    || voters.stream().anyMatch(row -> row.width() == width));
    boolean hasNumbers =
        names.stream().anyMatch(DecimalMark::isNumber)
            || (names.size() != 1 && names.stream().skip(1).allMatch(Cells::standsForNumber));
    boolean isHeader = fits && !hasNumbers && (anyNames || !Layout.isComment(lines.get(line)));
    return isHeader ? Optional.of(named) : Optional.empty();
  }

  /** Units and kinds repeat, where names do not. */
  private static boolean holdsNoNames(List<String> header) {
    List<String> filled = header.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.stream().distinct().count() < filled.size()
        || 2 * filled.stream().filter(Cells::isUnit).count() >= filled.size();
  }

  /** A row with a fault in it is still a row, and must not pass for a header or a title. */
  private boolean isRow(int line, Shape typical) {
    Shape shape = shape(line);
    boolean likeTheOthers =
        shape.used() == typical.used() && 2 * shape.numbers() >= typical.numbers();
    return shape.numbers() > 0
        && (likeTheOthers
            || (2 * shape.numbers() >= shape.used() && DecimalMark.isNumber(cells(line).get(0)))
            || shape.numbers() == shape.used());
  }
}
