package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/**
 * What divides a table's designs into sets: columns such as {@code set}, {@code algorithm} and
 * {@code run}, or else the blank lines of moocore's format.
 */
public final class SetColumns {
  private static final String SET = "set";
  private static final List<String> SOURCES = List.of("problem", "algorithm");
  private static final List<String> RUNS = List.of("run", "seed");

  private final Table table;
  private final Notes notes;
  private final int design;
  private final int scenario;
  private final List<Integer> columns = new ArrayList<>();

  /** Those that number the repetitions of a design. */
  private final List<Integer> repetitions = new ArrayList<>();

  private final boolean namesSets;
  private final boolean byBlocks;
  private final List<String> linesAfterGaps = new ArrayList<>();

  /**
   * Looks at the table, and says what it finds.
   *
   * @param position gives the column with a name, or −1 if there is none or it has another role
   * @param ofOneDesign whether the rows are one design's, so that runs and gaps divide nothing
   */
  public SetColumns(Table table, ToIntFunction<String> position, boolean ofOneDesign) {
    this.table = table;
    this.notes = table.notes();
    this.design = position.applyAsInt("design");
    this.scenario = position.applyAsInt("scenario");
    int set = position.applyAsInt(SET);
    namesSets = set >= 0;
    if (namesSets) {
      columns.add(set);
    }
    for (String name : Stream.of(SOURCES, RUNS).flatMap(List::stream).toList()) {
      int column = position.applyAsInt(name);
      if (column >= 0 && !(ofOneDesign && RUNS.contains(name))) {
        consider(column, RUNS.contains(name));
      }
    }
    if (columns.size() > (namesSets ? 1 : 0)) {
      List<String> names = columns.stream().map(table.header()::get).toList();
      notes.assume("these columns divide the designs into sets: " + Excerpt.of(names));
    }
    byBlocks = !ofOneDesign && columns.isEmpty() && table.find("design") < 0 && areBlocks(table);
    if (byBlocks) {
      notes.assume("blank lines and comments divide the rows into sets, numbered from 1");
    }
  }

  /**
   * Whether the table's {@linkplain Row#block blocks} are sets, as in moocore's format. A blank
   * line after every row is only the spacing of the lines.
   */
  public static boolean areBlocks(Table table) {
    if (!table.isBareNumbers()) {
      return false;
    }
    var blocks = new IntSummaryStatistics();
    table.preview(row -> blocks.accept(row.block()));
    return blocks.getMax() > 0 && blocks.getMax() < blocks.getCount() - 1;
  }

  /**
   * A column counts if it divides the sets so far. A run must also hold several designs, and not
   * follow the scenario.
   */
  private void consider(int column, boolean isRun) {
    var withinSets = new Dependence();
    var withinDesigns = new Dependence();
    var withinScenarios = new Dependence();
    var designsInRuns = new Dependence();
    table.preview(
        row -> {
          String value = cell(row, column);
          String set = columns.stream().map(each -> cell(row, each)).toList().toString();
          withinSets.add(set, value);
          withinDesigns.add(set + cell(row, design), value);
          withinScenarios.add(set + cell(row, scenario), value);
          designsInRuns.add(set + value, design < 0 ? "" + row.line() : cell(row, design));
        });
    boolean isParameter = !withinScenarios.varies && (isRun || withinDesigns.varies);
    // Where sets and designs are named already, a later column describes the design.
    boolean isVariable = namesSets && design >= 0 && column > design && !withinDesigns.varies;
    if (!withinSets.varies || isParameter || isVariable || (isRun && !designsInRuns.varies)) {
      return;
    }
    boolean isSet = column < design || scenario >= 0;
    if (isRun && design >= 0 && withinDesigns.varies && (scenario < 0 || column > design)) {
      String meaning =
          isSet
              ? "a set. If it is a repetition of a design, give each of those its own 'scenario'"
              : "a repetition. If it is a set of designs, call the column 'set'";
      String name = table.header().get(column);
      notes.warn("the same designs are named in each '" + name + "', which is taken as " + meaning);
      (isSet ? columns : repetitions).add(column);
    } else {
      columns.add(column);
    }
  }

  private static String cell(Row row, int column) {
    return column < 0 || row.isEmpty(column) ? "" : row.text(column);
  }

  /** Whether a value ever differs between rows that have the same key. */
  private static final class Dependence {
    private final Map<String, String> first = new HashMap<>();
    private boolean varies;

    void add(String key, String value) {
      varies = varies || !first.computeIfAbsent(key, unused -> value).equals(value);
    }
  }

  /** Whether a column of this name gives way to a variable or a parameter of the same name. */
  static boolean isOptional(String name) {
    return SOURCES.contains(name) || RUNS.contains(name);
  }

  /** The columns that it has given a role. */
  public IntStream used() {
    return Stream.concat(columns.stream(), repetitions.stream()).mapToInt(Integer::intValue);
  }

  /** The name of a row's set. */
  public String of(Row row) {
    if (row.block() > linesAfterGaps.size()) {
      linesAfterGaps.add(Integer.toString(row.line()));
    }
    if (columns.size() == 1) {
      return row.text(columns.get(0));
    }
    return columns.isEmpty()
        ? (byBlocks ? Integer.toString(row.block() + 1) : Designs.ONLY_SET)
        : columns.stream().map(row::text).collect(Collectors.joining(" "));
  }

  /** Once the rows are read, warns of gaps between them that could have been meant to part sets. */
  public void warnOfGaps() {
    if (columns.isEmpty() && !byBlocks && !linesAfterGaps.isEmpty()) {
      notes.warn(
          "the rows are taken as one set, though a blank line, a comment or a header comes before these lines: "
              + Excerpt.of(linesAfterGaps)
              + ". If those separate runs, add a column 'set'");
    }
  }
}
