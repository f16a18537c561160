package org.robustmo.experiments.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Probabilities;

/** A table with one row per design and scenario. */
public final class OutcomeTable {
  /** The name of the only set in a table that has no {@code set} column. */
  static final String ONLY_SET = "all";

  private static final List<String> ROLES =
      List.of("set", "design", "scenario", "weight", "feasible");

  private final Table table;
  private final int[] objectives;
  private final int set;
  private final int design;
  private final int scenario;
  private final int weight;
  private final int feasible;
  private final Map<String, Integer> scenarioIds = new LinkedHashMap<>();
  private final Map<String, Map<String, DesignRows>> sets = new LinkedHashMap<>();

  private boolean firstRow = true;

  private OutcomeTable(Table table, List<Objective> objectives) {
    this.table = table;
    this.objectives = objectives.stream().map(Objective::name).mapToInt(table::require).toArray();
    set = role("set");
    design = table.require("design");
    scenario = role("scenario");
    weight = role("weight");
    feasible = role("feasible");
  }

  /** Whether this could be the header of an outcome table. */
  public static boolean isHeader(List<String> header) {
    return Table.has(header, List.of("design"));
  }

  /**
   * The table's objectives.
   *
   * @param chosen their names; if empty, every named column that has no other role
   * @param maximised the names of those that are maximised
   */
  public static List<Objective> objectives(
      Table table, List<String> chosen, List<String> maximised) {
    List<String> names =
        chosen.isEmpty()
            ? table.header().stream().filter(OutcomeTable::isDefaultObjective).toList()
            : chosen.stream().map(name -> table.header().get(table.require(name))).toList();
    Check.that(!names.isEmpty(), "%s has no column for an objective", table.name());
    Check.distinctNames("objective", names);
    for (String name : maximised) {
      if (!Table.has(names, List.of(name))) {
        throw Choices.unknown("objective to maximise", name, names);
      }
    }
    return names.stream()
        .map(
            name ->
                new Objective(
                    name, maximised.stream().map(String::strip).anyMatch(name::equalsIgnoreCase)))
        .toList();
  }

  /** pandas calls an unnamed column "Unnamed: 0" once it has read and saved it. */
  private static boolean isDefaultObjective(String column) {
    return !column.isEmpty()
        && !column.matches("Unnamed: \\d+")
        && !ROLES.contains(column.toLowerCase(Locale.ROOT));
  }

  /** Reads each set's designs, in the order in which they first appear. */
  public static Map<String, List<Outcomes>> read(Table table, List<Objective> objectives) {
    var reader = new OutcomeTable(table, objectives);
    table.forEachRow(reader::add);
    LookAlikes.note(table, "sets", reader.sets.keySet());
    reader.sets.values().forEach(designs -> LookAlikes.note(table, "designs", designs.keySet()));
    Map<String, List<Outcomes>> outcomes = new LinkedHashMap<>();
    reader.sets.forEach(
        (name, designs) ->
            outcomes.put(name, designs.values().stream().map(DesignRows::outcomes).toList()));
    return outcomes;
  }

  /** A column that is chosen as an objective, such as a structure's weight, has no other role. */
  private int role(String name) {
    int column = table.find(name);
    return Arrays.stream(objectives).anyMatch(objective -> objective == column) ? -1 : column;
  }

  private void add(Row row) {
    sets.computeIfAbsent(set < 0 ? ONLY_SET : row.text(set), name -> new LinkedHashMap<>())
        .computeIfAbsent(row.text(design), DesignRows::new)
        .add(row);
    firstRow = false;
  }

  private final class DesignRows {
    private final String name;

    /** Each row's weight, then its objectives. */
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Each row's scenario number in the high half, and its line in the low half. */
    private final LongStream.Builder scenarios = LongStream.builder();

    private boolean allFeasible = true;

    DesignRows(String name) {
      this.name = name;
    }

    void add(Row row) {
      if (scenario >= 0) {
        long id = scenarioIds.computeIfAbsent(row.text(scenario), key -> scenarioIds.size());
        scenarios.add((id << 32) | row.line());
      }
      double mass = weight < 0 ? 1 : row.number(weight);
      if (mass < 0) {
        throw new InvalidInputException(
            "'weight' must be 0 or more, but is " + Numbers.exact(mass));
      }
      if (mass > 0) {
        values.add(mass);
        for (int column : objectives) {
          values.add(objective(row, column));
        }
        allFeasible &= feasible < 0 || row.flag(feasible);
      }
    }

    /** A fault in the very first row suggests a column of remarks, taken for an objective. */
    private double objective(Row row, int column) {
      try {
        return row.number(column);
      } catch (InvalidInputException e) {
        throw firstRow
            ? new InvalidInputException(
                e.getMessage() + ". If it is not an objective, name the others with --objectives",
                e)
            : e;
      }
    }

    Outcomes outcomes() {
      requireDistinctScenarios();
      double[] flat = values.build().toArray();
      Check.that(flat.length > 0, "%s: every weight of the design '%s' is 0", table.name(), name);
      int width = objectives.length + 1;
      double[][] columns = new double[width][flat.length / width];
      for (int i = 0; i < flat.length; i++) {
        columns[i % width][i / width] = flat[i];
      }
      Outcomes outcomes =
          Outcomes.ofColumns(Arrays.copyOfRange(columns, 1, width), Probabilities.of(columns[0]));
      return allFeasible ? outcomes : outcomes.asInfeasible();
    }

    private void requireDistinctScenarios() {
      long[] seen = scenarios.build().sorted().toArray();
      for (int i = 1; i < seen.length; i++) {
        if (seen[i] >>> 32 == seen[i - 1] >>> 32) {
          String repeated = List.copyOf(scenarioIds.keySet()).get((int) (seen[i] >>> 32));
          throw new InvalidInputException(
              String.format(
                  Locale.ROOT,
                  "%s, line %d: the design '%s' already has the scenario '%s', on line %d",
                  table.name(),
                  (int) seen[i],
                  name,
                  repeated,
                  (int) seen[i - 1]));
        }
      }
    }
  }
}
