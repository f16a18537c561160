package org.robustmo.experiments.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.SettingText;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyBudget;
import org.robustmo.experiments.study.StudyProblem;

/** One run of a study. */
public record RunId(StudyProblem problem, StudyAlgorithm algorithm, int seed) {
  /** Every run of the study: by problem, then algorithm, then seed. */
  public static List<RunId> allOf(Study study) {
    List<RunId> runs = new ArrayList<>();
    for (StudyProblem problem : study.problems()) {
      for (StudyAlgorithm algorithm : study.algorithms()) {
        IntStream.rangeClosed(1, study.seeds())
            .forEach(seed -> runs.add(new RunId(problem, algorithm, seed)));
      }
    }
    return runs;
  }

  /**
   * The same run, whose problem has the search scenarios of its seed. It is not one of the study's
   * keys for runs.
   */
  public RunId inOwnScenarios() {
    return new RunId(problem.forSeed(seed), algorithm, seed);
  }

  /** All that decides this run's result, as text by study key. */
  public Map<String, String> settings(Study study) {
    Map<String, Object> keys = problem.forSeed(seed).settings(algorithm);
    if (algorithm.imported().isPresent()) {
      keys.put("designs", algorithm.imported().get().digest(problem, seed));
      return text(keys);
    }
    keys.put("framework", study.framework());
    keys.putAll(algorithm.settings(problem.forSeed(seed)));
    StudyBudget budget = study.budget(problem, algorithm);
    keys.put("population", budget.population());
    keys.put(budget.key(), budget.amount());
    keys.put("scored", study.scoresAll() ? "all" : "final");
    keys.put("seed", seed);
    return text(keys);
  }

  private static Map<String, String> text(Map<String, Object> keys) {
    Map<String, String> text = new LinkedHashMap<>();
    keys.forEach((key, value) -> text.put(key, SettingText.of(value)));
    return text;
  }

  @Override
  public String toString() {
    return algorithm.label() + " on " + problem.name() + ", seed " + seed;
  }

  /** Its folder in a results folder. */
  public Path folderIn(Path root) {
    return ResultsLayout.folderOf(root, problem.name(), algorithm.label(), seed);
  }
}
