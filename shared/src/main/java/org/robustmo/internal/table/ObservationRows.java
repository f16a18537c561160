package org.robustmo.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.math.Outliers;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;

/** Reads a table of experiments. It may have no rows yet, and results that are still to come. */
public final class ObservationRows {
  private static final Pattern FAILED = Pattern.compile("(?i)fail(ed|ure)?|crash(ed)?|error");

  /** One result this far beyond all the others leaves a model blind to their differences. */
  private static final double OUTLYING = 100;

  /** The first columns of the table that {@code history} prints. */
  public static final List<String> HISTORY = List.of("purpose", "status", "seconds");

  /**
   * The columns that are read, in order.
   *
   * @param optional those of the parameters that may be empty, or have no column, in any row
   * @param labels for each variable and then each parameter, those that its cells hold; none if
   *     they hold numbers
   */
  public record Columns(
      List<String> variables,
      List<String> parameters,
      List<String> optional,
      List<String> outputs,
      List<List<String>> labels) {

    /** The names of them all. */
    public List<String> names() {
      return Stream.of(variables, parameters, outputs).flatMap(List::stream).toList();
    }

    /** The labels of the column at this position. */
    public List<String> labelsAt(int position) {
      return position < labels.size() ? labels.get(position) : List.of();
    }

    /**
     * One row's values. A cell that may be empty, and is, gives NaN. Every other must give a
     * number.
     */
    public double[] values(IntPredicate isEmpty, IntToDoubleFunction number) {
      List<String> names = names();
      boolean underWay = IntStream.range(labels.size(), names.size()).allMatch(isEmpty);
      int required = underWay ? variables.size() : labels.size();
      IntPredicate mayBeEmpty = i -> i >= required || optional.contains(names.get(i));
      return IntStream.range(0, names.size())
          .mapToDouble(
              i -> mayBeEmpty.test(i) && isEmpty.test(i) ? Double.NaN : number.applyAsDouble(i))
          .toArray();
    }
  }

  private ObservationRows() {}

  /**
   * Each row's values, in this order. An empty output is NaN, and so is an empty parameter of a row
   * without results. A row with a cell that says {@code failed} has no results, nor has a trial
   * that is not complete.
   */
  public static List<double[]> read(TextSource source, Columns wanted, Notes notes) {
    List<double[]> rows = new ArrayList<>();
    if (Table.isBlank(source)) {
      return rows;
    }
    List<String> names = wanted.names();
    List<String> needed = names.stream().filter(name -> !wanted.optional().contains(name)).toList();
    int inputs = wanted.labels().size();
    Table table = open(source, needed, notes).withValues(names);
    int[] columns = columns(table, names, needed);
    Predicate<Row> lacksDesign =
        row ->
            IntStream.range(0, wanted.variables().size()).anyMatch(i -> row.isAbsent(columns[i]));
    boolean isHistory = Collections.indexOfSubList(table.header(), HISTORY) == 0;
    table.noteUnused(
        Arrays.stream(columns).filter(column -> column >= 0),
        column ->
            column.resemblesNumbers()
                && !column.looksLikeIndex(2)
                && !(isHistory && column.position() < HISTORY.size()),
        "");
    List<Integer> lines = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    Consumer<Row> reader =
        row -> {
          boolean hasFailed = hasFailed(row, columns, wanted.labels());
          IntPredicate isLost = i -> i >= inputs || FAILED.matcher(row.text(columns[i])).matches();
          IntPredicate isEmpty =
              i -> columns[i] < 0 || row.isAbsent(columns[i]) || (hasFailed && isLost.test(i));
          rows.add(wanted.values(isEmpty, i -> row.value(columns[i], wanted.labelsAt(i))));
          lines.add(row.line());
          if (hasFailed) {
            failed.add(Integer.toString(row.line()));
          }
        };
    if (table.hasRows()) {
      table.withoutUnfinished(lacksDesign).forEachRow(reader);
    }
    Notes to = table.notes();
    Predicate<double[]> hasGap =
        row -> Arrays.stream(row, inputs, row.length).anyMatch(Double::isNaN);
    long incomplete = rows.stream().filter(hasGap).count() - failed.size();
    if (incomplete > 0) {
      to.assume(
          "rows with a result still empty: %s. They count as tried, and their other results are used"
              .formatted(incomplete));
    }
    if (!failed.isEmpty()) {
      to.assume(
          "these lines say that they failed or are not complete, so they count as tried, without results: "
              + Excerpt.of(failed));
    }
    IntFunction<String> place = i -> "line " + lines.get(i);
    warnOfOutliers(rows, wanted.outputs(), place, "Write 'failed' in its place", to);
    return rows;
  }

