package org.robustmo.experiments.spec;

import static org.robustmo.experiments.spec.ProblemKeys.BOUNDS;
import static org.robustmo.experiments.spec.ProblemKeys.HOLD_BACK;
import static org.robustmo.experiments.spec.ProblemKeys.ON_FAILURE;
import static org.robustmo.experiments.spec.ProblemKeys.ORDERED_NUMBERS;
import static org.robustmo.experiments.spec.ProblemKeys.OUTPUT_NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.PENALTY;
import static org.robustmo.experiments.spec.ProblemKeys.TYPED_LABELS;
import static org.robustmo.experiments.spec.ProblemKeys.UNCERTAIN;
import static org.robustmo.experiments.spec.ProblemKeys.VARIABLES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.problem.Noise;

/**
 * Opens what was stored in format 1. That format had no keys for the choices whose defaults have
 * changed since. So its saved studies gain them, and whatever it could express is recorded in the
 * same text as it had there, so that stored runs and journals are still recognised.
 */
final class Format1 {
  private Format1() {}

  /**
   * A study's problems. Those that a folder of format 1 saved state the values that they were made
   * with.
   */
  static List<Yaml> problemsOf(Yaml study) {
    boolean isOld = StudyKeys.FORMAT.in(study).equals(Optional.of(1));
    return study.get("problems").items().stream()
        .map(item -> isOld && isSaved(item) ? upgraded(item) : item)
        .toList();
  }

  /**
   * A study that was written by hand may state a format too, but it does not fill in every default.
   */
  static boolean isSaved(Yaml problem) {
    return problem.isMapping()
        && Stream.of("name", "retries", "on-failure", "scaling")
            .allMatch(key -> problem.find(key).isPresent());
  }

  private static Yaml upgraded(Yaml saved) {
    Yaml problem = withDefault(withDefault(saved, HOLD_BACK, "false"), TYPED_LABELS, "false");
    problem = withDefault(problem, ORDERED_NUMBERS, "false");
    if (saved.find("observations").isPresent()) {
      problem = withDefault(problem, ProblemKeys.WARP, "false");
    }
    // The user's class may bring noise and a rule for failures of its own.
    boolean isClass = saved.find("class").isPresent();
    if (isClass) {
      problem = withDefault(problem, BOUNDS, "clamp");
    }
    if (isClass || saved.get("on-failure").text().equals("penalise")) {
      problem = withDefault(problem, PENALTY, "reference");
    }
    Optional<Yaml> errors = saved.find("output-noise");
    if (errors.map(value -> !value.isMapping()).orElse(isClass)) {
      Yaml shared = withDefault(saved.emptyMapping(), NoiseReader.SHARED, "true");
      problem =
          problem.with(
              "output-noise",
              errors
                  .map(value -> shared.with(NoiseReader.DISTRIBUTION.name(), value))
                  .orElse(shared));
    }
    if (saved.find("noise").filter(Yaml::isMapping).isPresent()) {
      problem = problem.with("noise", withDefault(saved.get("noise"), NoiseReader.LISTED, "false"));
    }
    if (saved.find("holdout").flatMap(value -> value.find("file")).isPresent()) {
      problem =
          problem.with("holdout", withDefault(saved.get("holdout"), ScenarioReader.OFFSET, "0"));
    }
    return problem;
  }

  private static Yaml withDefault(Yaml mapping, Key<?> key, String value) {
    return mapping.find(key.name()).isPresent() ? mapping : mapping.with(key.name(), value);
  }

  static Optional<?> holdBack(Settings problem) {
    return problem.find(HOLD_BACK).filter(holdsBack -> holdsBack);
  }

  static Optional<?> warp(Settings problem) {
    return problem.find(ProblemKeys.WARP).filter(warps -> warps);
  }

  static Optional<?> listed(Settings noise) {
    return noise.find(NoiseReader.LISTED).filter(listed -> listed);
  }

  static Optional<?> bounds(Settings problem) {
    return problem
        .find(BOUNDS)
        .filter(rule -> rule != Noise.AtBounds.CLAMP)
        .map(NoiseReader.AT_BOUNDS.writer());
  }

  static Optional<?> outputNoise(Settings problem) {
    return problem
        .find(OUTPUT_NOISE)
        .<Object>flatMap(
            errors ->
                errors.get(NoiseReader.SHARED)
                    ? errors.find(NoiseReader.DISTRIBUTION)
                    : Optional.of(errors));
  }

  /**
   * A run that finishes is the same whether a failure would have stopped it or made a design
   * infeasible.
   */
  static Optional<?> onFailure(Settings problem) {
    return problem.find(PENALTY).equals(Optional.of("worst"))
        ? Optional.of("penalise as the worst")
        : problem.find(ON_FAILURE).filter(rule -> !List.of("stop", "infeasible").contains(rule));
  }

  /** Labels count by their types only where those are not the ones that format 1 inferred. */
  static Optional<?> typedLabels(Settings problem) {
    List<List<Label>> labels =
        Stream.of(VARIABLES, UNCERTAIN)
            .flatMap(key -> problem.find(key).orElse(List.of()).stream())
            .flatMap(item -> item.find(PartReader.VALUES).stream())
            .toList();
    return Optional.of(
            labels.stream().map(each -> each.stream().map(Label::json).toList()).toList())
        .filter(unused -> !labels.stream().allMatch(Label::areInferred));
  }
}
