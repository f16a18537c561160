package org.robustmo.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.gp.Warping;
import org.robustmo.internal.math.Vectors;
import org.robustmo.internal.table.ObservationRows;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.Uncertainty;

/**
 * A table of past experiments, with a column for each variable, uncertain parameter and output. An
 * output that has not been measured is NaN or, in a file, an empty cell. A table can stand in for a
 * model:
 *
 * <pre>{@code
 * double[][] rows = {{0.1, 3.0}, {0.4, 6.5}, {0.6, 7.0}, {0.9, 4.0}};
 * Observations tastings = Observations.of(List.of("sugar", "taste"), rows);
 * UncertainProblem<double[]> recipe =
 *     UncertainProblem.builder("recipe").variable("sugar", 0, 1).maximise("taste").fit(tastings);
 * }</pre>
 *
 * <p>Columns are matched by name, in any case and order. Immutable and thread-safe, but a file is
 * read afresh at each use.
 *
 * @see UncertainProblem.Builder#fit
 */
public final class Observations {
  private interface Reader {
    List<double[]> rows(ObservationRows.Columns columns);
  }

  private final String source;
  private final Reader reader;
  private final Warping warping;

  private Observations(String source, Warping warping, Reader reader) {
    this.warping = warping;
    this.source = source;
    this.reader = reader;
  }

  /**
   * Makes a table from numbers. A label is given by its position, from 0.
   *
   * @param columns their names, which must differ in more than case
   * @param rows one per experiment, each with a value for every column. There may be none. They are
   *     copied
   * @return a table whose values are checked when it is used
   * @throws InvalidInputException if a name is blank or repeated, or a row has the wrong length
   */
  public static Observations of(List<String> columns, double[]... rows) {
    List<String> names = Check.distinctNames("column", columns);
    List<double[]> copy = Arrays.stream(rows).map(double[]::clone).toList();
    for (double[] row : copy) {
      Check.that(
          row.length == names.size(),
          "an observation has %d values, but there are %d columns",
          row.length,
          names.size());
    }
    String source = "rows=" + copy.size() + ", columns=[" + Excerpt.of(names) + "]";
    return new Observations(source, Warping.IF_BETTER, wanted -> select(wanted, names, copy));
  }

  private static List<double[]> select(
      ObservationRows.Columns wanted, List<String> names, List<double[]> rows) {
    Predicate<String> isLeftOut =
        name ->
            wanted.optional().contains(name) && names.stream().noneMatch(name::equalsIgnoreCase);
    int[] places =
        wanted.names().stream()
            .mapToInt(name -> isLeftOut.test(name) ? -1 : Choices.position("column", name, names))
            .toArray();
    List<double[]> ordered = new ArrayList<>();
    for (double[] row : rows) {
      ordered.add(
          wanted.values(
              i -> places[i] < 0 || Double.isNaN(row[places[i]]),
              i -> checked(names.get(places[i]), wanted.labelsAt(i), row[places[i]])));
    }
    ObservationRows.warnOfOutliers(
        ordered, wanted.outputs(), i -> "row " + (i + 1), "Give NaN in its place", Notes.LOG);
    return List.copyOf(ordered);
  }

  private static double checked(String name, List<String> labels, double value) {
    var unused = Labels.format(name, labels, Check.finite("'" + name + "'", value));
    return value;
  }

  /**
   * The rows of a CSV or other text file with a header. It is read when they are used, and whatever
   * is skipped or guessed is logged. A row with a cell that says {@code failed} has no results, nor
   * has one whose {@code state} or {@code trial_status} is not complete.
   *
   * @param file is not opened yet, so a missing or malformed one is refused only when the rows are
   *     used
   * @return a table that follows any later changes to the file
   */
  public static Observations read(Path file) {

    return new Observations(
        file.toString(),
        Warping.IF_BETTER,
        wanted -> ObservationRows.read(TextSource.of(file), wanted, Notes.LOG));
  }

  /**
   * Has {@link UncertainProblem.Builder#fit} model each output as it stands. By default, an output
   * is first transformed if that predicts its rows clearly better, as for a skewed one.
   *
   * @return the same rows
   */
  public Observations withoutWarp() {
    return new Observations(source, Warping.NEVER, reader);
  }

  Warping warping() {
    return warping;
  }

  /**
   * Each row's values, with labels read as their positions.
   *
   * @param variables give the first columns
   * @param parameters give the next
   * @param optional the names of the parameters that may lack a value, or a column. They are then
   *     NaN
   * @param outputs the names of the last columns
   * @return one array per experiment, in the table's order, with NaN for a value that was not
   *     measured
   * @throws InvalidInputException if any other column is missing, or a cell holds neither a number
   *     nor one of its labels
   */
  public List<double[]> rows(
      List<Variable> variables,
      Uncertainty parameters,
      List<String> optional,
      List<String> outputs) {
    List<String> names = variables.stream().map(Variable::name).toList();
    var labels = new ArrayList<>(variables.stream().map(Variable::labels).toList());
    labels.addAll(parameters.labels());
    return reader.rows(
        new ObservationRows.Columns(names, parameters.names(), optional, outputs, labels));
  }

  /** The same table, whose rows hold the number of each of these variables that is listed. */
  Observations withNumbersOf(List<Variable> variables) {
    return new Observations(
        source,
        warping,
        wanted -> {
          var labels = new ArrayList<>(wanted.labels());
          IntStream.range(0, variables.size())
              .forEach(i -> labels.set(i, variables.get(i).labels()));
          var columns =
              new ObservationRows.Columns(
                  wanted.variables(),
                  wanted.parameters(),
                  wanted.optional(),
                  wanted.outputs(),
                  labels);
          return reader.rows(columns).stream()
              .map(
                  row ->
                      Vectors.of(
                          row.length,
                          i -> i < variables.size() ? variables.get(i).number(row[i]) : row[i]))
              .toList();
        });
  }

  /** Names the file or the columns, without reading anything. */
  @Override
  public String toString() {
    return "Observations[" + source + "]";
  }
}
