package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.experiments.yaml.Yaml;

/**
 * Opens what was stored in format 1. That format had no keys for the choices whose defaults have
 * changed since, so its saved studies gain them, and the settings of runs and journals leave them
 * out wherever they have the value that it implied.
 */
final class Format1 {
  private Format1() {}

  /**
   * A study's problems. Those that a folder of format 1 saved state the values that they were made
   * with.
   */
  static List<Yaml> problemsOf(Yaml study) {
    List<Yaml> problems = study.get("problems").items();
    boolean isOld = study.find("format").filter(format -> format.count() == 1).isPresent();
    return problems.stream().map(item -> isOld && isSaved(item) ? upgraded(item) : item).toList();
  }

  /**
   * A study that was written by hand may state a format too, but it does not fill in every default.
   */
  private static boolean isSaved(Yaml problem) {
    return problem.isMapping()
        && Stream.of("name", "retries", FailureKeys.ON_FAILURE, "scaling")
            .allMatch(key -> problem.find(key).isPresent());
  }

  private static Yaml upgraded(Yaml saved) {
    Yaml problem = withDefault(saved, ProblemReader.HOLD_BACK, "false");
    problem = withDefault(problem, PartKeys.TYPED_LABELS, "false");
    // The user's class may bring noise and a rule for failures of its own.
    boolean isClass = saved.find("class").isPresent();
    if (isClass) {
      problem = withDefault(problem, NoiseKeys.BOUNDS, "clamp");
    }
    if (isClass || saved.get(FailureKeys.ON_FAILURE).text().equals(FailureKeys.PENALISE)) {
      problem = withDefault(problem, FailureKeys.PENALTY, FailureKeys.REFERENCE);
    }
    Optional<Yaml> errors = saved.find(NoiseKeys.OUTPUT);
    if (errors.map(value -> !value.isMapping()).orElse(isClass)) {
      Yaml shared = saved.emptyMapping().with(NoiseKeys.SHARED, "true");
      problem =
          problem.with(
              NoiseKeys.OUTPUT,
              errors.map(value -> shared.with(NoiseKeys.DISTRIBUTION, value)).orElse(shared));
    }
    if (saved.find("noise").filter(Yaml::isMapping).isPresent()) {
      problem = problem.with("noise", withDefault(saved.get("noise"), NoiseKeys.LISTED, "false"));
    }
    if (saved.find("holdout").flatMap(value -> value.find("file")).isPresent()) {
      problem = problem.with("holdout", withDefault(saved.get("holdout"), "offset", "0"));
    }
    return problem;
  }

  private static Yaml withDefault(Yaml mapping, String key, String value) {
    return mapping.find(key).isPresent() ? mapping : mapping.with(key, value);
  }

  /**
   * A problem's saved keys, as its runs and its journal record them. Whatever format 1 could
   * express has the same text as it had there, so that stored work is still recognised.
   */
  static Map<String, Object> settingsOf(Map<String, Object> saved) {
    Map<String, Object> keys = new LinkedHashMap<>(saved);
    keys.remove(ProblemReader.HOLD_BACK, false);
    keys.remove(NoiseKeys.BOUNDS, "clamp");
    keys.remove(PartKeys.TYPED_LABELS);
    if (FailureKeys.WORST.equals(keys.remove(FailureKeys.PENALTY))) {
      keys.put(FailureKeys.ON_FAILURE, "penalise as the worst");
    }
    if (keys.get("noise") instanceof Map<?, ?> noise) {
      Map<?, ?> rest = new LinkedHashMap<>(noise);
      rest.remove(NoiseKeys.LISTED, false);
      keys.put("noise", rest);
    }
    if (keys.get(NoiseKeys.OUTPUT) instanceof Map<?, ?> errors
        && Objects.equals(errors.get(NoiseKeys.SHARED), true)) {
      keys.compute(NoiseKeys.OUTPUT, (key, value) -> errors.get(NoiseKeys.DISTRIBUTION));
    }
    List<List<Label>> labels =
        Stream.of("variables", "uncertain").flatMap(key -> labelsIn(keys.get(key))).toList();
    if (labels.stream().anyMatch(each -> !each.equals(Label.inferred(Label.texts(each))))) {
      keys.put(
          PartKeys.TYPED_LABELS,
          labels.stream().map(each -> each.stream().map(Label::json).toList()).toList());
    }
    return keys;
  }

  private static Stream<List<Label>> labelsIn(@Nullable Object items) {
    return items instanceof List<?> list
        ? list.stream()
            .flatMap(
                item ->
                    item instanceof Map<?, ?> keys && keys.get("values") instanceof List<?> values
                        ? Stream.of(values.stream().map(Label.class::cast).toList())
                        : Stream.empty())
        : Stream.empty();
  }
}
