package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.robustmo.experiments.document.Csv;
import org.robustmo.experiments.document.DataTable;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.PredictionError;

/** A run's record of how well its surrogate model predicted. A run without a model has none. */
public final class PredictionErrorFile {
  private static final String NAME = "prediction-errors.csv";

  private PredictionErrorFile() {}

  /** Writes them into a run's folder, if there are any. */
  public static void write(Path folder, List<PredictionError> errors) throws IOException {
    if (!errors.isEmpty()) {
      DataTable<PredictionError> table =
          DataTable.of(errors)
              .text("output", PredictionError::output)
              .number("error", PredictionError::error)
              .number("spread", PredictionError::spread);
      Files.writeString(folder.resolve(NAME), Csv.of(table));
    }
  }

  /** Those in a run's folder. */
  public static List<PredictionError> read(Path folder) {
    List<PredictionError> errors = new ArrayList<>();
    if (Files.exists(folder.resolve(NAME))) {
      Table.withHeader(
              TextSource.of(folder.resolve(NAME)),
              names -> names.contains("output"),
              "an 'output' column",
              Notes.NONE)
          .forEachRow(
              row -> errors.add(new PredictionError(row.text(0), row.number(1), row.number(2))));
    }
    return errors;
  }
}
