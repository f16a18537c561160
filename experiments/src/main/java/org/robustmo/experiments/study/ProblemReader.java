package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.internal.table.Table;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/** Reads the items of a study's {@code problems}. */
final class ProblemReader {
  private static final List<String> KEYS =
      Stream.of(
              List.of("name"),
              ModelReader.SOURCES,
              ModelReader.OTHER_KEYS,
              CommandKeys.KEYS,
              SequentialKeys.KEYS,
              List.of("retries", "on-failure"),
              List.of("scenarios", "holdout", "reference", "ideal", "targets", "scaling", "best"))
          .flatMap(List::stream)
          .toList();

  /** Columns that the results put beside the variables and objectives. */
  private static final List<String> RESERVED =
      List.of("set", "algorithm", "seed", "design", "scenario", "feasible");

  private final Path folder;
  private final Reading reading;
  private final Consumer<String> notes;

  private final List<String> ownWeights;
  private final List<String> weightNames;

  /**
   * Paths are relative to the folder.
   *
   * @param ownWeights the columns of other weights that the study uses
   */
  ProblemReader(Path folder, List<String> ownWeights, Reading reading) {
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

  StudyProblem read(Yaml yaml, Robustness headline) {
    yaml.allow(KEYS);
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", "");
    var files = new ProblemFiles(folder);
    Optional<ScenarioKeys> searchKeys = scenarioKeys(yaml, "scenarios", files);
    Optional<ScenarioKeys> holdoutKeys = scenarioKeys(yaml, "holdout", files);
    var reader = new ModelReader(yaml, keys, reading);
    UncertainProblem<?> model =
        reader.read(
            files,
            () ->
                searchKeys
                    .filter(ScenarioKeys::isFile)
                    .map(file -> file.parameters(ownWeights))
                    .orElse(List.of()));
    model.sampling().ifPresent(sampling -> keys.put("scenarios", ScenarioKeys.write(sampling)));
    requireDistinctColumns(model);
    String name = yaml.find("name").map(Yaml::text).orElse(model.name());
    keys.put("name", name);

    UncertainProblem<?> problem =
        searchKeys.isEmpty() ? model : searchKeys.get().search(model, notes);
    Scenarios search = problem.scenarios();
    Optional<Scenarios> holdout =
        holdoutKeys.map(each -> each.holdout(model.uncertainty(), search, notes));
    Stream.of(searchKeys, holdoutKeys)
        .flatMap(Optional::stream)
        .forEach(each -> each.save(name, keys));
    problem = withRecovery(problem, yaml, keys);
    problem = change(problem, yaml, "reference", (p, value) -> p.withReference(value.numbers()));
    problem = change(problem, yaml, "ideal", (p, value) -> p.withIdeal(value.numbers()));
    problem = change(problem, yaml, "scaling", (p, value) -> p.withScaling(value.flag()));

    if (!problem.needsPilot()) {
      yaml.find("ideal").orElse(yaml).at(problem::scale);
    }
    if (model.uncertainty().names().isEmpty() && !reading.describesOnly()) {
      notes.accept("nothing is uncertain in '" + name + "'. Add 'noise' or 'uncertain'");
    } else if (holdout.isPresent() && areSame(holdout.get(), problem.scenarios())) {
      notes.accept(
          "the holdout of '"
              + name
              + "' is the same as its search scenarios, so it cannot show overfitting");
    }
    Optional<double[][]> targets =
        yaml.find("targets")
            .map(value -> value.at(() -> targets(value, model.objectives(), files)));
    yaml.find("reference").ifPresent(value -> keys.put("reference", value.numbers()));
    var sequential = new SequentialKeys(yaml, problem, name, files, keys, notes);
    return new StudyProblem(
        name,
        problem,
        reader.framework().orElse(null),
        holdout.orElse(null),
        targets.orElse(null),
        new StudyProblem.Origin(
            keys,
            files.copies(),
            files.code(),
            reader.simulator(),
            BestKnown.read(yaml, headline, problem, keys),
            sequential,
            reader.table()));
  }

  private static void requireDistinctColumns(UncertainProblem<?> model) {
    List<String> columns = new ArrayList<>(model.space().names());
    model.objectives().forEach(objective -> columns.add(objective.name()));
    for (String column : Check.distinctNames("variable or objective", columns)) {
      Check.that(
          !RESERVED.contains(column.toLowerCase(Locale.ROOT)),
          "no variable or objective may be called '%s', since the results have a column of that name",
          column);
    }
  }

  private static UncertainProblem<?> change(
      UncertainProblem<?> problem,
      Yaml yaml,
      String key,
      BiFunction<UncertainProblem<?>, Yaml, UncertainProblem<?>> change) {
    Optional<Yaml> value = yaml.find(key);
    return value.isEmpty() ? problem : value.get().at(() -> change.apply(problem, value.get()));
  }

  private Optional<ScenarioKeys> scenarioKeys(Yaml yaml, String key, ProblemFiles files) {
    return yaml.find(key).map(value -> new ScenarioKeys(key, value, files, weightNames));
  }

  private static UncertainProblem<?> withRecovery(
      UncertainProblem<?> problem, Yaml yaml, Map<String, Object> keys) {
    int retries = yaml.find("retries").map(value -> (int) value.whole(0, 100)).orElse(0);
    boolean infeasible =
        yaml.find("on-failure").map(value -> value.as(ProblemReader::isInfeasible)).orElse(false);
    keys.put("retries", retries);
    keys.put("on-failure", infeasible ? "infeasible" : "stop");
    return (infeasible ? problem.withFailuresAsInfeasible() : problem).withRetries(retries);
  }

  private static boolean isInfeasible(String onFailure) {
    return switch (onFailure.toLowerCase(Locale.ROOT)) {
      case "infeasible" -> true;
      case "stop" -> false;
      default ->
          throw Choices.unknown("value of 'on-failure'", onFailure, List.of("stop", "infeasible"));
    };
  }

  private static boolean areSame(Scenarios a, Scenarios b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(n -> Arrays.equals(a.get(n), b.get(n)));
  }

  private double[][] targets(Yaml value, List<Objective> objectives, ProblemFiles files) {
    if (value.isScalar()) {
      return PointTable.read(files.resolve(value.text()), objectives, notes);
    }
    double[][] points = value.items().stream().map(Yaml::numbers).toArray(double[][]::new);
    Check.that(
        points.length > 0
            && Arrays.stream(points).allMatch(point -> point.length == objectives.size()),
        "'targets' must be a file, or a list of points with %d values each",
        objectives.size());
    return points;
  }
}
