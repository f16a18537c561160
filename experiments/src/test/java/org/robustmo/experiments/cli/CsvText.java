package org.robustmo.experiments.cli;

import java.util.List;
import java.util.stream.Stream;
import org.robustmo.experiments.document.Csv;

/** Builds the text of a CSV file for a test's input. */
final class CsvText {
  private final StringBuilder text = new StringBuilder();

  CsvText(Object... header) {
    row(header);
  }

  /** A list gives a cell for each of its elements. */
  void row(Object... cells) {
    Stream<?> all =
        Stream.of(cells)
            .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell));
    text.append(Csv.texts(all.map(Object::toString).toList())).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
