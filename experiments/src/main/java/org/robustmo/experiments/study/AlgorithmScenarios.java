package org.robustmo.experiments.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;

/** The scenarios that one algorithm searches in, in place of each problem's own. */
final class AlgorithmScenarios {
  static final String KEY = "scenarios";

  private final boolean isFile;
  private final Map<String, Object> keys = new LinkedHashMap<>();

  /** By the problem's name. Their scales are not used. */
  private final Map<String, UncertainProblem<?>> problems = new HashMap<>();

  /** By the problem's name. Every run's settings ask for one. */
  private final Map<String, String> digests = new ConcurrentHashMap<>();

  AlgorithmScenarios(ScenarioKeys source, String label, List<StudyProblem> all, Notes notes) {
    isFile = source.isFile();
    all.forEach(problem -> problems.put(problem.name(), source.search(problem.model(), notes)));
    source.save("algorithm " + label, keys);
  }

  private UncertainProblem<?> of(StudyProblem problem) {
    return Objects.requireNonNull(problems.get(problem.name()));
  }

  Scenarios scenarios(StudyProblem problem) {
    return of(problem).scenarios();
  }

  /** The problem in these scenarios, on the scale on which it is scored. */
  UncertainProblem<?> searched(StudyProblem problem) {
    return of(problem).withScale(problem.problem().scale());
  }

  void save(Map<String, Object> to) {
    to.putAll(keys);
  }

  /** How they stand among a run's settings. A file counts by its values. */
  Object setting(StudyProblem problem, List<String> weightNames) {
    return isFile
        ? digests.computeIfAbsent(
            problem.name(), unused -> ScenarioDigest.of(scenarios(problem), weightNames))
        : Objects.requireNonNull(keys.get(KEY));
  }
}
