package org.robustmo.experiments.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.robustmo.experiments.document.Cell;
import org.robustmo.experiments.document.Csv;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** Prints the table that {@link OutcomeTable} reads, one design at a time. */
public final class OutcomeWriter {
  private final PrintWriter out;

  /** The cells that each scenario has for every design: its name and weights. */
  private final String[] scenarioCells;

  /** Each scenario's parameters, after a comma, if they are printed. */
  private final String[] parameterCells;

  private final boolean allColumns;
  private final List<String> outputs;
  private final boolean shared;
  private final boolean marksFailures;
  private String header;
  private int written;

  /**
   * Prepares a table that also has the scenarios' other weights of these names.
   *
   * @param allColumns whether to add the variables, the parameters and the further outputs
   * @param marksFailures whether a design may fail in some scenarios only, which a last column then
   *     shows
   */
  public OutcomeWriter(
      PrintWriter out,
      UncertainProblem<?> problem,
      Scenarios scenarios,
      List<String> weightNames,
      boolean shared,
      boolean allColumns,
      boolean marksFailures) {
    List<String> names = problem.objectives().stream().map(Objective::name).toList();
    List<String> columns = new ArrayList<>(weightNames);
    List<double[]> weights =
        new ArrayList<>(weightNames.stream().map(scenarios.probabilities()::alternative).toList());
    if (Table.has(names, "weight")) {
      Check.that(
          scenarios.probabilities().areEqual(),
          "the objective 'weight' needs another name, since the scenarios' weights take that column");
    } else if (!Table.has(weightNames, "weight")) {
      columns.add(0, "weight");
      weights.add(0, scenarios.probabilities().toArray());
    }
    this.out = out;
    this.shared = shared;
    this.marksFailures = marksFailures;
    this.allColumns = allColumns;
    this.outputs =
        allColumns ? problem.outputs().subList(names.size(), problem.outputs().size()) : List.of();
    List<String> all = new ArrayList<>(List.of("set", "design", "scenario"));
    all.addAll(columns);
    all.add("feasible");
    all.addAll(names);
    if (allColumns) {
      addDistinct(all, problem.space().names(), "variable");
      addDistinct(all, problem.uncertainty().names(), "parameter");
      addDistinct(all, outputs, "output");
    }
    if (marksFailures) {
      all.add(FailedColumn.nameBeside(all));
    }
    this.header = Csv.texts(all) + "\n";
    this.parameterCells = new String[scenarios.size()];
    boolean hasParameters = allColumns && scenarios.parameterCount() > 0;
    this.scenarioCells = new String[scenarios.size()];
    for (int n = 0; n < scenarioCells.length; n++) {
      List<Cell> cells = new ArrayList<>();
      cells.add(shared ? Cell.text(scenarios.name(n)) : Cell.count(scenarios.number(n)));
      for (double[] each : weights) {
        cells.add(Cell.number(each[n]));
      }
      scenarioCells[n] = Csv.cells(cells);
      parameterCells[n] =
          hasParameters ? "," + Csv.texts(problem.uncertainty().format(scenarios.get(n))) : "";
    }
  }

  /**
   * A name that a column has already, such as a parameter called weight, gets its kind in brackets.
   */
  /** Adds these names to a header. One that it already has is followed by its kind. */
  public static void addDistinct(List<String> header, List<String> names, String kind) {
    Set<String> taken = header.stream().map(Table::key).collect(Collectors.toSet());
    names.forEach(
        name -> header.add(taken.contains(Table.key(name)) ? name + " (" + kind + ")" : name));
  }

  /**
   * Prints a design's rows, after the header if it is the first. A scenario that failed has no
   * results.
   */
  public void write(Designs.Entry entry) {
    Outcomes outcomes = entry.outcomes();
    // Draws that are a design's own get names of their own, so that no reader matches them up.
    String key =
        Csv.texts(List.of(entry.set(), entry.name())) + (shared ? "," : ",draw " + ++written + ".");
    boolean feasible = outcomes.isFeasible();
    var rows = new StringBuilder(header);
    header = "";
    String variables = allColumns ? "," + Csv.texts(entry.design().values()) : "";
    List<double[]> further =
        outcomes.isMissing() ? List.of() : outputs.stream().map(outcomes::output).toList();
    BitSet skipped = outcomes.skipped();
    for (int n = 0, row = 0; n < scenarioCells.length; row += skipped.get(n++) ? 0 : 1) {
      String mark =
          outcomes.isMissing()
              ? FailedColumn.INFEASIBLE
              : skipped.get(n)
                  ? FailedColumn.SKIPPED
                  : outcomes.failed(row) ? FailedColumn.PENALISED : "";
      rows.append(key).append(scenarioCells[n]).append(',').append(feasible);
      for (int m = 0; m < outcomes.objectiveCount(); m++) {
        rows.append(',').append(mark.isEmpty() ? Numbers.exact(outcomes.get(row, m)) : "");
      }
      rows.append(variables).append(parameterCells[n]);
      for (int k = 0; k < outputs.size(); k++) {
        double value = mark.isEmpty() ? further.get(k)[row] : Double.NaN;
        rows.append(',').append(Double.isNaN(value) ? "" : Numbers.exact(value));
      }
      rows.append(marksFailures ? "," + mark : "").append('\n');
      if (rows.length() > 1 << 16) {
        out.append(rows);
        rows.setLength(0);
      }
    }
    out.append(rows);
  }
}
