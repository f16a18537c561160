package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.Numbers;
import org.robustmo.internal.table.Row;
import org.robustmo.internal.table.Table;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Violations;
import org.robustmo.scenario.Probabilities;

/** A table with one row per design and scenario. */
public final class OutcomeTable {
  private static final List<String> ROLES =
      List.of("set", "design", "scenario", "weight", "feasible");

  private record Key(String set, String design) {}

  private final Table table;
  private final int objectiveCount;
  private final List<Constraint> constraints;

  /** The objectives, then the further values that are constrained. */
  private final List<String> outputNames;

  private final int[] outputs;
  private final List<String> weightNames;
  private final int[] otherWeights;
  private final int set;
  private final int design;
  private final int scenario;
  private final int weight;
  private final int feasible;
  private final Map<String, Integer> scenarioIds = new LinkedHashMap<>();
  private final Map<Key, DesignRows> designs = new LinkedHashMap<>();
  private boolean firstRow = true;

  private OutcomeTable(
      Table table,
      List<Objective> objectives,
      List<String> weightNames,
      List<Constraint> constraints) {
    this.table = table;
    this.objectiveCount = objectives.size();
    this.constraints = constraints;
    outputNames =
        Stream.concat(
                objectives.stream().map(Objective::name),
                constraints.stream().map(Constraint::name))
            .distinct()
            .toList();
    outputs = outputNames.stream().mapToInt(table::require).toArray();
    this.weightNames = weightNames;
    otherWeights = weightNames.stream().mapToInt(table::require).toArray();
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
   * @param weightNames the columns that hold alternative weights
   */
  public static List<Objective> objectives(
      Table table, List<String> chosen, List<String> maximised, List<String> weightNames) {
    List<String> names =
        chosen.isEmpty()
            ? table.header().stream()
                .filter(name -> isDefaultObjective(name) && !Table.has(weightNames, List.of(name)))
                .toList()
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

  private static boolean isDefaultObjective(String column) {
    return !Table.isUnnamed(column) && !ROLES.contains(column.toLowerCase(Locale.ROOT));
  }

  /**
   * Reads the designs, each with its scenarios in the order in which the table first names them.
   *
   * @param constraints are applied wherever the table has their values
   */
  public static Designs read(
      Table table,
      List<Objective> objectives,
      List<String> weightNames,
      List<Constraint> constraints) {
    Map<Boolean, List<Constraint>> known =
        constraints.stream()
            .collect(Collectors.partitioningBy(each -> table.find(each.name()) >= 0));
    var reader =
        new OutcomeTable(table, objectives, weightNames, known.getOrDefault(true, List.of()));
    if (reader.feasible < 0) {
      known
          .getOrDefault(false, List.of())
          .forEach(
              each ->
                  table.note(
                      "it has no column '"
                          + each.name()
                          + "' or 'feasible', so that constraint is not checked"));
    }
    table.forEachRow(reader::add);
    Map<String, List<String>> names =
        reader.designs.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    Key::set,
                    LinkedHashMap::new,
                    Collectors.mapping(Key::design, Collectors.toList())));
    LookAlikes.note(table, "sets", names.keySet());
    names.values().forEach(inSet -> LookAlikes.note(table, "designs", inSet));
    return reader.drain();
  }

  /** Lets go of each design's rows as soon as they are outcomes, so a table is not held twice. */
  private Designs drain() {
    List<Designs.Entry> entries = new ArrayList<>();
    double[] first = null;
    boolean shareScenarios = true;
    for (var each = designs.entrySet().iterator(); each.hasNext(); each.remove()) {
      Map.Entry<Key, DesignRows> next = each.next();
      DesignRows rows = next.getValue();
      entries.add(
          new Designs.Entry(
              next.getKey().set(), next.getKey().design(), List.of(), rows.outcomes()));
      first = first == null ? rows.possibleScenarios : first;
      shareScenarios &= Arrays.equals(rows.possibleScenarios, first);
    }
    return new Designs(entries, shareScenarios);
  }

