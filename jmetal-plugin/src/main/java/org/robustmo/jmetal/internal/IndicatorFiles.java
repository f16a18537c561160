package org.robustmo.jmetal.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes indicator values where jMetal's table steps read them. */
public final class IndicatorFiles {
  private static final String SUMMARY = "QualityIndicatorSummary.csv";
  private static final String HEADER = "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue";

  private final Path study;
  private final Set<String> columns = new HashSet<>();
  private final List<String> rows = new ArrayList<>();

  /** Writes under the experiment's base directory. */
  public IndicatorFiles(Path study) {
    this.study = study;
  }

  /**
   * Writes one indicator's files for one problem.
   *
   * @param values the indicator's own values: algorithm after algorithm, with as many runs for each
   */
  public void write(
      IndicatorColumn column, String problem, List<String> algorithms, double[] values)
      throws IOException {
    columns.add(column.name());
    double[] entries = column.entries(values);
    int runs = entries.length / algorithms.size();
    for (int a = 0; a < algorithms.size(); a++) {
      var lines = new StringBuilder();
      for (int run = 0; run < runs; run++) {
        String entry = Double.toString(entries[a * runs + run]);
        lines.append(entry).append('\n');
        rows.add(
            String.join(
                ",", algorithms.get(a), problem, column.name(), Integer.toString(run), entry));
      }
      Files.writeString(
          study.resolve(Path.of("data", algorithms.get(a), problem, column.name())), lines);
    }
  }

  /** Puts these values in the summary file, and keeps the rows of all other indicators. */
  public void mergeSummary() throws IOException {
    Path file = study.resolve(SUMMARY);
    List<String> earlier = Files.exists(file) ? Files.readAllLines(file) : List.of();
    Stream<String> others =
        earlier.stream()
            .skip(1)
            .filter(row -> columns.stream().noneMatch(name -> row.contains("," + name + ",")));
    Files.writeString(
        file,
        Stream.concat(others, rows.stream())
            .collect(Collectors.joining("\n", HEADER + "\n", "\n")));
  }
}
