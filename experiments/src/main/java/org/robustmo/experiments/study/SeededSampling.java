package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.math.Seeds;
import org.robustmo.scenario.Sampling;

/**
 * How search scenarios are drawn. With a holdout to compare runs in, each seed of a study has a
 * draw of its own, so that its tests cover the luck of the draw too.
 *
 * @param seed the one draw of all runs, if that is stated
 */
record SeededSampling(Sampling method, Optional<Long> seed) {
  /** The numbers of later draws start in a range that is clear of a holdout's. */
  private static final int LEAST_NUMBER = 1 << 29;

  /**
   * Reads the seed of an item's {@code scenarios}.
   *
   * @param method has a seed other than 1 if the model states one
   */
  static SeededSampling of(Sampling method, Yaml item, FolderSettings.Item kept) {
    return new SeededSampling(
        method,
        kept.quietUnless(method.isRandom())
            .value(
                item,
                value -> Optional.of(value.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                Optional.of(method.seed()).filter(own -> own != 1 || !method.isRandom()),
                "scenarios",
                "seed"));
  }

  /** That of the study's first seed. */
  Sampling first() {
    return method.withSeed(seed.orElse(1L));
  }

  /** That of this seed, if all do not share one draw. The first keeps its numbers. */
  Sampling of(int run) {
    return seed.isPresent() || run == 1 ? first() : apart(method.withSeed(run));
  }

  /**
   * The same scenarios under numbers that no other draw has, so that a seeded simulator has other
   * luck.
   */
  static Sampling apart(Sampling sampling) {
    return sampling.numberedFrom(
        LEAST_NUMBER + Math.floorMod(Seeds.derive(sampling.seed(), 0), LEAST_NUMBER / 2));
  }

  /** The value of its key in a saved study. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>(ScenarioKeys.write(first()));
    if (seed.isEmpty()) {
      keys.remove("seed");
    }
    return keys;
  }
}
