package org.robustmo.experiments.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.Column;
import org.robustmo.internal.table.Row;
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
  private static final List<String> WEIGHTS =
      List.of(WEIGHT, "weights", "probability", "probabilities", "prob");
  private static final int FEWEST_COUNTING_ROWS = 10;

  final Table table;
  private final Notes notes;

  /** The columns that the user has given a role, and that therefore have no other. */
  private final List<String> claimed;

  final List<String> otherWeights;
  private final List<String> parameters;
  final SetColumns sets;

  // The positions of the columns with these roles. Each is −1 if the table lacks it.
  final int design;
  final int scenario;
  final int weight;

  /** Whether each row is a design. With parameters and no designs' names, all are one design's. */
  final boolean rowsAreDesigns;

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
    this.notes = table.notes();
    this.claimed = claimed;
    this.parameters = parameters;
    this.otherWeights = otherWeights;
    this.weightIsStated = weights != null;
    this.design = position("design");
    this.scenario = position("scenario");
    this.rowsAreDesigns = design < 0 && parameters.isEmpty();
    Check.that(
        !rowsAreDesigns || scenario < 0,
        "%s has scenarios, so it needs a 'design' column, but it has: %s",
        table.name(),
        Excerpt.of(table.header()));
    if (design < 0) {
      notes.assume(
          rowsAreDesigns
              ? "it has no columns 'design' and 'scenario', so each row is a design"
              : "it has parameters and no column 'design', so its rows are one design's scenarios");
    }
    ToIntFunction<String> unlessValue =
        role -> SetColumns.isOptional(role) && Table.has(values, role) ? -1 : position(role);
    this.sets = new SetColumns(table, unlessValue, design < 0 && !rowsAreDesigns);
    this.weight =
        weights == null
            ? inferWeights()
            : weights.equalsIgnoreCase(NO_WEIGHTS) ? -1 : table.require(weights);
    Check.that(
        weight < 0 || !Table.has(claimed, table.header().get(weight)),
        "'%s' cannot be both the weights and an objective",
        String.valueOf(weights));
  }

  /** Whether this header names the designs. */
  public static boolean namesDesigns(List<String> header) {
    return Table.has(header, "design");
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
        column -> columns.design < 0 && !column.isDescriptive() && !columns.isOfTrials(column),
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
    List<String> names = chosen.isEmpty() ? columns.inferObjectives() : columns.headings(chosen);
    Check.that(!names.isEmpty(), "%s has no column for an objective", table.name());
    Check.distinctNames(
        parameters.isEmpty() ? "objective" : "objective or parameter",
        Stream.concat(names.stream(), parameters.stream()).toList());
    for (String name : maximised) {
      if (!Table.has(names, name)) {
        throw Choices.unknown("objective to maximise", name, names);
      }
    }
    columns.objectives =
        names.stream().map(name -> new Objective(name, Table.has(maximised, name))).toList();
    return columns;
  }

  /** A lone 'weight' is taken on trust, and checked as the table is read. */
  private int inferWeights() {
    int plain = position(WEIGHT);
    Map<Integer, WeightEvidence> candidates = new LinkedHashMap<>();
    for (String name : WEIGHTS) {
      int column = name.equals(WEIGHT) || !Table.has(otherWeights, name) ? position(name) : -1;
      boolean possible = column >= 0 && !rowsAreDesigns;
      if (possible && (column == plain || table.column(column).resemblesNumbers())) {
        candidates.put(column, new WeightEvidence());
      }
    }
    if (candidates.keySet().stream().allMatch(column -> column == plain)) {
      return candidates.isEmpty() ? -1 : plain;
    }
    var keys = new RowKeys(this);
    table.preview(row -> addEvidence(row, keys, candidates));
    int chosen =
        candidates.entrySet().stream()
            .filter(each -> each.getValue().showsProbabilities())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(plain);
    candidates.forEach(
        (column, evidence) -> {
          String name = table.header().get(column);
          if (column != chosen) {
            notes.guess(
                evidence.addsUp() || evidence.showsProbabilities(),
                "'%s' is not taken as the scenarios' probabilities. If it is those, say --weights %s"
                    .formatted(name, name));
          } else if (chosen != plain) {
            notes.assume(
                "'%s' is the same for every design, so it is taken as the scenarios' probabilities. If it is an objective, say --weights none"
                    .formatted(name));
          }
        });
    return chosen;
  }

  private static void addEvidence(Row row, RowKeys keys, Map<Integer, WeightEvidence> byColumn) {
    int design = keys.design(row);
    int scenario = keys.scenario(row, design);
    byColumn.forEach(
        (column, each) -> each.add(design, scenario, row.isEmpty(column) ? 0 : row.share(column)));
  }

  private List<String> inferObjectives() {
    Check.that(
        table.states() < 0 || table.find("arm_name") < 0,
        "%s is a table of Ax's trials, which does not tell metrics from parameters. Name the objectives with --objectives",
        table.name());
    Set<Integer> taken = used(List.of()).boxed().collect(Collectors.toSet());
    Predicate<Column> isClaimed = column -> Table.has(claimed, column.name());
    Predicate<Column> isNoResult =
        isClaimed.negate().and(column -> column.isIdentifier() || isOfTrials(column));
    List<Column> free =
        table.columns().stream()
            .filter(column -> !taken.contains(column.position()) && !Table.isUnnamed(column.name()))
            .filter(isNoResult.negate())
            .toList();
    // The first rows may all be those of designs that could not be simulated.
    boolean anyNumbers = free.stream().anyMatch(Column::resemblesNumbers);
    Predicate<Column> couldBeResult =
        anyNumbers ? isClaimed.or(Column::resemblesNumbers) : column -> !column.isDescriptive();
    List<Column> numbers = free.stream().filter(couldBeResult).toList();
    List<Column> statistics = table.statisticsAmong(numbers, List.of(), Notes.NONE);
    List<Column> found =
        numbers.stream().filter(isClaimed.or(column -> !statistics.contains(column))).toList();
    boolean named = design >= 0;
    for (Column column : found) {
      String name = column.name();
      if (column.looksLikeIndex(FEWEST_COUNTING_ROWS)) {
        doubt(name, "looks like a date or an index");
      } else if (!table.hasHeader() && found.size() > 2 && column.looksLikeSetNumbers()) {
        doubt(name, "looks like the numbers of sets, which need a header that calls them 'set'");
      } else if (rowsAreDesigns && column.looksLikeWeights()) {
        doubt(name, "looks like the probabilities of scenarios, which need a 'design' column");
      }
    }
    List<String> names = found.stream().map(Column::name).toList();
    // Without scenarios' names, nothing else would show that rows of different things were pooled.
    boolean mayPool = scenario < 0 && (!named || table.column(design).repeats());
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
    if (objectivesAreInferred && !Table.has(claimed, objective)) {
      notes.warn(
          "'%s' is taken as an objective, but %s. Name the objectives with --objectives to settle it"
              .formatted(objective, sign));
    }
  }

  /** Warns if the column that was assumed to hold weights does not behave so. */
  void check(WeightEvidence evidence) {
    if (!weightIsStated && weight >= 0 && evidence.showsObjective()) {
      String name = table.header().get(weight);
      notes.warn(
          "'%s' is taken as the scenarios' probabilities, but differs between designs and so looks like an objective. Settle it with --weights none, or with --weights %s"
              .formatted(name, name));
    }
  }

  /** The columns that have a role, if these are the outputs. */
  private IntStream used(List<String> outputs) {
    IntStream keys =
        IntStream.of(design, scenario, weight, FailedColumn.in(table), position("feasible"));
    IntStream named =
        Stream.of(outputs, otherWeights, parameters).flatMap(List::stream).mapToInt(table::find);
    return IntStream.concat(IntStream.concat(keys, sets.used()), named);
  }

  /** The column of this name, or −1 if there is none or the user has given it another role. */
  int position(String role) {
    int column = Table.has(claimed, role) ? -1 : table.find(role);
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

  /** The outcomes, with these rows penalised as the study would have them. */
  Outcomes penalising(Outcomes outcomes, BitSet rows) {
    return penalty == null
        ? outcomes.penalising(rows, objectives)
        : outcomes.penalising(rows, penalty.get());
  }

  /** A line that names the column of weights, or none if there is no such column. */
  public List<String> assumption() {
    return weight < 0
        ? List.of()
        : List.of("Weights:    the column '" + table.header().get(weight) + "'");
  }

  /** The objectives, in order. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** The uncertain parameters, as the table's header has them. */
  public List<String> parameters() {
    return headings(parameters);
  }

  private List<String> headings(List<String> names) {
    return names.stream().map(name -> table.header().get(table.require(name))).toList();
  }
}
