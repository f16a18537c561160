package org.robustmo.experiments.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;

/** Prints the table that {@link OutcomeTable} reads, one design at a time. */
public final class OutcomeWriter {
  private final PrintWriter out;

  /** The cells that each scenario has for every design: its name and weights. */
  private final String[] scenarioCells;

  private final boolean shared;
  private String header;
  private int written;

  /** Prepares a table that also has the scenarios' other weights of these names. */
  public OutcomeWriter(
      PrintWriter out,
      List<Objective> objectives,
      Scenarios scenarios,
      List<String> weightNames,
      boolean shared) {
    List<String> names = objectives.stream().map(Objective::name).toList();
    List<String> columns = new ArrayList<>(weightNames);
    List<double[]> weights =
        new ArrayList<>(weightNames.stream().map(scenarios.probabilities()::alternative).toList());
    if (Table.has(names, List.of("weight"))) {
      Check.that(
          scenarios.probabilities().areEqual(),
          "the objective 'weight' needs another name, since the scenarios' weights take that column");
    } else if (!Table.has(weightNames, List.of("weight"))) {
      columns.add(0, "weight");
      weights.add(0, scenarios.probabilities().toArray());
    }
    this.out = out;
    this.shared = shared;
    this.header = new CsvWriter("set", "design", "scenario", columns, "feasible", names).toString();
    this.scenarioCells = new String[scenarios.size()];
    for (int n = 0; n < scenarioCells.length; n++) {
      int scenario = n;
      scenarioCells[n] =
          CsvWriter.line(
              shared ? scenarios.name(n) : scenarios.number(n),
              weights.stream().mapToDouble(each -> each[scenario]).toArray());
    }
  }

  /** Prints a design's rows, after the header if it is the first. Missing outcomes stay empty. */
  public void write(Designs.Entry design) {
    Outcomes outcomes = design.outcomes();
    // Draws that are a design's own get names of their own, so that no reader matches them up.
    String key =
        CsvWriter.line(design.set(), design.name()) + (shared ? "," : ",draw " + ++written + ".");
    boolean feasible = outcomes.isFeasible();
    var rows = new StringBuilder(header);
    header = "";
    for (int n = 0; n < scenarioCells.length; n++) {
      rows.append(key).append(scenarioCells[n]).append(',').append(feasible);
      for (int m = 0; m < outcomes.objectiveCount(); m++) {
        rows.append(',').append(outcomes.isMissing() ? "" : Numbers.exact(outcomes.get(n, m)));
      }
      rows.append('\n');
      if (rows.length() > 1 << 16) {
        out.append(rows);
        rows.setLength(0);
      }
    }
    out.append(rows);
  }
}
