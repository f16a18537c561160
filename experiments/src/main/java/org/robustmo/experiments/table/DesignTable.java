package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.robustmo.problem.DesignSpace;

/** A table with one row per design, and a column for each variable. Other columns are ignored. */
public final class DesignTable {
  private DesignTable() {}

  /**
   * Whether this is the header of a table of designs in this space, rather than of their outcomes.
   */
  public static boolean isHeader(List<String> header, DesignSpace<?> space) {
    return Table.has(header, space.names()) && !Table.has(header, List.of("scenario"));
  }

  /** Reads each set's designs, in the order in which they appear. */
  public static <D> Map<String, List<D>> read(Table table, DesignSpace<D> space) {
    int set = table.find("set");
    int[] variables = space.names().stream().mapToInt(table::require).toArray();
    Map<String, List<D>> sets = new LinkedHashMap<>();
    table.forEachRow(
        row ->
            sets.computeIfAbsent(
                    set < 0 ? OutcomeTable.ONLY_SET : row.text(set), name -> new ArrayList<>())
                .add(space.parse(Arrays.stream(variables).mapToObj(row::plain).toList())));
    LookAlikes.note(table, "sets", sets.keySet());
    return sets;
  }
}
