package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Variable;

/** A file of points with one value per objective, such as preferences or targets. */
public final class PointTable {
  private PointTable() {}

  /**
   * Reads the points. Columns are matched by name if the header has the objectives, else by
   * position.
   */
  public static double[][] read(TableFile file, List<Objective> objectives, Notes notes) {
    List<String> names = objectives.stream().map(Objective::name).toList();
    return file.read(
        notes,
        (text, to) -> {
          Table finished = open(text, names, to).withoutUnfinished(row -> true);
          return read(finished, names, i -> List.of(), "objectives");
        });
  }

  /** The same for designs. A label gives its position. */
  public static double[][] readDesigns(TableFile file, List<Variable> variables, Notes notes) {
    List<String> names = variables.stream().map(Variable::name).toList();
    IntFunction<List<String>> labels = i -> variables.get(i).labels();
    return file.read(notes, (text, to) -> read(open(text, names, to), names, labels, "variables"));
  }

  /**
   * Opens a table of points. A first row of 0, 1 is a common point, and is doubted only above
   * numbers as pandas writes them.
   */
  public static Table open(TextSource source, List<String> names, Notes notes) {
    Table table = Table.of(source, header -> Table.has(header, names), names.size(), notes);
    boolean allFloats =
        table.columns().stream()
            .flatMap(column -> column.cells().stream().skip(1))
            .allMatch(cell -> cell.contains("."));
    return withValues(
        table.header().size() > 2 || allFloats ? table.withNumericHeader(Optional.empty()) : table,
        names);
  }

  /** The table without its statistics, and without unfinished trials that lack any of these. */
  public static Table withValues(Table whole, List<String> names) {
    Table table = whole.withValues(names);
    return table.withoutUnfinished(
        row -> names.stream().mapToInt(table::find).anyMatch(i -> i >= 0 && row.isAbsent(i)));
  }

  private static double[][] read(
      Table table, List<String> names, IntFunction<List<String>> labels, String kind) {
    int[] columns = columns(table, names, kind);
    table.noteUnused(Arrays.stream(columns));
    List<double[]> points = new ArrayList<>();
    table.forEachRow(
        row -> {
          double[] point = new double[columns.length];
          Arrays.setAll(point, i -> row.value(columns[i], labels.apply(i)));
          points.add(point);
        });
    return points.toArray(double[][]::new);
  }

  /** The columns with these names, or else all those of numbers. */
  public static int[] columns(Table table, List<String> names, String kind) {
    if (names.stream().anyMatch(name -> table.find(name) >= 0)) {
      return names.stream().mapToInt(table::require).toArray();
    }
    int[] columns = table.numberColumns();
    Check.that(
        columns.length == names.size(),
        "%s has %d columns of numbers, but there are %d %s: %s",
        table.name(),
        columns.length,
        names.size(),
        kind,
        String.join(", ", names));
    String lack = table.hasNames() ? "its header does not name the " : "no header names the ";
    String order = ", so the columns are taken in order as " + Excerpt.of(names);
    table.notes().guess(table.hasNames(), lack + kind + order);
    return columns;
  }
}
