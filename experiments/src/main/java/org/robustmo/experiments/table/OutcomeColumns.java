package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.table.TextSource;
import org.robustmo.internal.table.Trials;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;

/** Which column of an outcome table has which role. What the user leaves open is inferred. */
public final class OutcomeColumns {
  /** The value of {@code --weights} for a table whose scenarios are equally likely. */
  private static final String NO_WEIGHTS = "none";

  private static final String WEIGHT = "weight";
  private static final List<String> KEYS = List.of("design", "scenario", "feasible");
  private static final List<String> WEIGHTS =
      List.of(WEIGHT, "weights", "probability", "probabilities", "prob");
  private static final int FEWEST_COUNTING_ROWS = 10;

  private final Table table;

  /** The columns that the user has given a role, and that therefore have no other. */
  private final List<String> claimed;

  private final List<String> otherWeights;
  private final List<String> parameters;
  private final SetColumns sets;

  /** Whether each row is a design. With parameters and no designs' names, all are one design's. */
  private final boolean rowsAreDesigns;

  private final int weight;
  private final boolean weightIsStated;
  private List<Objective> objectives = List.of();
  private boolean objectivesAreInferred;
  private @Nullable Supplier<double[]> penalty;

  private OutcomeColumns(
      Table whole,
      List<String> values,
      List<String> claimed,
      List<String> parameters,
      List<String> otherWeights,
      @Nullable String weights) {
    this.table = whole.withValues(values);
    this.claimed = claimed;
    this.parameters = parameters;
    this.otherWeights = otherWeights;
    this.weightIsStated = weights != null;
    this.rowsAreDesigns = position("design") < 0 && parameters.isEmpty();
    Check.that(
        !rowsAreDesigns || position("scenario") < 0,
        "%s has scenarios, so it needs a 'design' column, but it has: %s",
        table.name(),
        Excerpt.of(table.header()));
    if (position("design") < 0) {
      table
          .notes()
          .assume(
              rowsAreDesigns
                  ? "it has no columns 'design' and 'scenario', so each row is a design"
                  : "it has parameters and no column 'design', so its rows are one design's scenarios");
    }
    this.sets =
        new SetColumns(
            table,
            role ->
                SetColumns.isOptional(role) && Table.has(values, List.of(role))
                    ? -1
                    : position(role),
            position("design") < 0 && !rowsAreDesigns);
    this.weight =
        weights == null
            ? inferWeights()
            : weights.equalsIgnoreCase(NO_WEIGHTS) ? -1 : table.require(weights);
    Check.that(
        weight < 0 || !Table.has(claimed, List.of(table.header().get(weight))),
        "'%s' cannot be both the weights and an objective",
        String.valueOf(weights));
  }

  /** Whether this header names the designs. */
  public static boolean namesDesigns(List<String> header) {
    return Table.has(header, List.of("design"));
  }

  /** Opens a table of outcomes. One without a header has the objectives f1, f2 and so on. */
  public static Table open(TextSource source, Notes notes) {
    Table table = Table.of(source, OutcomeColumns::namesDesigns, 0, notes);
    table = table.header().size() > 2 ? table.withNumericHeader(Optional.empty()) : table;
    if (table.hasHeader()) {
      return table;
    }
    List<String> names = new ArrayList<>(table.header());
    int[] numbers = table.numberColumns();
    IntStream.range(0, numbers.length).forEach(m -> names.set(numbers[m], "f" + (m + 1)));
    table.notes().assume("it has no header, so its columns of numbers are called f1, f2 and so on");
    return table.withNames(names);
  }

  /**
   * The columns of a table whose objectives a study supplies.
   *
   * @param otherWeights the columns that hold alternative weights
   * @param weights the column of weights or "none", if the user has said
   */
  public static OutcomeColumns of(
      Table table,
      UncertainProblem<?> problem,
      List<String> parameters,
      List<String> otherWeights,
      @Nullable String weights) {
    List<String> outputs = problem.outputs();
    List<String> known =
        Stream.of(outputs, problem.space().names(), problem.uncertainty().names(), parameters)
            .flatMap(List::stream)
            .toList();
    var columns = new OutcomeColumns(table, known, outputs, parameters, otherWeights, weights);
    columns.objectives = problem.objectives();
    if (problem.onFailure() == OnFailure.REFERENCE) {
      columns.penalty = () -> problem.scale().reference();
    }
    columns.table.noteUnused(
        columns.used(known),
        column ->
            columns.position("design") < 0
                && !column.isDescriptive()
                && !columns.isOfTrials(column),
        "");
    return columns;
  }

