package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.robustmo.internal.Parallel;
import org.robustmo.internal.table.Table;
import org.robustmo.problem.DesignSpace;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** A table with one row per design, and a column for each variable. Other columns are ignored. */
public final class DesignTable {
  private record Line<D>(String set, String name, D design) {}

  private DesignTable() {}

  /**
   * Whether this is the header of a table of designs in this space, rather than of their outcomes.
   */
  public static boolean isHeader(List<String> header, DesignSpace<?> space) {
    return Table.has(header, space.names()) && !Table.has(header, List.of("scenario"));
  }

  /**
   * Reads all the designs, then simulates them. Without a {@code design} column they are numbered.
   */
  public static <D> Designs simulate(
      Table table, UncertainProblem<D> problem, Scenarios scenarios, Executor executor) {
    int set = table.find("set");
    int name = table.find("design");
    int[] variables = problem.space().names().stream().mapToInt(table::require).toArray();
    List<Line<D>> lines = new ArrayList<>();
    table.forEachRow(
        row ->
            lines.add(
                new Line<>(
                    set < 0 ? OutcomeTable.ONLY_SET : row.text(set),
                    name < 0 ? "d" + (lines.size() + 1) : row.text(name),
                    problem
                        .space()
                        .parse(Arrays.stream(variables).mapToObj(row::plain).toList()))));
    LookAlikes.note(table, "sets", lines.stream().map(Line::set).distinct().toList());
    List<Designs.Entry> entries =
        Parallel.map(
            lines.size(),
            executor,
            i -> {
              Line<D> line = lines.get(i);
              return new Designs.Entry(
                  line.set(),
                  line.name(),
                  problem.space().format(line.design()),
                  problem.simulate(line.design(), scenarios));
            });
    return new Designs(entries, true);
  }
}
