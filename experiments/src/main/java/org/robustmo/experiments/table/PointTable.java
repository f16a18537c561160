package org.robustmo.experiments.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;

/** A file of points with one value per objective, such as preferences or targets. */
public final class PointTable {
  private PointTable() {}

  /**
   * Reads the points. Columns are matched by name if the header has the objectives, else by
   * position.
   */
  public static double[][] read(Path file, List<Objective> objectives, Consumer<String> notes) {
    Table table = Table.ofNumbers(file, notes);
    int[] columns = columns(table, objectives.stream().map(Objective::name).toList());
    List<double[]> points = new ArrayList<>();
    table.forEachRow(row -> points.add(Arrays.stream(columns).mapToDouble(row::number).toArray()));
    return points.toArray(double[][]::new);
  }

  private static int[] columns(Table table, List<String> names) {
    List<String> header = table.header();
    if (names.stream().anyMatch(name -> table.find(name) >= 0)) {
      return names.stream().mapToInt(table::require).toArray();
    }
    boolean named = header.stream().anyMatch(name -> !name.isEmpty());
    int[] columns =
        IntStream.range(0, header.size()).filter(i -> !named || !header.get(i).isEmpty()).toArray();
    Check.that(
        columns.length == names.size(),
        "%s has %d columns, but there are %d objectives: %s",
        table.name(),
        columns.length,
        names.size(),
        String.join(", ", names));
    return columns;
  }
}
