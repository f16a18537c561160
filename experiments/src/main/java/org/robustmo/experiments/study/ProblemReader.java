package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.journal.ModelJournal;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.DecimalMark;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Notes;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Budget;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Evaluator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/** Reads the items of a study's {@code problems}. */
final class ProblemReader {
  static final String HOLD_BACK = "hold-back";

  static final List<String> KEYS =
      Stream.of(
              List.of("name", SweepKeys.KEY, Swept.KEY),
              ModelReader.SOURCES,
              ModelReader.OTHER_KEYS,
              CommandKeys.KEYS,
              DesignKeys.KEYS,
              ScaleKeys.KEYS,
              BudgetKeys.KEYS,
              FailureKeys.KEYS,
              List.of(HOLD_BACK, ModelIdentity.JOURNAL, ProblemFiles.DECIMAL_MARK),
              List.of("scenarios", "holdout", "targets", "best", RequirementKeys.KEY))
          .flatMap(List::stream)
          .toList();

  /** Columns that the results put beside the variables and objectives. */
  private static final List<String> RESERVED =
      List.of("set", "algorithm", "seed", "design", "scenario", "feasible");

  private final Path folder;
  private final Reading reading;
  private final Notes notes;
  private final boolean saved;

  private final List<String> ownWeights;
  private final List<String> weightNames;

  /**
   * Paths are relative to the folder.
   *
   * @param ownWeights the columns of other weights that the study uses
   * @param saved whether the study states its format, as those that results folders save do
   */
  ProblemReader(Path folder, List<String> ownWeights, Reading reading, boolean saved) {
    this.saved = saved;
    this.ownWeights = ownWeights;
    this.weightNames =
        Stream.concat(
                ownWeights.stream(),
                reading.moreWeights().stream()
                    .filter(name -> !Table.has(ownWeights, List.of(name))))
            .toList();
    this.reading = reading;
    this.folder = folder;
    this.notes = reading.notes();
  }

  /** The item's problem or, if it has a sweep, at most so many. */
  List<StudyProblem> read(Yaml item, Robustness headline, int most) {
    return item.allow(KEYS).find(SweepKeys.KEY).isEmpty()
        ? List.of(read(item, headline, Optional.empty()))
        : SweepKeys.of(item, most).stream()
            .map(each -> read(each.problem(), headline, Optional.of(each)))
            .toList();
  }

  private StudyProblem read(Yaml yaml, Robustness headline, Optional<SweepKeys.Variant> variant) {
    String suffix = variant.map(SweepKeys.Variant::suffix).orElse("");
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", "");
    Optional<DecimalMark> mark =
        yaml.find(ProblemFiles.DECIMAL_MARK).map(value -> value.as(DecimalMark::parse));
    mark.ifPresent(stated -> keys.put(ProblemFiles.DECIMAL_MARK, stated.toString()));
    var files = new ProblemFiles(folder, mark.orElse(null));
    Optional<ScenarioKeys> searchKeys = scenarioKeys(yaml, "scenarios", files);
    Optional<ScenarioKeys> holdoutKeys = scenarioKeys(yaml, "holdout", files);
    var reader = new ModelReader(yaml, suffix, keys, reading);
    UncertainProblem<?> model =
        reader.read(
            files,
            () ->
                searchKeys
                    .filter(ScenarioKeys::isFile)
                    .map(file -> file.parameters(ownWeights, notes))
                    .orElse(List.of()),
            () ->
                searchKeys
                    .filter(ScenarioKeys::isFile)
                    .map(ScenarioKeys::truthValues)
                    .orElse(Map.of()));
    model.sampling().ifPresent(sampling -> keys.put("scenarios", ScenarioKeys.write(sampling)));
    requireDistinctColumns(model);
    String base = yaml.find("name").map(Yaml::text).orElse(model.name());
    String name = base + suffix;
    keys.put("name", name);
    Optional<Swept> swept =
        variant
            .map(each -> new Swept(base, each.key(), each.label()))
            .or(() -> yaml.find(Swept.KEY).map(Swept::read));
    swept.ifPresent(each -> each.save(keys));

    FolderSettings.Item kept = reader.kept(model.name());
    Optional<SeededSampling> sampling =
        searchKeys
            .map(ScenarioKeys::drawn)
            .orElseGet(model::sampling)
            .map(
                method ->
                    SeededSampling.of(method, yaml, kept.quietUnless(holdoutKeys.isPresent())));
    UncertainProblem<?> problem =
        sampling.isPresent()
            ? yaml.find("scenarios")
                .orElse(yaml)
                .at(() -> model.withScenarios(sampling.get().first()))
            : searchKeys.<UncertainProblem<?>>map(file -> file.search(model, notes)).orElse(model);
    Scenarios search = problem.scenarios();
    Optional<Scenarios> holdout =
        holdoutKeys.map(
            each -> holdout(each, model, search, reader.sendsScenarioNumbers(), yaml, kept));
    Stream.of(searchKeys, holdoutKeys)
        .flatMap(Optional::stream)
        .forEach(each -> each.save(name, keys));
    sampling.ifPresent(each -> keys.put("scenarios", each.keys()));

    Evaluator<?> meter = Evaluator.of(withHoldBack(problem, yaml, kept, keys), Budget.UNLIMITED);
    problem = FailureKeys.apply(meter.problem(), yaml, kept, keys);
    Optional<ModelJournal> journal =
        ModelIdentity.journal(yaml, name, problem, reader, files, keys);
    problem = journal.isPresent() ? problem.withJournal(journal.get()) : problem;
    var scale = new ScaleKeys(yaml, problem, reader.isStock(), saved);
    problem = scale.model();

    if (model.uncertainty().names().isEmpty() && !reading.describesOnly()) {
      notes.warn("nothing is uncertain in '" + name + "'. Add 'noise' or 'uncertain'");
    } else if (holdout.isPresent() && ScenarioKeys.areSame(holdout.get(), problem.scenarios())) {
      notes.warn(
          "the holdout of '"
              + name
              + "' is the same as its search scenarios, so it cannot show overfitting");
    }
    if (!reading.describesOnly()) {
      warnOfTooFewScenarios(name, problem);
    }
    Optional<double[][]> targets =
        yaml.find("targets")
            .map(value -> value.at(() -> targets(value, model.objectives(), files)));

    var designs = new DesignKeys(yaml, problem, name, files, keys, reading);
    return new StudyProblem(
        name,
        scale,
        reader.framework().orElse(null),
        holdout.orElse(null),
        targets.orElse(null),
        new StudyProblem.Origin(
            keys,
            files.copies(),
            files.code(),
            reader.simulator(),
            BestKnown.read(yaml, headline, problem, keys),
            designs,
            journal,
            reader.table(),
            BudgetKeys.read(yaml),
            sampling,
            FailureKeys.retries(yaml),
            meter,
            swept,
            RequirementKeys.read(yaml, problem, keys)));
  }

