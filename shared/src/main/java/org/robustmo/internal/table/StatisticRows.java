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
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.RowGroups.Entry;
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

  private final List<Column> labelled;
  private final Map<String, Optional<Statistic>> meanings = new HashMap<>();

  /** The labels that proved to be statistics. */
  private final Lazy<Set<Label>> statistics;

  /** For each label that is a statistic's name but no statistic, whether that is in doubt. */
  private final Map<String, Boolean> data = new LinkedHashMap<>();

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
    statistics = new Lazy<>(() -> judge(new RowGroups(columns, number, transposed), rows));
  }

  /** The cell that labels this row, if the row is a statistic. */
  Optional<String> labelOf(List<String> cells) {
    for (Label label : labelsOf(cells)) {
      if (statistics.get().contains(label)) {
        return Optional.of(cells.get(label.column()));
      }
    }
    return Optional.empty();
  }

  /** Says which rows are data in spite of their names. */
  void tellOfData(Notes notes) {
    for (Map.Entry<String, Boolean> label : data.entrySet()) {
      String verdict = "' is read as data, since it does not sum up the others";
      String remedy = label.getValue() ? ". Remove it if it was meant to" : "";
      notes.guess(label.getValue(), "'" + Excerpt.of(label.getKey()) + verdict + remedy);
    }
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
  private Set<Label> judge(RowGroups groups, Consumer<Consumer<List<String>>> table) {
    table.accept(cells -> groups.add(cells, labelsOf(cells)));
    List<Entry> all = groups.entries();
    Map<Label, List<Entry>> rows = new LinkedHashMap<>();
    for (Entry row : all) {
      for (Label label : row.labels()) {
        rows.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
      }
    }
    Optional<Entry> ordinary =
        all.stream()
            .filter(row -> row.labels().stream().noneMatch(each -> each.statistic().alone()))
            .findFirst();
    if (ordinary.isEmpty()) {
      return Set.of();
    }
    // The corners of a grid are the extremes of the other points, but stand on both sides of them.
    Predicate<Label> isExtreme =
        label -> Set.of(Kind.MIN, Kind.MAX).contains(label.statistic().kind());
    Set<Boolean> sides =
        rows.entrySet().stream()
            .filter(each -> isExtreme.test(each.getKey()))
            .map(each -> each.getValue().get(0).row() < ordinary.get().row())
            .collect(Collectors.toSet());
    boolean corners = sides.size() > 1;
    Set<Label> proven = new HashSet<>(rows.keySet());
    rows.forEach(
        (label, own) -> {
          if ((corners && isExtreme.test(label)) || !groups.hold(label, own, proven)) {
            proven.remove(label);
            if (label.statistic().alone()) {
              List<Entry> below = all.subList(own.get(own.size() - 1).row(), all.size());
              boolean isLast = below.stream().noneMatch(row -> row.labels().isEmpty());
              data.put(
                  own.get(0).texts()[label.column()],
                  isLast || label.statistic().kind() == Kind.SUM);
            }
          }
        });
    return proven;
  }
}
