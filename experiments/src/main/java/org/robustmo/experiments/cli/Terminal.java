package org.robustmo.experiments.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.robustmo.experiments.document.PlainText;
import org.robustmo.internal.text.Notes;

/**
 * Where a command writes.
 *
 * @param out takes results
 * @param err takes everything else
 * @param progress shares {@code err}
 */
record Terminal(PrintWriter out, PrintWriter err, ProgressDisplay progress) implements Notes {
  /** For these streams, given whether a person is watching {@code err}. */
  static Terminal of(PrintWriter out, PrintWriter err, boolean interactive) {
    var progress = new ProgressDisplay(err, interactive);
    return new Terminal(progress.beside(out), progress.beside(err), progress);
  }

  /** Only an indented line of the message stays a line of its own. */
  void note(String message) {
    err.println(
        Arrays.stream(message.split("\n(?=  )"))
            .map(PlainText::printable)
            .collect(Collectors.joining(System.lineSeparator())));
  }

  @Override
  public void assume(String message) {
    note("note: " + message);
  }

  @Override
  public void warn(String message) {
    note("warning: " + message);
  }

  void error(String message) {
    note("error: " + message);
  }
}
