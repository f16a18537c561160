package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.value.Robustness;

/**
 * A problem's key {@code best}: the highest scores that can be reached in its search scenarios.
 *
 * @param values by indicator
 */
record BestKnown(Robustness robustness, Map<String, Double> values) {
  private static final List<String> INDICATORS = List.of("hv", "r2");
  private static final double ROCKET_GRID = 0.27559;

  /** Reads the key, or gives the rocket injector's figure if the problem is that one, unchanged. */
  static Optional<BestKnown> read(
      Yaml problem, Robustness headline, UncertainProblem<?> model, Map<String, Object> keys) {
    Optional<Yaml> stated = problem.find("best");
    if (stated.isEmpty()) {
      return Optional.of(new BestKnown(StudyReader.DEFAULT_ROBUSTNESS, Map.of("hv", ROCKET_GRID)))
          .filter(unused -> isPlainRocket(model, keys));
    }
    Map<String, Double> values = new LinkedHashMap<>();
    stated
        .get()
        .allow(INDICATORS)
        .entries()
        .forEach((key, value) -> values.put(key, value.number()));
    keys.put("best", values);
    return Optional.of(new BestKnown(headline, values));
  }

  private static boolean isPlainRocket(UncertainProblem<?> model, Map<String, Object> keys) {
    UncertainProblem<?> rocket = BuiltIns.rocketInjector();
    return keys.containsKey("model")
        && model.name().equals(rocket.name())
        && List.of("noise", NoiseKeys.OUTPUT, "uncertain", "constraints", "linear-constraints")
            .stream()
            .noneMatch(keys::containsKey)
        && model
            .sampling()
            .map(ScenarioKeys::write)
            .equals(rocket.sampling().map(ScenarioKeys::write))
        && Arrays.equals(model.scale().reference(), rocket.scale().reference());
  }
}