  private static void requireDistinctColumns(UncertainProblem<?> model) {
    List<String> columns = new ArrayList<>(model.space().names());
    model.objectives().forEach(objective -> columns.add(objective.name()));
    for (String output :
        model.outputs().subList(model.objectives().size(), model.outputs().size())) {
      Check.that(
          !RESERVED.contains(output.toLowerCase(Locale.ROOT))
              || model.constraints().stream().map(Constraint::name).anyMatch(output::equals),
          "no output may be called '%s', since the results have a column of that name",
          output);
    }
    for (String column : Check.distinctNames("variable or objective", columns)) {
      Check.that(
          !RESERVED.contains(column.toLowerCase(Locale.ROOT)),
          "no variable or objective may be called '%s', since the results have a column of that name",
          column);
    }
  }

  private Optional<ScenarioKeys> scenarioKeys(Yaml yaml, String key, ProblemFiles files) {
    return yaml.find(key).map(value -> new ScenarioKeys(key, value, files, weightNames));
  }

  /**
   * A file's scenarios are numbered on from the search's, as drawn ones are, if the model is told.
   */
  private Scenarios holdout(
      ScenarioKeys source,
      UncertainProblem<?> model,
      Scenarios search,
      boolean sendsNumbers,
      Yaml yaml,
      FolderSettings.Item kept) {
    Scenarios read = source.holdout(model.uncertainty(), search, notes);
    if (!sendsNumbers || !source.isFileWithoutOffset()) {
      return read;
    }
    int offset =
        kept.value(
            yaml,
            value -> (int) value.whole(0, Integer.MAX_VALUE),
            ScenarioKeys.offsetFrom(search, read),
            "holdout",
            "offset");
    if (offset > 0) {
      notes.assume(
          "the simulator of '"
              + kept.name()
              + "' knows its holdout scenarios by their numbers plus "
              + offset
              + ", so that none has a search scenario's. 'offset: 0' keeps the file's numbers");
    }
    return source.renumbered(read, offset);
  }

  /**
   * The rows of a file are all the cases that there are, but errors that are drawn for them are a
   * sample.
   */
  private static UncertainProblem<?> withHoldBack(
      UncertainProblem<?> problem, Yaml yaml, FolderSettings.Item kept, Map<String, Object> keys) {
    if (problem.constraints().isEmpty()) {
      return problem;
    }
    boolean drawsNoise = problem.sampling().isEmpty() && problem.inputNoise().isPresent();
    boolean holdBack = kept.value(yaml, Yaml::flag, problem.holdsBack() || drawsNoise, HOLD_BACK);
    keys.put(HOLD_BACK, holdBack);
    return problem.withHoldBack(holdBack);
  }

  private double[][] targets(Yaml value, List<Objective> objectives, ProblemFiles files) {
    if (value.isScalar()) {
      return PointTable.read(files.table(value), objectives, notes);
    }
    double[][] points = value.items().stream().map(Yaml::numbers).toArray(double[][]::new);
    Check.that(
        points.length > 0
            && Arrays.stream(points).allMatch(point -> point.length == objectives.size()),
        "'targets' must be a file, or a list of points with %d values each",
        objectives.size());
    return points;
  }

  private void warnOfTooFewScenarios(String name, UncertainProblem<?> problem) {
    int count = problem.scenarios().size();
    problem.constraints().stream()
        .map(Constraint::holds)
        .filter(
            holds ->
                holds.scenariosNeeded() > count
                    && (problem.holdsBack() || !holds.equals(holds.stated())))
        .distinct()
        .forEach(
            holds ->
                notes.warn(
                    "'"
                        + name
                        + "' has "
                        + count
                        + " scenarios, but it takes "
                        + holds.scenariosNeeded()
                        + " to show "
                        + holds
                        + ". The search will require the constraint to hold in all of them"
                        + (problem.holdsBack() ? ", with a margin for the rest" : "")
                        + ". Test your design in a holdout of at least that many"));
  }
}