  /** A column that is chosen as an objective, such as a structure's weight, has no other role. */
  private int role(String name) {
    int column = table.find(name);
    return Arrays.stream(outputs).anyMatch(output -> output == column) ? -1 : column;
  }

  private void add(Row row) {
    designs
        .computeIfAbsent(
            new Key(set < 0 ? Designs.ONLY_SET : row.text(set), row.text(design)),
            key -> new DesignRows(key.design()))
        .add(row);
    firstRow = false;
    Designs.requireWithinLimit(designs.size());
  }

  private double weight(Row row, int column) {
    double value = row.number(column);
    if (value < 0) {
      throw new InvalidInputException(
          "the weight in '"
              + table.header().get(column)
              + "' must be 0 or more, but is "
              + Numbers.exact(value));
    }
    return value;
  }

  /** A fault in the very first row suggests a column of remarks, taken for an objective. */
  private double objective(Row row, int column) {
    try {
      return row.number(column);
    } catch (InvalidInputException e) {
      throw firstRow
          ? new InvalidInputException(
              e.getMessage() + ". If it is not an objective, name the others with --objectives", e)
          : e;
    }
  }

  private final class DesignRows {
    private final String name;

    /**
     * For each row of positive weight: its scenario's number, its weight, its objectives and its
     * other weights.
     */
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Each row's scenario number in the high half, and its line in the low half. */
    private final LongStream.Builder scenarios = LongStream.builder();

    private int count;
    private boolean allFeasible = true;
    private boolean missing;
    private double[] possibleScenarios = new double[0];

    DesignRows(String name) {
      this.name = name;
    }

    void add(Row row) {
      int id =
          scenario < 0
              ? count
              : scenarioIds.computeIfAbsent(row.text(scenario), key -> scenarioIds.size());
      count++;
      scenarios.add(((long) id << 32) | row.line());
      double mass = weight < 0 ? 1 : weight(row, weight);
      if (mass > 0) {
        values.add(id).add(mass);
        boolean rowIsFeasible = feasible < 0 || row.flag(feasible);
        for (int column : outputs) {
          boolean blank = !rowIsFeasible && row.isEmpty(column);
          missing |= blank;
          values.add(blank ? 0 : objective(row, column));
        }
        for (int column : otherWeights) {
          values.add(weight(row, column));
        }
        allFeasible &= rowIsFeasible;
      }
    }

    Outcomes outcomes() {
      requireDistinctScenarios();
      double[] flat = values.build().toArray();
      Check.that(flat.length > 0, "%s: every weight of the design '%s' is 0", table.name(), name);
      int width = 2 + outputs.length + otherWeights.length;
      long[] order =
          IntStream.range(0, flat.length / width)
              .mapToLong(row -> ((long) flat[row * width] << 32) | row)
              .sorted()
              .toArray();
      double[][] columns = new double[width][order.length];
      for (int i = 0; i < flat.length; i++) {
        columns[i % width][i / width] = flat[(int) order[i / width] * width + i % width];
      }
      possibleScenarios = columns[0];
      Probabilities probabilities = Probabilities.of(columns[1]);
      for (int i = 0; i < otherWeights.length; i++) {
        double[] weights = columns[2 + outputs.length + i];
        Check.that(
            Arrays.stream(weights).anyMatch(each -> each > 0),
            "%s: every weight in '%s' of the design '%s' is 0",
            table.name(),
            weightNames.get(i),
            name);
        probabilities = probabilities.withAlternative(weightNames.get(i), weights);
      }
      if (missing) {
        return Outcomes.missing(objectiveCount, probabilities);
      }
      Outcomes outcomes =
          Outcomes.ofColumns(Arrays.copyOfRange(columns, 2, 2 + objectiveCount), probabilities);
      List<double[]> limited =
          constraints.stream().map(each -> columns[2 + outputNames.indexOf(each.name())]).toList();
      return allFeasible
          ? outcomes.withViolations(Violations.of(constraints, limited, probabilities))
          : outcomes.asInfeasible();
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
