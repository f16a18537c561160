package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.internal.math.Seeds;
import org.robustmo.scenario.Probabilities;
import org.robustmo.scenario.Scenarios;

/** A short text that changes whenever the scenarios of a file do. It is stored with each run. */
final class ScenarioDigest {
  static final String WORDS = " from a file, with the digest ";

  private ScenarioDigest() {}

  static String of(Scenarios scenarios, List<String> weightNames) {
    Probabilities probabilities = scenarios.probabilities();
    long digest =
        Stream.of(
                IntStream.range(0, scenarios.size()).mapToObj(scenarios::get),
                Stream.of(
                    IntStream.range(0, scenarios.size()).mapToDouble(scenarios::number).toArray(),
                    probabilities.toArray()),
                weightNames.stream().map(probabilities::alternative))
            .flatMap(part -> part)
            .flatMapToDouble(Arrays::stream)
            .mapToLong(value -> Double.doubleToLongBits(value + 0.0))
            .reduce(0, Seeds::derive);
    return scenarios.size() + WORDS + Long.toHexString(digest);
  }
}
