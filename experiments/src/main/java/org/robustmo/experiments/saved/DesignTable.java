package org.robustmo.experiments.saved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.table.Designs;
import org.robustmo.experiments.table.LookAlikes;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.SetColumns;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.Trials;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.problem.UncertainProblem;

/** A table with one row per design, and a column for each variable. */
final class DesignTable {
  /** The columns that our own tables have beside the variables and objectives. */
  private static final List<String> RESULTS =
      List.of("seed", "rank", "value", "satisficing", "regret");

  private DesignTable() {}

  /** Reads the designs. Without a {@code design} column they are numbered. */
  static List<SavedDesign> read(Table whole, UncertainProblem<?> problem) {
    List<String> names = problem.space().names();
    Table table = PointTable.withValues(whole, names);
    // Each row is a design, so any run in which its name comes again is another set.
    var sets =
        new SetColumns(
            table,
            role ->
                role.equals("design") || role.equals("scenario") || Table.has(names, List.of(role))
                    ? -1
                    : table.find(role),
            false);
    int name = table.find("design");
    int[] variables = columns(table, problem);
    // The table that rank prints judges by one study's limits, and may be read under another's.
    int feasible = table.find("rank") >= 0 ? -1 : table.find("feasible");
    List<String> results = Stream.of(RESULTS, problem.outputs()).flatMap(List::stream).toList();
    table.noteUnused(
        IntStream.concat(
            Arrays.stream(variables), IntStream.concat(sets.used(), IntStream.of(name, feasible))),
        column ->
            column.resemblesNumbers()
                && !column.isIdentifier()
                && !Trials.isNoObjective(column.name())
                && !Table.has(
                    results,
                    List.of(column.name().replaceFirst("(_difference)?(_low|_high)?$", "")))
                && !Table.has(results, List.of(column.name())),
        "");
    List<SavedDesign> designs = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    table.forEachRow(
        row -> {
          SavedDesign design =
              SavedDesign.of(
                  sets.of(row),
                  name < 0 ? Designs.name(designs.size()) : row.text(name),
                  PointTable.design(row, variables, problem.space()),
                  problem.space());
          Check.that(
              seen.add(List.of(design.set(), design.name())),
              "the design '%s' appears twice. A table of designs has one row for each",
              design.name());
          designs.add(
              design.withKnownInfeasible(
                  feasible >= 0 && !row.isEmpty(feasible) && !row.flag(feasible)));
          Designs.requireWithinLimit(designs.size());
        });
    if (name < 0) {
      sets.warnOfGaps();
    }
    LookAlikes.note(table, "sets", designs.stream().map(SavedDesign::set).distinct().toList());
    return designs;
  }

  /** Without names, the variables may be followed by the objectives, as most optimisers write. */
  private static int[] columns(Table table, UncertainProblem<?> problem) {
    List<String> names = problem.space().names();
    if (table.hasNames() || Table.has(table.header(), names)) {
      return names.stream().mapToInt(table::require).toArray();
    }
    int[] columns = table.numberColumns();
    int further = columns.length - names.size();
    int objectives = problem.objectives().size();
    Check.that(
        further == 0
            || further == objectives
            || further == objectives + problem.constraints().size(),
        "%s does not name its columns, and has %d of numbers, but there are %d variables: %s",
        table.name(),
        columns.length,
        names.size(),
        Excerpt.of(names));
    table
        .notes()
        .assume("no header names the columns, so they are taken in order as " + Excerpt.of(names));
    return Arrays.copyOf(columns, names.size());
  }
}
