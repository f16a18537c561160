package org.robustmo.scenario.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.robustmo.internal.Check;
import org.robustmo.internal.Excerpt;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;

/** A table of scenarios, in which each parameter has a column or a row. */
abstract class ScenarioGrid {
  static final List<String> WEIGHT = List.of("weight", "weights", "probability");
  static final String LABEL = "scenario";

  /**
   * What the table holds, with one value per scenario in each array.
   *
   * @param labels the scenarios' names, or nothing
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  record Values(
      List<double[]> parameters,
      double[] weights,
      List<double[]> alternatives,
      List<String> labels) {
    /** From the parameters' series, then the other weights', then the weights' if there is one. */
    static Values of(List<double[]> series, int parameters, int alternatives, List<String> labels) {
      int end = parameters + alternatives;
      double[] equal = new double[series.get(0).length];
      Arrays.fill(equal, 1);
      return new Values(
          series.subList(0, parameters),
          series.size() > end ? series.get(end) : equal,
          series.subList(parameters, end),
          labels);
    }
  }

  final Table table;
  final List<String> alternatives;

  ScenarioGrid(Table table, List<String> alternatives) {
    this.table = table;
    this.alternatives = alternatives;
  }

  /** Opens the table, in which these parameters are expected. */
  static ScenarioGrid open(
      TextSource source, ScenarioFile file, List<String> expected, Consumer<String> notes) {
    Table table =
        Table.of(
                source,
                header -> !file.asColumns() && !expected.isEmpty() && Table.has(header, expected),
                file.asColumns() ? 0 : expected.size(),
                notes)
            .withNumericHeader(file.header());
    return file.asColumns()
        ? new ScenarioColumns(table, file.alternatives())
        : new ScenarioRows(table, file.alternatives());
  }

  /** The names that the table gives its series of numbers, or nothing if it gives none. */
  abstract List<String> seriesNames();

  /** How many series of numbers there are. */
  abstract int seriesCount();

  /** Reads the parameters by name if the table names any of them, and else in order. */
  abstract Values read(List<String> parameters);

  /** Whether the table names all of these. */
  final boolean names(List<String> parameters) {
    return Table.has(seriesNames(), parameters);
  }

  /** Every series that has no other role. */
  final List<String> parameters() {
    List<String> found =
        seriesNames().isEmpty()
            ? IntStream.rangeClosed(1, seriesCount()).mapToObj(i -> "u" + i).toList()
            : seriesNames().stream().filter(name -> !hasRole(name)).toList();
    Check.that(!found.isEmpty(), "%s has no values of an uncertain parameter", table.name());
    return found;
  }

  final boolean hasRole(String name) {
    String key = Table.key(name);
    return WEIGHT.contains(key) || key.equals(LABEL) || Table.has(alternatives, List.of(name));
  }

  /** The name of the weights, if there are any. A parameter such as a load's weight is not one. */
  final List<String> weightName(List<String> available, List<String> parameters) {
    List<String> found =
        WEIGHT.stream()
            .filter(name -> Table.has(available, List.of(name)))
            .filter(name -> !Table.has(parameters, List.of(name)))
            .filter(name -> !Table.has(alternatives, List.of(name)))
            .toList();
    Check.that(
        found.size() < 2, "%s has both %s. Keep one", table.name(), String.join(" and ", found));
    return found;
  }

  /** Refuses a table without names unless it has one series for each parameter. */
  final void requireOneEach(int count, String kind, List<String> parameters, String advice) {
    Check.that(
        count == parameters.size(),
        "%s does not name its %s of numbers, and has %d of them, but there are %d uncertain parameters: %s. %s",
        table.name(),
        kind,
        count,
        parameters.size(),
        Excerpt.of(parameters),
        advice);
  }
}
