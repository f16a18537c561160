package org.robustmo.experiments.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.SavedDesigns;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.math.Crowding;
import org.robustmo.internal.math.NondominatedSorting;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.UncertainProblem;

/** Reads the designs that a study starts from, and the runs that it imports. */
public final class InitialDesigns implements SavedDesigns {
  /** A row of a results folder's table. Its point is empty if its simulation failed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Scored(List<String> design, boolean feasible, double[] point) {}

  @Override
  public Optional<Path> tableIn(Path folder, String problem) {
    return ResultsLayout.designsIn(folder, problem);
  }

  @Override
  public List<List<String>> read(TableFile file, UncertainProblem<?> problem, Notes notes) {
    return file.read(
        notes,
        (text, to) ->
            NativeFiles.read(file.path(), text, problem, to)
                .map(sets -> sets.get(sets.size() - 1))
                .orElseGet(
                    () -> rows(PointTable.open(text, problem.space().names(), to), problem)));
  }

  @Override
  public Runs runs(TableFile source, StudyProblem problem, String label, Notes notes) {
    return new RunSets(problem, label).read(source, notes);
  }

  private static List<List<String>> rows(Table table, UncertainProblem<?> problem) {
    List<Objective> objectives = problem.objectives();
    boolean isOurs =
        Table.has(table.header(), List.of("set", "algorithm", "seed", "design", "feasible"))
            && Table.has(table.header(), objectives.stream().map(Objective::name).toList());
    int[] variables = PointTable.columns(table, problem.space().names(), "variables");
    if (!isOurs) {
      table.noteUnused(Arrays.stream(variables));
    }
    List<Scored> rows = new ArrayList<>();
    table.forEachRow(
        row ->
            rows.add(
                new Scored(
                    PointTable.design(row, variables, problem.space()),
                    !isOurs || row.flag(table.require("feasible")),
                    !isOurs || row.isEmpty(table.require(objectives.get(0).name()))
                        ? new double[0]
                        : objectives.stream()
                            .mapToDouble(
                                each -> each.sign() * row.number(table.require(each.name())))
                            .toArray())));
    return (isOurs ? ranked(rows) : rows).stream().map(Scored::design).toList();
  }

  /**
   * Each design once. The feasible come first, by the dominance and then the crowding of their risk
   * values.
   */
  private static List<Scored> ranked(List<Scored> rows) {
    Set<List<String>> seen = new HashSet<>();
    List<Scored> distinct = rows.stream().filter(row -> seen.add(row.design())).toList();
    List<Scored> feasible = distinct.stream().filter(Scored::feasible).toList();
    List<Scored> ranked = new ArrayList<>();
    for (int[] layer :
        NondominatedSorting.layers(feasible.stream().map(Scored::point).toArray(double[][]::new))) {
      Arrays.stream(
              Crowding.ranking(
                  Arrays.stream(layer)
                      .mapToObj(i -> feasible.get(i).point())
                      .toArray(double[][]::new)))
          .forEach(i -> ranked.add(feasible.get(layer[i])));
    }
    distinct.stream().filter(row -> !row.feasible()).forEach(ranked::add);
    return ranked;
  }
}
