package org.robustmo.experiments.journal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.table.OutcomeWriter;
import org.robustmo.internal.table.ObservationRows;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.UncertainProblem;

/** Writes calls as a table, a few rows at a time. */
public final class HistoryWriter {

  private static final int BUFFER_CHARACTERS = 1 << 16;

  private final PrintWriter out;
  private final UncertainProblem<?> problem;
  private final boolean withNumbers;
  private final StringBuilder rows = new StringBuilder();
  private Design design = new Design(List.of());
  private String variables = "";

  /**
   * Starts with the header. A model that is told its scenarios' numbers has them as one more
   * parameter.
   */
  public HistoryWriter(PrintWriter out, UncertainProblem<?> problem, boolean withNumbers) {
    this.out = out;
    this.problem = problem;
    this.withNumbers = withNumbers;
    List<String> names = new ArrayList<>(problem.space().names());
    OutcomeWriter.addDistinct(names, problem.uncertainty().names(), "parameter");
    OutcomeWriter.addDistinct(names, withNumbers ? List.of("scenario") : List.of(), "number");
    OutcomeWriter.addDistinct(names, problem.outputs(), "output");
    // The model's own names stand, so that the table reads back as observations.
    Stream<String> own =
        ObservationRows.HISTORY.stream()
            .map(name -> Table.has(names, name) ? name + " (call)" : name);
    rows.append(Csv.texts(Stream.concat(own, names.stream()).toList())).append('\n');
  }

  /** Adds a row. */
  public void write(Call call) {
    if (!call.design().equals(design)) {
      design = call.design();
      variables = Csv.texts(design.values());
    }
    rows.append(call.purpose()).append(call.hasFailed() ? ",failed," : ",ok,");
    rows.append(Numbers.exact(Math.rint(1e6 * call.seconds()) / 1e6)).append(',').append(variables);
    if (call.scenario().length > 0) {
      rows.append(',').append(Csv.texts(problem.uncertainty().format(call.scenario())));
    }
    rows.append(withNumbers ? "," + call.number() : "");
    for (int m = 0; m < problem.outputs().size(); m++) {
      rows.append(',').append(call.hasFailed() ? "" : Numbers.exact(call.outputs()[m]));
    }
    if (rows.append('\n').length() > BUFFER_CHARACTERS) {
      flush();
    }
  }

  /** Writes the rows so far. */
  public void flush() {
    out.append(rows).flush();
    rows.setLength(0);
  }
}
