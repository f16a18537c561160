package org.robustmo.problem;

import java.util.List;
import java.util.Optional;

/**
 * The choices that say how a model meets its uncertainty.
 *
 * @param atBounds the rule for a value beyond its variable's bounds, unless the noise states one
 * @param holdBack whether a search holds back from its constraints, if the user has said
 * @param sampled whether its search scenarios are a random sample
 * @param independentErrors the parameters that each design draws for itself
 */
record Traits(
    Noise.AtBounds atBounds,
    Optional<Boolean> holdBack,
    boolean sampled,
    List<String> independentErrors) {
  static Traits of(Noise.AtBounds atBounds) {
    return new Traits(atBounds, Optional.empty(), false, List.of());
  }

  Traits withAtBounds(Noise.AtBounds rule) {
    return new Traits(rule, holdBack, sampled, independentErrors);
  }

  Traits withHoldBack(boolean wanted) {
    return new Traits(atBounds, Optional.of(wanted), sampled, independentErrors);
  }

  Traits withSampled(boolean areSampled) {
    return new Traits(atBounds, holdBack, areSampled, independentErrors);
  }

  Traits withIndependentErrors(List<String> parameters) {
    return new Traits(atBounds, holdBack, sampled, parameters);
  }

  boolean holdsBack() {
    return holdBack.orElse(sampled);
  }
}
