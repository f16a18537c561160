package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.robustmo.internal.Check;
import org.robustmo.scenario.Sampling;

/** A {@link Sampling} as the value of {@code scenarios} or {@code holdout}. */
final class SamplingKeys {
  private static final List<String> METHODS = List.of("sobol", "lhs", "random", "grid");

  private SamplingKeys() {}

  static Sampling read(Yaml yaml) {
    yaml.allow(Stream.concat(METHODS.stream(), Stream.of("seed")).toList());
    List<String> given = METHODS.stream().filter(method -> yaml.find(method).isPresent()).toList();
    Check.that(
        given.size() == 1,
        "give exactly one of %s, as in {sobol: 128}",
        String.join(", ", METHODS));
    Sampling sampling = Sampling.named(given.get(0), yaml.get(given.get(0)).count());
    return yaml.find("seed")
        .map(seed -> sampling.withSeed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)))
        .orElse(sampling);
  }

  static Map<String, Object> write(Sampling sampling) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(sampling.method(), sampling.count());
    keys.put("seed", sampling.seed());
    return keys;
  }
}
