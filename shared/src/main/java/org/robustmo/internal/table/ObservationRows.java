package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.Excerpt;

/** Reads a table of experiments. It may have no rows yet, and results that are still to come. */
public final class ObservationRows {
  private ObservationRows() {}

  /**
   * Each row's values, in this order. An empty output is NaN, and so is an empty parameter of a row
   * without results.
   */
  public static List<double[]> read(
      TextSource source,
      List<String> variables,
      List<String> parameters,
      List<String> outputs,
      Consumer<String> notes) {
    List<double[]> rows = new ArrayList<>();
    if (Table.isBlank(source)) {
      return rows;
    }
    List<String> names = Stream.of(variables, parameters, outputs).flatMap(List::stream).toList();
    int inputs = variables.size() + parameters.size();
    Table table =
        Table.withHeader(
            source, header -> Table.has(header, names), "the columns " + Excerpt.of(names), notes);
    int[] columns = names.stream().mapToInt(table::require).toArray();
    table.noteUnused(Arrays.stream(columns));
    if (table.hasRows()) {
      table.forEachRow(
          row ->
              rows.add(
                  values(
                      variables.size(),
                      inputs,
                      columns.length,
                      i -> row.isEmpty(columns[i]),
                      i -> row.number(columns[i]))));
    }
    long incomplete =
        rows.stream().filter(row -> Arrays.stream(row).anyMatch(Double::isNaN)).count();
    if (incomplete > 0) {
      table.note(
          "rows with a result still empty: "
              + incomplete
              + ". They count as tried, and their other results are used");
    }
    return rows;
  }

  /**
   * One row's values, of which the first are variables and the first {@code inputs} are not
   * outputs. A cell that may be empty, and is, gives NaN. Every other must give a number.
   */
  public static double[] values(
      int variables, int inputs, int size, IntPredicate isEmpty, IntToDoubleFunction number) {
    boolean underWay = IntStream.range(inputs, size).allMatch(isEmpty);
    int required = underWay ? variables : inputs;
    return IntStream.range(0, size)
        .mapToDouble(i -> i >= required && isEmpty.test(i) ? Double.NaN : number.applyAsDouble(i))
        .toArray();
  }
}
