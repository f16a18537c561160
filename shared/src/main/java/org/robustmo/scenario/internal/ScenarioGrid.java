package org.robustmo.scenario.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/** A table of scenarios, in which each parameter has a column or a row. */
abstract class ScenarioGrid {
  static final List<String> WEIGHT = List.of("weight", "weights", "probability");
  static final String LABEL = "scenario";
  private static final int FEWEST_COUNTING_ROWS = 3;
  private static final String REMEDY = "List the parameters under 'uncertain' to settle it";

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
  final Notes notes;
  final List<String> alternatives;

  ScenarioGrid(Table table, List<String> alternatives) {
    this.table = table;
    this.notes = table.notes();
    this.alternatives = alternatives;
  }

  /** Opens the table, in which these parameters are expected. */
  static ScenarioGrid open(
      TextSource source, ScenarioFile file, List<String> expected, Notes notes) {
    List<String> inHeader = file.asColumns() ? List.of() : expected;
    Predicate<List<String>> isHeader = header -> !inHeader.isEmpty() && Table.has(header, inHeader);
    Table whole = Table.of(source, isHeader, inHeader.size(), notes);
    Table table = whole.withNumericHeader(file.header()).withValues(expected);
    return file.asColumns()
        ? new ScenarioColumns(table, file.alternatives())
        : new ScenarioRows(table, file.alternatives());
  }

  /** The table's series of numbers, each with its first values. Unnamed ones have an empty name. */
  abstract List<Column> series();

  /**
   * Reads the parameters by name if the table names any of them, and else in order. Each has its
   * list of labels, which may be empty.
   */
  abstract Values read(List<String> parameters, List<List<String>> categories);

  /** Whether the table names all of these. */
  final boolean names(List<String> parameters) {
    return Table.has(series().stream().map(Column::name).toList(), parameters);
  }

  /** Every series that has no other role. */
  final List<String> parameters(Notes to) {
    List<Column> found = series().stream().filter(each -> !hasRole(each.name())).toList();
    Check.that(!found.isEmpty(), "%s has no values of an uncertain parameter", table.name());
    List<String> names =
        IntStream.range(0, found.size())
            .mapToObj(i -> found.get(i).name().isEmpty() ? "u" + (i + 1) : found.get(i).name())
            .toList();
    to.assume("the uncertain parameters are, in order: " + Excerpt.of(names));
    for (int i = 0; i < found.size(); i++) {
      String subject =
          "'" + names.get(i) + "' is sent to the model as a parameter, but looks like ";
      if (found.get(i).looksLikeWeights()) {
        to.warn(subject + "probabilities. If it is, call it 'weight'. " + REMEDY);
      } else if (found.size() > 1 && found.get(i).looksLikeIndex(FEWEST_COUNTING_ROWS)) {
        to.warn(subject + "a date or an index. " + REMEDY);
      }
    }
    Column first = table.column(0);
    if (this instanceof ScenarioRows
        && first.holdsText()
        && first.name().matches("(?i)(parameter|variable|factor|input)s?")) {
      to.warn(
          "each row is taken as a scenario, but its first column suggests a parameter. Set the 'layout' to 'columns' if so. "
              + REMEDY);
    }
    if (series().stream()
        .anyMatch(
            each -> Table.key(each.name()).equals("weight") && each.looksLikeMeasurements())) {
      to.warn(
          "'weight' is taken as the scenarios' probabilities, but could be a parameter. " + REMEDY);
    }
    return names;
  }

  final boolean hasRole(String name) {
    String key = Table.key(name);
    return WEIGHT.contains(key) || key.equals(LABEL) || Table.has(alternatives, name);
  }

  /**
   * The names of the other weights, and then of the weights if there are any. A parameter such as a
   * load's weight is not one.
   */
  final List<String> weightNames(List<String> available, List<String> parameters) {
    List<String> found =
        WEIGHT.stream()
            .filter(name -> Table.has(available, name))
            .filter(name -> !Table.has(parameters, name) && !Table.has(alternatives, name))
            .toList();
    Check.that(
        found.size() < 2, "%s has both %s. Keep one", table.name(), String.join(" and ", found));
    found.forEach(name -> notes.assume("'" + name + "' gives the scenarios' probabilities"));
    return Stream.concat(alternatives.stream(), found.stream()).toList();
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