  /**
   * The columns of a table that stands alone.
   *
   * @param chosen the objectives' names; if empty, every column of numbers that has no other role
   * @param maximised the names of those that are maximised
   */
  public static OutcomeColumns of(
      Table table,
      List<String> chosen,
      List<String> maximised,
      List<String> parameters,
      List<String> otherWeights,
      @Nullable String weights) {
    List<String> claimed = Stream.of(chosen, maximised, parameters).flatMap(List::stream).toList();
    var columns = new OutcomeColumns(table, claimed, claimed, parameters, otherWeights, weights);
    columns.objectivesAreInferred = chosen.isEmpty();
    List<String> names =
        chosen.isEmpty()
            ? columns.inferObjectives()
            : chosen.stream().map(columns::heading).toList();
    Check.that(!names.isEmpty(), "%s has no column for an objective", table.name());
    Check.distinctNames(
        parameters.isEmpty() ? "objective" : "objective or parameter",
        Stream.concat(names.stream(), parameters.stream()).toList());
    for (String name : maximised) {
      if (!Table.has(names, List.of(name))) {
        throw Choices.unknown("objective to maximise", name, names);
      }
    }
    columns.objectives =
        names.stream()
            .map(name -> new Objective(name, Table.has(maximised, List.of(name))))
            .toList();
    return columns;
  }

  /** A lone 'weight' is taken on trust, and checked as the table is read. */
  private int inferWeights() {
    List<Integer> candidates =
        WEIGHTS.stream()
            .filter(name -> name.equals(WEIGHT) || !Table.has(otherWeights, List.of(name)))
            .map(this::position)
            .filter(column -> column >= 0 && !rowsAreDesigns)
            .filter(
                column ->
                    column == position(WEIGHT) || table.columns().get(column).resemblesNumbers())
            .toList();
    if (candidates.stream().allMatch(column -> column == position(WEIGHT))) {
      return candidates.isEmpty() ? -1 : position(WEIGHT);
    }
    List<WeightEvidence> evidence = evidence(candidates);
    int chosen =
        IntStream.range(0, candidates.size())
            .filter(i -> evidence.get(i).showsProbabilities())
            .map(candidates::get)
            .findFirst()
            .orElse(position(WEIGHT));
    for (int i = 0; i < candidates.size(); i++) {
      String name = table.header().get(candidates.get(i));
      if (candidates.get(i) != chosen) {
        table
            .notes()
            .guess(
                evidence.get(i).addsUp() || evidence.get(i).showsProbabilities(),
                "'"
                    + name
                    + "' is not taken as the scenarios' probabilities. If it is those, say --weights "
                    + name);
      } else if (chosen != position(WEIGHT)) {
        table
            .notes()
            .assume(
                "'"
                    + name
                    + "' is the same for every design, so it is taken as the scenarios' probabilities. If it is an objective, say --weights none");
      }
    }
    return chosen;
  }

  private List<WeightEvidence> evidence(List<Integer> candidates) {
    List<WeightEvidence> evidence =
        candidates.stream().map(unused -> new WeightEvidence()).toList();
    RowKeys keys = keys();
    table.preview(
        row -> {
          int design = keys.design(row);
          int scenario = keys.scenario(row, design);
          for (int i = 0; i < candidates.size(); i++) {
            evidence
                .get(i)
                .add(
                    design,
                    scenario,
                    row.isEmpty(candidates.get(i)) ? 0 : row.share(candidates.get(i)));
          }
        });
    return evidence;
  }

