package org.robustmo.experiments.cli;

import java.io.PrintWriter;
import org.robustmo.experiments.table.AlignedTable;

/**
 * Where a command writes.
 *
 * @param out takes results
 * @param err takes everything else
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  void note(String message) {
    err.println(AlignedTable.printable(message));
  }

  void warn(String message) {
    note("warning: " + message);
  }

  void error(String message) {
    note("error: " + message);
  }
}
