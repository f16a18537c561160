package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.layout.Format;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.value.Robustness;

/**
 * A comparison of algorithms, with every default filled in.
 *
 * @param robustness the yardsticks; the first is the headline
 * @param seeds the number of runs of each algorithm on each problem, seeded from 1
 * @param scoresAll whether a run is scored on every design that it tried, not on its final set
 */
public record Study(
    List<StudyProblem> problems,
    List<Robustness> robustness,
    FrameworkName framework,
    List<StudyAlgorithm> algorithms,
    StudyBudget budget,
    int seeds,
    List<Indicator> indicators,
    boolean scoresAll,
    Snapshots snapshots,
    Presentation presentation)
    implements AutoCloseable {

  /** The most seeds that a study may have. */
  public static final int MAX_SEEDS = 100_000;

  /** The same study under another framework. */
  public Study withFramework(FrameworkName other) {
    return new Study(
        problems,
        robustness,
        other,
        algorithms,
        budget,
        seeds,
        indicators,
        scoresAll,
        snapshots,
        presentation);
  }

  /** The same study, with each problem changed. */
  public Study withProblems(UnaryOperator<StudyProblem> change) {
    return new Study(
        problems.stream().map(change).toList(),
        robustness,
        framework,
        algorithms,
        budget,
        seeds,
        indicators,
        scoresAll,
        snapshots,
        presentation);
  }

  /**
   * The same study, in which the values of a sweep share one scale, so that scores can be compared
   * along it. A sweep over models, or over the scale itself, is left alone.
   */
  public Study withSharedScales() {
    Map<String, StudyProblem> firsts = new HashMap<>();
    return withProblems(
        problem -> {
          if (problem
              .swept()
              .filter(
                  swept ->
                      !ModelReader.SOURCES.contains(swept.key())
                          && !ScaleKeys.KEYS.contains(swept.key()))
              .isEmpty()) {
            return problem;
          }
          StudyProblem first = firsts.putIfAbsent(problem.baseName(), problem);
          return first == null ? problem : problem.onScaleOf(first);
        });
  }

  /** The same study with another number of seeds. */
  public Study withSeeds(int count) {
    Check.between("the number of seeds", count, 1, MAX_SEEDS);
    return new Study(
        problems,
        robustness,
        framework,
        algorithms,
        budget,
        count,
        indicators,
        scoresAll,
        snapshots,
        presentation);
  }

  /** The problem with this name or, without a name, the only one. */
  public StudyProblem problem(@Nullable String name) {
    List<String> names = problems.stream().map(StudyProblem::name).toList();
    if (name == null) {
      Check.that(
          problems.size() == 1,
          "the study has several problems. Choose one with --problem: %s",
          String.join(", ", names));
      return problems.get(0);
    }
    return problems.stream()
        .filter(problem -> problem.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Choices.unknown("problem", name, names));
  }

  /** What each run on the problem may spend, unless its algorithm has a population of its own. */
  public StudyBudget budget(StudyProblem problem) {
    return problem.budget().over(budget);
  }

  /** What a run of the algorithm on the problem may spend. */
  public StudyBudget budget(StudyProblem problem, StudyAlgorithm algorithm) {
    return algorithm.population().map(budget(problem)::withPopulation).orElse(budget(problem));
  }

  /** The files of which a results folder keeps a copy, by their paths below it. */
  public Map<String, Path> inputFiles() {
    Map<String, Path> files = new LinkedHashMap<>();
    problems.forEach(problem -> files.putAll(problem.inputFiles()));
    algorithms.forEach(algorithm -> files.putAll(algorithm.inputFiles()));
    return files;
  }

  /** The study as a file that {@link StudyReader} reads back. */
  public String toYaml() {
    return toYaml(Path::toString);
  }

  /** The same, with each entry of a class path named in this way. */
  public String toYaml(Function<Path, String> classpath) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(Format.KEY, Format.VERSION);
    keys.put(
        "problems",
        problems.stream().map(problem -> relocated(problem.keys(), classpath)).toList());
    keys.put("robustness", robustness.stream().map(Object::toString).toList());
    keys.put("framework", framework.toString());
    keys.put(
        "algorithms", algorithms.stream().map(each -> relocated(each.keys(), classpath)).toList());
    keys.put("population", budget.population());
    keys.put(budget.key(), budget.amount());
    keys.put("seeds", seeds);
    keys.put("indicators", indicators.stream().map(Object::toString).toList());
    keys.put("scored", scoresAll ? "all" : "final");
    snapshots.save(keys);
    presentation.save(keys);
    return Yaml.write(keys);
  }

  private static Map<String, Object> relocated(
      Map<String, Object> keys, Function<Path, String> classpath) {
    if (keys.get("classpath") instanceof List<?> entries) {
      keys.put(
          "classpath",
          entries.stream().map(entry -> classpath.apply(Path.of(entry.toString()))).toList());
    }
    return keys;
  }

  /** Ends the processes of its external simulators. */
  @Override
  public void close() {
    problems.forEach(StudyProblem::close);
  }

  /** The algorithm that the others are compared with, if the study names one. */
  public Optional<StudyAlgorithm> control() {
    return algorithms().stream()
        .filter(algorithm -> presentation().control().equals(Optional.of(algorithm.label())))
        .findFirst();
  }
}