  private List<String> inferObjectives() {
    Check.that(
        table.states() < 0 || table.find("arm_name") < 0,
        "%s is a table of Ax's trials, which does not tell metrics from parameters. Name the objectives with --objectives",
        table.name());
    Set<Integer> taken = used(List.of()).boxed().collect(Collectors.toSet());
    Predicate<Column> isClaimed = column -> Table.has(claimed, List.of(column.name()));
    Predicate<Column> isNoResult =
        isClaimed.negate().and(column -> column.isIdentifier() || isOfTrials(column));
    List<Column> free =
        table.columns().stream()
            .filter(column -> !taken.contains(column.position()) && !Table.isUnnamed(column.name()))
            .filter(isNoResult.negate())
            .toList();
    // The first rows may all be those of designs that could not be simulated.
    boolean anyNumbers = free.stream().anyMatch(Column::resemblesNumbers);
    List<Column> numbers =
        free.stream()
            .filter(
                column ->
                    anyNumbers
                        ? column.resemblesNumbers() || isClaimed.test(column)
                        : !column.isDescriptive())
            .toList();
    List<Column> statistics = table.statisticsAmong(numbers, List.of(), Notes.NONE);
    List<Column> found =
        numbers.stream().filter(isClaimed.or(column -> !statistics.contains(column))).toList();
    boolean named = position("design") >= 0;
    for (Column column : found) {
      if (column.looksLikeIndex(FEWEST_COUNTING_ROWS)) {
        doubt(column.name(), "looks like a date or an index");
      } else if (!table.hasHeader() && found.size() > 2 && column.looksLikeSetNumbers()) {
        doubt(
            column.name(),
            "looks like the numbers of sets, which need a header that calls them 'set'");
      } else if (rowsAreDesigns && column.looksLikeWeights()) {
        doubt(
            column.name(),
            "looks like the probabilities of scenarios, which need a 'design' column");
      }
    }
    List<String> names = found.stream().map(Column::name).toList();
    // Without scenarios' names, nothing else would show that rows of different things were pooled.
    boolean mayPool =
        position("scenario") < 0 && (!named || table.columns().get(position("design")).repeats());
    table.noteUnused(
        used(names),
        column ->
            !(column.isDescriptive() || isNoResult.test(column) || statistics.contains(column))
                || (mayPool
                    && column.holdsText()
                    && (named ? column.couldNameSets() : column.repeats() && !isOfTrials(column))),
        named
            ? ". If one of them groups the designs, call it 'set'. Name the objectives with --objectives to settle it"
            : ". If one of them names the designs, call it 'design'");
    return names;
  }

  /** Whether it is one in which a table of trials records something other than results. */
  private boolean isOfTrials(Column column) {
    return Trials.isNoObjective(column.name())
        || (table.states() >= 0 && Trials.isBookkeeping(column));
  }

  /** Warns that a column is taken as an objective, if that was a guess. */
  void doubt(String objective, String sign) {
    if (objectivesAreInferred && !Table.has(claimed, List.of(objective))) {
      table
          .notes()
          .warn(
              "'"
                  + objective
                  + "' is taken as an objective, but "
                  + sign
                  + ". Name the objectives with --objectives to settle it");
    }
  }

  /** Warns if the column that was assumed to hold weights does not behave so. */
  void check(WeightEvidence evidence) {
    if (!weightIsStated && weight >= 0 && evidence.showsObjective()) {
      String name = table.header().get(weight);
      table
          .notes()
          .warn(
              "'"
                  + name
                  + "' is taken as the scenarios' probabilities, but differs between designs and so looks like an objective. "
                  + "Settle it with --weights none, or with --weights "
                  + name);
    }
  }

  /** The columns that have a role, if these are the outputs. */
  private IntStream used(List<String> outputs) {
    return IntStream.concat(
        IntStream.concat(
            KEYS.stream().mapToInt(this::position),
            IntStream.concat(sets.used(), IntStream.of(weight, FailedColumn.in(table)))),
        Stream.of(outputs, otherWeights, parameters).flatMap(List::stream).mapToInt(table::find));
  }

  /** The column of this name, or −1 if there is none or the user has given it another role. */
  int position(String role) {
    int column = Table.has(claimed, List.of(role)) ? -1 : table.find(role);
    return column >= 0
        ? column
        : switch (role) {
          // The EMA Workbench and Ax have their own words.
          case "design" ->
              position("scenario") >= 0 || !parameters.isEmpty() ? position("policy") : -1;
          case "feasible" -> position("is_feasible");
          default -> -1;
        };
  }

  /** Once the rows are read, warns of gaps between them if nothing else tells designs apart. */
  void warnOfGaps() {
    if (rowsAreDesigns) {
      sets.warnOfGaps();
    }
  }

  /** The outcomes, with these rows penalised as the study would have them. */
  Outcomes penalising(Outcomes outcomes, BitSet rows) {
    return penalty == null
        ? outcomes.penalising(rows, objectives)
        : outcomes.penalising(rows, penalty.get());
  }

  RowKeys keys() {
    return new RowKeys(sets, position("design"), position("scenario"), rowsAreDesigns);
  }

  Table table() {
    return table;
  }

  /** The column of weights, or −1. */
  int weight() {
    return weight;
  }

  /** A line that names the column of weights, or none if there is no such column. */
  public List<String> assumption() {
    return weight < 0
        ? List.of()
        : List.of("Weights:    the column '" + table.header().get(weight) + "'");
  }

  List<String> otherWeights() {
    return otherWeights;
  }

  /** The objectives, in order. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** The uncertain parameters, as the table's header has them. */
  public List<String> parameters() {
    return parameters.stream().map(this::heading).toList();
  }

  private String heading(String name) {
    return table.header().get(table.require(name));
  }
}
