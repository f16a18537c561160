package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.table.OutcomeTable;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Probabilities;

/** A finished run. Its designs and outcomes stay on disk until they are asked for. */
public record StoredRun(RunId id, Path folder, Cost cost, String versions) {

  static final String DESIGNS = "designs.csv";
  static final String NOMINAL = "nominal.bin";
  static final String CURVES = "curves.csv";

  /** The name of the design at this position, from 0, of a run's scored set. */
  public static String designName(int position) {
    return "d" + (position + 1);
  }

  static String outcomeFile(ScenarioSet scenarios) {
    return scenarios + ".bin";
  }

  /** The scored set, each design as one piece of text per variable. */
  public List<List<String>> designs() {
    Table table =
        Table.withHeader(
            TextSource.of(folder.resolve(DESIGNS)),
            OutcomeTable::isHeader,
            "a 'design' column",
            note -> {});
    int[] columns =
        id.problem().problem().space().names().stream().mapToInt(table::require).toArray();
    List<List<String>> designs = new ArrayList<>();
    table.forEachRow(row -> designs.add(Arrays.stream(columns).mapToObj(row::text).toList()));
    return designs;
  }

  /** The scored set's outcomes, in the order of its designs. */
  public List<Outcomes> outcomes(ScenarioSet scenarios) {
    return read(folder.resolve(outcomeFile(scenarios)), scenarios.in(id.problem()).probabilities());
  }

  /** The scored set's outcomes in the nominal scenario, unless the model failed there. */
  public Optional<List<Outcomes>> nominal() {
    return Optional.of(folder.resolve(NOMINAL))
        .filter(Files::exists)
        .map(file -> read(file, Probabilities.equal(1)));
  }

  /** The scores that were taken during the search. */
  public List<Snapshot> snapshots() {
    Table table =
        Table.withHeader(
            TextSource.of(folder.resolve(CURVES)),
            names -> names.contains("evaluations"),
            "an 'evaluations' column",
            note -> {});
    List<Snapshot> snapshots = new ArrayList<>();
    table.forEachRow(
        row ->
            snapshots.add(
                new Snapshot(
                    (long) row.number(0),
                    (long) row.number(1),
                    row.text(2),
                    row.text(3),
                    row.number(4))));
    return snapshots;
  }

  private static List<Outcomes> read(Path file, Probabilities probabilities) {
    try {
      return OutcomeFile.read(file, probabilities);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read "
              + file
              + ": "
              + FileErrors.reason(e)
              + ". Remove that run's folder to have it run again",
          e);
    }
  }
}
