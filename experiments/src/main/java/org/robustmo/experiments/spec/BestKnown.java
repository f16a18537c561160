package org.robustmo.experiments.spec;

import static org.robustmo.experiments.spec.ProblemKeys.CONSTRAINTS;
import static org.robustmo.experiments.spec.ProblemKeys.LINEAR_CONSTRAINTS;
import static org.robustmo.experiments.spec.ProblemKeys.NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.OUTPUT_NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.UNCERTAIN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.key.Affects;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.value.Robustness;

/**
 * A problem's key {@code best}: the highest scores that can be reached in its search scenarios.
 *
 * @param values by indicator
 */
record BestKnown(Robustness robustness, Map<String, Double> values) {
  private static final BestKnown ROCKET_GRID =
      new BestKnown(StudyKeys.DEFAULT_ROBUSTNESS, Map.of("hv", 0.27559));

  static BestKnown read(Yaml value, Robustness headline) {
    return new BestKnown(
        headline, Codec.NUMBER.byName().reader().apply(value.allow(List.of("hv", "r2"))));
  }

  /** The rocket injector's figure, if the problem is that one, unchanged. */
  static Optional<BestKnown> ofBuiltIn(ProblemSpec problem) {
    UncertainProblem<?> rocket = BuiltIns.rocketInjector();
    UncertainProblem<?> model = problem.model();
    Set<String> keys = problem.settings().recorded(Affects.OUTCOMES).keySet();
    boolean isRocket =
        keys.contains("model")
            && model.name().equals(rocket.name())
            && Stream.of(NOISE, OUTPUT_NOISE, UNCERTAIN, CONSTRAINTS, LINEAR_CONSTRAINTS)
                .noneMatch(key -> keys.contains(key.name()))
            && model
                .sampling()
                .map(Sampling::toString)
                .equals(rocket.sampling().map(Sampling::toString))
            && Arrays.equals(problem.problem().scale().reference(), rocket.scale().reference());
    return isRocket ? Optional.of(ROCKET_GRID) : Optional.empty();
  }
}
