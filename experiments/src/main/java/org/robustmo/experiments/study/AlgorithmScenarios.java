package org.robustmo.experiments.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/** The scenarios that one algorithm searches in, in place of each problem's own. */
final class AlgorithmScenarios {
  static final String KEY = "scenarios";

  private final Optional<SeededSampling> sampling;
  private final Map<String, Object> keys = new LinkedHashMap<>();

  /** By the problem's name. Their scales are not used. */
  private final Map<String, UncertainProblem<?>> problems = new HashMap<>();

  /** By the problem's name. Every run's settings ask for one. */
  private final Map<String, String> digests = new ConcurrentHashMap<>();

  AlgorithmScenarios(
      ScenarioKeys source, Yaml item, String label, List<StudyProblem> all, Reading reading) {
    Notes notes = reading.notes();
    FolderSettings.Item kept =
        reading
            .kept()
            .algorithm(label, notes)
            .quietUnless(all.stream().anyMatch(problem -> problem.holdout().isPresent()));
    sampling = source.drawn().map(method -> SeededSampling.of(method, item, kept));
    all.forEach(problem -> problems.put(problem.name(), source.search(problem.model(), notes)));
    source.save("algorithm " + label, keys);
    sampling.ifPresent(each -> keys.put(KEY, each.keys()));
  }

  private UncertainProblem<?> of(StudyProblem problem) {
    return Objects.requireNonNull(problems.get(problem.name()));
  }

  Scenarios scenarios(StudyProblem problem) {
    return of(problem).scenarios();
  }

  /** The problem in these scenarios, on the scale on which it is scored. */
  UncertainProblem<?> searched(StudyProblem problem) {
    UncertainProblem<?> drawn =
        sampling
            .<UncertainProblem<?>>map(each -> of(problem).withScenarios(samplingFor(each, problem)))
            .orElseGet(() -> of(problem));
    return drawn.withScale(problem.problem().scale());
  }

  /**
   * A holdout's numbers follow those of the problem's own scenarios, which may be fewer than these.
   */
  private Sampling samplingFor(SeededSampling seeded, StudyProblem problem) {
    Sampling own = seeded.of(problem.draw());
    return seeded.seed().isEmpty()
            && problem.holdout().isPresent()
            && scenarios(problem).size() > problem.model().scenarios().size()
        ? SeededSampling.apart(own)
        : own;
  }

  void save(Map<String, Object> to) {
    to.putAll(keys);
  }

  /** How they stand among a run's settings. A file counts by its values. */
  Object setting(StudyProblem problem, List<String> weightNames) {
    return sampling.isEmpty()
        ? digests.computeIfAbsent(
            problem.name(), unused -> ScenarioDigest.of(scenarios(problem), weightNames))
        : ScenarioKeys.write(sampling.get().of(problem.draw()));
  }
}
