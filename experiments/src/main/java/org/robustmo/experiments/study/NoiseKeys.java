package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.problem.Noise;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.internal.ScenarioFile;

/**
 * The keys {@code noise} and {@code output-noise}, each of which is one distribution, a list of
 * them, or a mapping with further choices. Each is put in {@code keys} in its longest form.
 */
final class NoiseKeys {
  static final String OUTPUT = "output-noise";
  static final String BOUNDS = "bounds";
  static final String DISTRIBUTION = "distribution";
  static final String LISTED = "listed";
  static final String SHARED = "shared";
  private static final String NOISE = "noise";
  private static final String RANGE = "range";

  private final Yaml yaml;
  private final FolderSettings.Item kept;
  private final Map<String, Object> keys;

  NoiseKeys(Yaml yaml, FolderSettings.Item kept, Map<String, Object> keys) {
    this.yaml = yaml;
    this.kept = kept;
    this.keys = keys;
  }

  /**
   * The problem with its noise.
   *
   * @param isSupplied whether the user's class gave the whole problem, perhaps with noise of its
   *     own
   */
  UncertainProblem<?> apply(UncertainProblem<?> model, boolean isSupplied) {
    UncertainProblem<?> bounded =
        isSupplied || yaml.find(BOUNDS).isPresent() ? withBounds(model) : model;
    UncertainProblem<?> noisy =
        yaml.find(NOISE)
            .<UncertainProblem<?>>map(value -> value.at(() -> withInputNoise(bounded, value)))
            .orElse(bounded);
    return yaml.find(OUTPUT).orElse(yaml).at(() -> withOutputNoise(noisy));
  }

  private UncertainProblem<?> withBounds(UncertainProblem<?> problem) {
    Noise.AtBounds rule = kept.value(yaml, NoiseKeys::rule, problem.atBounds(), BOUNDS);
    keys.put(BOUNDS, word(rule));
    return problem.withAtBounds(rule);
  }

  private static Noise.AtBounds rule(Yaml value) {
    return value.as(Noise.AtBounds::parse);
  }

  private static String word(Noise.AtBounds rule) {
    return rule.name().toLowerCase(Locale.ROOT);
  }

  private UncertainProblem<?> withInputNoise(UncertainProblem<?> problem, Yaml value) {
    Function<String, Optional<Yaml>> option =
        key ->
            value.isMapping()
                ? value
                    .allow(List.of(DISTRIBUTION, "covariance", "relative", BOUNDS, LISTED))
                    .find(key)
                : Optional.empty();
    Optional<Yaml> terms = value.isMapping() ? option.apply(DISTRIBUTION) : Optional.of(value);
    Optional<Yaml> covariance = option.apply("covariance");
    Check.that(
        terms.isPresent() != covariance.isPresent(),
        "'noise' needs exactly one of 'distribution' and 'covariance'");

    Map<String, Object> filled = new LinkedHashMap<>();
    Noise noise;
    if (terms.isPresent()) {
      noise = Noise.of(distributions(terms.get(), filled));
    } else {
      double[][] matrix =
          covariance.get().items().stream().map(Yaml::numbers).toArray(double[][]::new);
      noise = Noise.correlated(matrix);
      filled.put("covariance", StudyProblem.lists(matrix));
    }
    Object relative = option.apply("relative").map(NoiseKeys::relative).orElse(false);
    noise =
        relative.equals(RANGE)
            ? noise.relativeToRange()
            : relative.equals(true) ? noise.relative() : noise;
    Noise.AtBounds rule = kept.value(yaml, NoiseKeys::rule, problem.atBounds(), NOISE, BOUNDS);
    List<String> listed =
        problem.space() instanceof Variables all
            ? all.asList().stream().filter(Variable::listed).map(Variable::name).toList()
            : List.of();
    boolean onListed = !listed.isEmpty() && kept.value(yaml, Yaml::flag, true, NOISE, LISTED);
    UncertainProblem<?> noisy =
        problem.withNoise((onListed ? noise : noise.onRealsOnly()).atBounds(rule));

    List<String> exact =
        problem.space().names().stream()
            .filter(name -> !noisy.uncertainty().names().contains(ScenarioFile.NOISE + name))
            .toList();
    if (!exact.isEmpty()) {
      kept.notes()
          .assume("these variables of '" + kept.name() + "' get no noise: " + Excerpt.of(exact));
    }
    filled.put("relative", relative);
    filled.put(BOUNDS, word(rule));
    if (!listed.isEmpty()) {
      filled.put(LISTED, !exact.containsAll(listed));
    }
    keys.put(NOISE, filled);
    return noisy;
  }

  private static Distribution[] distributions(Yaml terms, Map<String, Object> filled) {
    List<Distribution> distributions = terms.terms(Distribution::parse);
    filled.put(DISTRIBUTION, distributions.stream().map(Object::toString).toList());
    return distributions.toArray(Distribution[]::new);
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

  /** Without a distribution, the key speaks of the noise that the user's class has added. */
  private UncertainProblem<?> withOutputNoise(UncertainProblem<?> problem) {
    Optional<Yaml> terms =
        yaml.find(OUTPUT)
            .flatMap(
                value ->
                    !value.isMapping()
                        ? Optional.of(value)
                        : yaml.find("class").isPresent()
                            ? value.allow(List.of(DISTRIBUTION, SHARED)).find(DISTRIBUTION)
                            : Optional.of(
                                value.allow(List.of(DISTRIBUTION, SHARED)).get(DISTRIBUTION)));
    Map<String, Object> filled = new LinkedHashMap<>();
    UncertainProblem<?> noisy =
        terms.isEmpty() ? problem : problem.withOutputNoise(distributions(terms.get(), filled));
    if (!noisy.hasIndependentErrors()) {
      return noisy;
    }
    boolean shared = kept.value(yaml, Yaml::flag, false, OUTPUT, SHARED);
    filled.put(SHARED, shared);
    keys.put(OUTPUT, filled);
    return shared ? noisy.withOutputNoiseShared() : noisy;
  }
}
