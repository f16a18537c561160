package org.robustmo.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/**
 * Where a problem's search scenarios come from.
 *
 * @param sampling how they are drawn; null if they were given
 * @param holdBack whether a search holds back from its constraints; null unless the user has said
 */
record ScenarioChoice(
    Supplier<Scenarios> scenarios, @Nullable Sampling sampling, @Nullable Boolean holdBack) {
  private static final Sampling DEFAULT_SAMPLING = Sampling.sobol(128);

  static ScenarioChoice byDefault(Definition<?> definition) {
    return drawn(definition, DEFAULT_SAMPLING, null);
  }

  /** The default ones are drawn only if they are used, since some problems cannot be drawn from. */
  @SuppressWarnings("ReferenceEquality") // An equal sampling that the user chose is tried at once.
  static ScenarioChoice drawn(
      Definition<?> definition, Sampling sampling, @Nullable Boolean holdBack) {
    var scenarios = new Lazy<>(() -> definition.uncertainty().draw(sampling));
    if (sampling != DEFAULT_SAMPLING) {
      definition.requireFit(scenarios.get());
    }
    return new ScenarioChoice(scenarios, sampling, holdBack);
  }

  /** Draws in the same way for other uncertain parameters. */
  ScenarioChoice redrawn(Definition<?> changed) {
    if (sampling == null) {
      throw new InvalidInputException(
          "the scenarios are given as values, so the uncertain parameters must be changed before them");
    }
    return drawn(changed, sampling, holdBack);
  }

  boolean holdsBack() {
    return holdBack != null ? holdBack : sampling != null && sampling.isRandom();
  }
}
