package org.robustmo.scenario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.model.ScenarioLimits;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;

/** A table with a column for each scenario. A first column of text names the rows. */
final class ScenarioColumns extends ScenarioGrid {
  private static final int VALUES_SHOWN = 200;

  private final List<String> names = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<String> labels;

  ScenarioColumns(Table table, List<String> alternatives) {
    super(table, alternatives);
    int[] numbers = table.numberColumns();
    Check.that(numbers.length > 0, "%s has no named column of numbers", table.name());
    Column first = table.column(0);
    boolean named = first.holdsText();
    table.noteUnused(IntStream.concat(Arrays.stream(numbers), IntStream.of(named ? 0 : -1)));
    List<Column> all = Arrays.stream(numbers).mapToObj(table::column).toList();
    List<Column> statistics = table.statisticsAmong(all, named ? first.cells() : List.of(), notes);
    if (!statistics.isEmpty()) {
      notes.assume(
          "these columns are statistics of the others, and are skipped: "
              + Excerpt.of(statistics.stream().map(Column::name).toList()));
    }
    int[] columns =
        Arrays.stream(numbers).filter(i -> !statistics.contains(table.column(i))).toArray();
    table.forEachRow(
        row -> {
          ScenarioLimits.check("the file", columns.length, rows.size() + 1);
          if (named) {
            names.add(row.text(0));
          }
          boolean isSwitch = Arrays.stream(columns).allMatch(row::isTruthValue);
          IntToDoubleFunction value = i -> isSwitch ? (row.flag(i) ? 1 : 0) : row.number(i);
          rows.add(Arrays.stream(columns).mapToDouble(value).toArray());
        });
    labels =
        table.hasHeader()
            ? Arrays.stream(columns).mapToObj(table.header()::get).toList()
            : List.of();
  }

  @Override
  List<Column> series() {
    List<Column> series = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<String> shown =
          Arrays.stream(rows.get(i)).limit(VALUES_SHOWN).mapToObj(Numbers::exact).toList();
      series.add(new Column(i, names.isEmpty() ? "" : names.get(i), shown));
    }
    return series;
  }

  @Override
  Values read(List<String> parameters, List<List<String>> categories) {
    if (names.isEmpty() && alternatives.isEmpty()) {
      requireOneEach(rows.size(), "rows", parameters, "Add a first column with their names");
      notes.assume(
          "no first column names the rows, so they are taken in order as "
              + Excerpt.of(parameters));
      return Values.of(rows, parameters.size(), 0, labels);
    }
    Map<String, Integer> unused = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      boolean isNew = unused.put(Table.key(names.get(i)), i) == null;
      Check.that(isNew, "%s has the row '%s' twice", table.name(), names.get(i));
    }
    List<double[]> series = new ArrayList<>();
    for (String name :
        Stream.concat(parameters.stream(), weightNames(names, parameters).stream()).toList()) {
      Integer row = unused.remove(Table.key(name));
      if (row == null) {
        throw new InvalidInputException(
            table.name() + ": " + Choices.unknown("row", name, names).getMessage());
      }
      series.add(rows.get(row));
    }
    if (!unused.isEmpty()) {
      List<String> left = unused.values().stream().map(names::get).toList();
      notes.warn("these rows are not used: " + Excerpt.of(left));
    }
    return Values.of(series, parameters.size(), alternatives.size(), labels);
  }
}
