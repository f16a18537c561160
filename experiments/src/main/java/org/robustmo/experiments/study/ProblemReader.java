package org.robustmo.experiments.study;

import java.nio.file.InvalidPathException;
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
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/** Reads the items of a study's {@code problems}. */
final class ProblemReader {
  private static final List<String> KEYS =
      Stream.of(
              List.of("name"),
              ModelReader.SOURCES,
              ModelReader.OTHER_KEYS,
              List.of("scenarios", "holdout", "reference", "ideal", "targets", "scaling"))
          .flatMap(List::stream)
          .toList();

  /** Columns that the results put beside the variables and objectives. */
  private static final List<String> RESERVED =
      List.of("set", "algorithm", "seed", "design", "scenario", "feasible");

  private final Path folder;
  private final FrameworkProblems frameworks;
  private final Consumer<String> notes;

  /** Paths are relative to the folder. */
  ProblemReader(Path folder, FrameworkProblems frameworks, Consumer<String> notes) {
    this.frameworks = frameworks;
    this.folder = folder;
    this.notes = notes;
  }

  StudyProblem read(Yaml yaml) {
    yaml.allow(KEYS);
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", "");
    var reader = new ModelReader(yaml, keys);
    List<Path> classpath =
        yaml.find("classpath").map(Yaml::items).orElse(List.of()).stream()
            .map(item -> item.as(this::path))
            .toList();
    UncertainProblem<?> model = reader.read(classpath, frameworks);
    model.sampling().ifPresent(sampling -> keys.put("scenarios", SamplingKeys.write(sampling)));
    requireDistinctColumns(model);
    String name = yaml.find("name").map(Yaml::text).orElse(model.name());
    keys.put("name", name);

    UncertainProblem<?> problem = model;
    problem =
        change(
            problem,
            yaml,
            "scenarios",
            (p, value) -> p.withScenarios(sampling(value, "scenarios", keys)));
    problem = change(problem, yaml, "reference", (p, value) -> p.withReference(value.numbers()));
    problem = change(problem, yaml, "ideal", (p, value) -> p.withIdeal(value.numbers()));
    problem = change(problem, yaml, "scaling", (p, value) -> p.withScaling(value.flag()));

    if (!problem.needsPilot()) {
      yaml.find("ideal").orElse(yaml).at(problem::scale);
    }
    Optional<Scenarios> holdout =
        yaml.find("holdout")
            .map(
                value ->
                    value.at(
                        () ->
                            model
                                .uncertainty()
                                .draw(sampling(value, "holdout", keys).asHoldout())));
    if (model.uncertainty().names().isEmpty()) {
      notes.accept("nothing is uncertain in '" + name + "'. Add 'noise' or 'uncertain'");
    } else if (holdout.isPresent() && areSame(holdout.get(), problem.scenarios())) {
      notes.accept(
          "the holdout of '"
              + name
              + "' is the same as its search scenarios, so it cannot show overfitting");
    }
    Optional<double[][]> targets =
        yaml.find("targets").map(value -> value.at(() -> targets(value, model.objectives())));
    yaml.find("reference").ifPresent(value -> keys.put("reference", value.numbers()));
    return new StudyProblem(
        name,
        problem,
        reader.framework().orElse(null),
        holdout.orElse(null),
        targets.orElse(null),
        keys);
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

  private static Sampling sampling(Yaml value, String key, Map<String, Object> keys) {
    Sampling sampling = SamplingKeys.read(value);
    keys.put(key, SamplingKeys.write(sampling));
    return sampling;
  }

  private static boolean areSame(Scenarios a, Scenarios b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(n -> Arrays.equals(a.get(n), b.get(n)));
  }

  private double[][] targets(Yaml value, List<Objective> objectives) {
    if (value.isScalar()) {
      return PointTable.read(path(value.text()), objectives, notes);
    }
    double[][] points = value.items().stream().map(Yaml::numbers).toArray(double[][]::new);
    Check.that(
        points.length > 0
            && Arrays.stream(points).allMatch(point -> point.length == objectives.size()),
        "'targets' must be a file, or a list of points with %d values each",
        objectives.size());
    return points;
  }

  private Path path(String text) {
    try {
      return folder.resolve(text).normalize();
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + text + "' is not a valid path", e);
    }
  }
}
