package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.robustmo.InvalidInputException;
import org.robustmo.internal.Check;
import org.robustmo.problem.Noise;
import org.robustmo.scenario.Distribution;

/**
 * The values of {@code noise} and {@code output-noise}: one distribution, or a list of them. The
 * first may also be a mapping with further choices.
 */
final class NoiseKeys {
  static final String OUTPUT = "output-noise";
  private static final String RANGE = "range";

  private NoiseKeys() {}

  /** Reads the noise, and puts it in {@code keys} in its longest form. */
  static Noise read(Yaml yaml, Map<String, Object> keys) {
    boolean isLong = yaml.isMapping();
    Function<String, Optional<Yaml>> option =
        key ->
            isLong
                ? yaml.allow(List.of("distribution", "covariance", "relative", "bounds")).find(key)
                : Optional.empty();
    Optional<Yaml> terms = isLong ? option.apply("distribution") : Optional.of(yaml);
    Optional<Yaml> covariance = option.apply("covariance");
    Check.that(
        terms.isPresent() != covariance.isPresent(),
        "'noise' needs exactly one of 'distribution' and 'covariance'");
    Map<String, Object> filled = new LinkedHashMap<>();
    Noise noise;
    if (terms.isPresent()) {
      List<Distribution> distributions = terms.get().terms(Distribution::parse);
      noise = Noise.of(distributions.toArray(Distribution[]::new));
      filled.put("distribution", distributions.stream().map(Object::toString).toList());
    } else {
      double[][] matrix =
          covariance.get().items().stream().map(Yaml::numbers).toArray(double[][]::new);
      noise = Noise.correlated(matrix);
      filled.put("covariance", StudyProblem.lists(matrix));
    }
    Object relative = option.apply("relative").map(NoiseKeys::relative).orElse(false);
    Noise.AtBounds rule =
        option
            .apply("bounds")
            .map(value -> value.as(Noise.AtBounds::parse))
            .orElse(Noise.AtBounds.CLAMP);
    filled.put("relative", relative);
    filled.put("bounds", rule.name().toLowerCase(Locale.ROOT));
    keys.put("noise", filled);
    return (relative.equals(RANGE)
            ? noise.relativeToRange()
            : relative.equals(true) ? noise.relative() : noise)
        .atBounds(rule);
  }

  private static Object relative(Yaml value) {
    if (value.text().equalsIgnoreCase(RANGE)) {
      return RANGE;
    }
    try {
      return value.flag();
    } catch (InvalidInputException e) {
      throw value.error("'relative' must be true, false or range, but is '" + value.text() + "'");
    }
  }

  /** Reads the value of {@code output-noise}, and puts it in {@code keys}. */
  static Distribution[] readOutput(Yaml yaml, Map<String, Object> keys) {
    List<Distribution> errors = yaml.terms(Distribution::parse);
    keys.put(OUTPUT, errors.stream().map(Object::toString).toList());
    return errors.toArray(Distribution[]::new);
  }
}
