package org.robustmo.experiments.spec;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.yaml.Yaml;

/**
 * What has been found by asking a model the same thing again.
 *
 * @param randomness how two responses of a random model differed. It is empty for any other
 * @param tolerance the relative difference that is only the model's own numerical error
 * @param scratchFile a file that each of its processes overwrites, or an empty text
 */
public record Repeatability(String randomness, double tolerance, String scratchFile)
    implements Serializable {
  /** That of a model which repeats itself but for rounding. */
  public static final Repeatability EXACT = new Repeatability("", 1e-9, "");

  /** Whether the model gives other responses each time. */
  public boolean isRandom() {
    return !randomness.isEmpty();
  }

  /** The same, for a model that has shown this difference. */
  public Repeatability withRandomness(String difference) {
    return new Repeatability(difference, tolerance, scratchFile);
  }

  /** What the file holds, if it is sound. */
  public static Optional<Repeatability> in(Path file) {
    try {
      Yaml keys = Yaml.read(file);
      Function<String, String> text = key -> keys.find(key).map(Yaml::text).orElse("");
      return Optional.of(
          new Repeatability(
              text.apply("random"), keys.get("tolerance").number(), text.apply("overwrites")));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** The text that {@link #in} reads. */
  public String toYaml() {
    Map<String, Object> keys =
        new TreeMap<>(
            Map.of("random", randomness, "tolerance", tolerance, "overwrites", scratchFile));
    keys.values().removeIf(""::equals);
    return Yaml.write(keys);
  }
}