  /** A variable or parameter may have a label such as "failed", which is then just its value. */
  private static boolean hasFailed(Row row, int[] columns, List<List<String>> labels) {
    List<String> cells = row.cells();
    IntPredicate isLabel =
        column ->
            IntStream.range(0, labels.size())
                .anyMatch(i -> columns[i] == column && labels.get(i).contains(cells.get(column)));
    IntPredicate saysSo = column -> FAILED.matcher(cells.get(column)).matches();
    return !row.isFinished()
        || IntStream.range(0, cells.size()).anyMatch(saysSo.and(isLabel.negate()));
  }

  /** A table that names none of the columns may still be one of bare numbers. */
  private static Table open(TextSource source, List<String> names, Notes notes) {
    try {
      Predicate<List<String>> hasAll = header -> Table.has(Trials.renamed(header, names), names);
      return Table.withHeader(source, hasAll, "the columns " + Excerpt.of(names), notes);
    } catch (InvalidInputException noHeader) {
      try {
        Table bare =
            Table.of(source, header -> false, names.size(), notes)
                .withNumericHeader(Optional.empty());
        if (!bare.hasNames()) {
          return bare;
        }
      } catch (InvalidInputException noNumbers) {
        noHeader.addSuppressed(noNumbers);
      }
      throw noHeader;
    }
  }

  /** The column of each name, or −1 for one that is not needed and has none. */
  private static int[] columns(Table table, List<String> names, List<String> needed) {
    if (Table.has(table.header(), needed)) {
      return names.stream()
          .mapToInt(name -> Table.has(table.header(), name) ? table.require(name) : -1)
          .toArray();
    }
    int width = table.header().size();
    int[] columns =
        width == names.size() || width == needed.size()
            ? IntStream.range(0, width).toArray()
            : table.numberColumns();
    List<String> present = columns.length == names.size() ? names : needed;
    Check.that(
        columns.length == present.size(),
        "%s does not name its columns, and has %d of numbers. It needs a header with the columns %s",
        table.name(),
        columns.length,
        Excerpt.of(needed));
    String order = "no header names the columns, so they are taken in order as ";
    table.notes().warn(order + Excerpt.of(present) + ". Add one to settle it");
    return names.stream()
        .mapToInt(name -> present.contains(name) ? columns[present.indexOf(name)] : -1)
        .toArray();
  }

  /**
   * Warns of results that are so far from the others that they probably stand for a failure.
   *
   * @param rows end with the outputs
   * @param place says where the row at a position is
   */
  public static void warnOfOutliers(
      List<double[]> rows,
      List<String> outputs,
      IntFunction<String> place,
      String remedy,
      Notes notes) {
    for (int m = 0; m < outputs.size(); m++) {
      int back = outputs.size() - m;
      double[] values = rows.stream().mapToDouble(row -> row[row.length - back]).toArray();
      DoublePredicate isOutlier = Outliers.among(values, OUTLYING);
      List<String> found =
          IntStream.range(0, values.length)
              .filter(i -> isOutlier.test(values[i]))
              .mapToObj(i -> Numbers.rounded(values[i]) + " on " + place.apply(i))
              .toList();
      if (!found.isEmpty()) {
        notes.warn(
            "'%s' is far from all its other values, which spoils every prediction: %s. Did that experiment fail? %s"
                .formatted(outputs.get(m), Excerpt.of(found), remedy));
      }
    }
  }
}
