package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.Statistic.Kind;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/**
 * Finds the rows that are statistics of the others. A row is one if its label names a statistic,
 * and every row with that label holds it. The table is read for this only once such a label is met.
 */
final class StatisticRows {
  static final StatisticRows NONE =
      new StatisticRows(List.of(), column -> false, reader -> {}, cell -> Double.NaN, false);

  private static final int MOST_LABELS_REMEMBERED = 10_000;

  /** A statistic that a column names. */
  record Label(int column, Statistic statistic) {}

  /**
   * What the labels proved to be.
   *
   * @param data for each label that is a statistic's name but no statistic, whether that is in
   *     doubt
   */
  private record Verdicts(Set<Label> statistics, Map<String, Boolean> data) {}

  private final List<Column> labelled;
  private final Map<String, Optional<Statistic>> meanings = new HashMap<>();
  private final Lazy<Verdicts> verdicts;
  private boolean metLabel;

  /**
   * Prepares to look at a table.
   *
   * @param mayLabel whether a column could hold such labels
   * @param rows shows the cells of each row to a reader
   * @param number gives a cell's value, or NaN
   * @param transposed whether these rows are a table's columns, which must meet a stricter test
   */
  StatisticRows(
      List<Column> columns,
      Predicate<Column> mayLabel,
      Consumer<Consumer<List<String>>> rows,
      ToDoubleFunction<String> number,
      boolean transposed) {
    labelled =
        columns.stream()
            .filter(mayLabel)
            .filter(column -> column.cells().stream().limit(1).noneMatch(c -> c.endsWith("%")))
            .toList();
    verdicts =
        new Lazy<>(
            () -> {
              var groups = new RowGroups(columns, number, transposed);
              rows.accept(cells -> groups.add(cells, labelsOf(cells)));
              return judge(groups);
            });
  }

  /** The cell that labels this row, if the row is a statistic. */
  Optional<String> labelOf(List<String> cells) {
    List<Label> labels = labelsOf(cells);
    metLabel |= !labels.isEmpty();
    return labels.isEmpty()
        ? Optional.empty()
        : labels.stream()
            .filter(verdicts.get().statistics()::contains)
            .findFirst()
            .map(label -> cells.get(label.column()));
  }

  /** Says which rows are data in spite of their names. */
  void tellOfData(Notes notes) {
    if (!metLabel) {
      return;
    }
    verdicts
        .get()
        .data()
        .forEach(
            (label, inDoubt) ->
                notes.guess(
                    inDoubt,
                    "'"
                        + Excerpt.of(label)
                        + "' is read as data, since it does not sum up the others"
                        + (inDoubt ? ". Remove it if it was meant to" : "")));
  }

  private List<Label> labelsOf(List<String> cells) {
    List<Label> labels = new ArrayList<>(0);
    for (Column column : labelled) {
      String cell = column.position() < cells.size() ? cells.get(column.position()) : "";
      if (couldBeLabel(cell)) {
        if (meanings.size() == MOST_LABELS_REMEMBERED) {
          meanings.clear();
        }
        meanings
            .computeIfAbsent(cell, Statistic::named)
            .ifPresent(statistic -> labels.add(new Label(column.position(), statistic)));
      }
    }
    return labels.isEmpty() ? List.of() : labels;
  }

  /** A quick test, since it is made on every cell. */
  private static boolean couldBeLabel(String cell) {
    return !cell.isEmpty()
        && (Character.isLetter(cell.charAt(0))
            || !Character.isDigit(cell.charAt(cell.length() - 1)));
  }

  /** Labels are judged in order, so a row that proves to be data counts in later statistics. */
  private static Verdicts judge(RowGroups groups) {
    Map<Label, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < groups.size(); row++) {
      for (Label label : groups.labels(row)) {
        rows.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
      }
    }
    Set<Label> statistics = new HashSet<>(rows.keySet());
    Map<String, Boolean> data = new LinkedHashMap<>();
    int ordinary =
        IntStream.range(0, groups.size())
            .filter(row -> groups.labels(row).stream().noneMatch(each -> each.statistic().alone()))
            .findFirst()
            .orElse(-1);
    if (ordinary < 0) {
      return new Verdicts(Set.of(), data);
    }
    // The corners of a grid are the extremes of the other points, but stand on both sides of them.
    Predicate<Label> isExtreme =
        label -> Set.of(Kind.MIN, Kind.MAX).contains(label.statistic().kind());
    boolean corners =
        rows.entrySet().stream()
                .filter(each -> isExtreme.test(each.getKey()))
                .map(each -> each.getValue().get(0) < ordinary)
                .collect(Collectors.toSet())
                .size()
            > 1;
    rows.forEach(
        (label, own) -> {
          if ((corners && isExtreme.test(label)) || !groups.hold(label, own, statistics)) {
            statistics.remove(label);
            if (label.statistic().alone()) {
              data.put(
                  groups.text(own.get(0), label.column()),
                  label.statistic().kind() == Kind.SUM
                      || IntStream.range(own.get(own.size() - 1), groups.size())
                          .noneMatch(row -> groups.labels(row).isEmpty()));
            }
          }
        });
    return new Verdicts(statistics, data);
  }
}
