package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.MODEL;
import static org.robustmo.experiments.spec.ProblemKeys.BOUNDS;
import static org.robustmo.experiments.spec.ProblemKeys.NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.OUTPUT_NOISE;

import java.util.List;
import java.util.Locale;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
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
 * Reads {@code noise} and {@code output-noise}. Each is one distribution, a list of them, or a
 * mapping with further choices, and is saved in its longest form.
 */
record NoiseReader(KeyReader keys, FolderSettings.Item kept) {
  static final Codec<Noise.AtBounds> AT_BOUNDS =
      new Codec<>(
          value -> value.as(Noise.AtBounds::parse), rule -> rule.name().toLowerCase(Locale.ROOT));

  private static final Keys INPUT = new Keys();
  static final Key<List<Distribution>> DISTRIBUTION =
      INPUT.add("distribution", Codec.terms(Distribution::parse), MODEL);
  private static final Key<List<double[]>> COVARIANCE = INPUT.add("covariance", Codec.ROWS, MODEL);
  private static final Key<Relative> RELATIVE =
      INPUT.add(
          Key.of("relative", new Codec<>(Relative::read, Relative::written), MODEL)
              .filledWith(Relative.NO));
  private static final Key<Noise.AtBounds> OWN_BOUNDS = INPUT.add("bounds", AT_BOUNDS, MODEL);
  static final Key<Boolean> LISTED =
      INPUT.add(Key.of("listed", Codec.FLAG, MODEL).recordedAs(Format1::listed));

  private static final Keys OUTPUT = Keys.of(DISTRIBUTION);

  static final Key<Boolean> SHARED = OUTPUT.add("shared", Codec.FLAG, MODEL);

  /** What the size of input noise is a share of. */
  private enum Relative {
    NO,
    TO_VALUE,
    TO_RANGE;

    static Relative read(Yaml value) {
      try {
        return value.text().equalsIgnoreCase("range") ? TO_RANGE : value.flag() ? TO_VALUE : NO;
      } catch (InvalidInputException e) {
        throw value.error("'relative' must be true, false or range, but is '" + value.text() + "'");
      }
    }

    Object written() {
      return this == TO_RANGE ? "range" : (Object) (this == TO_VALUE);
    }
  }

  /** The problem with its noise. A whole problem from the user's class may have some of its own. */
  UncertainProblem<?> apply(UncertainProblem<?> model, ModelSpec source) {
    UncertainProblem<?> bounded =
        source.isSupplied() || keys.states(BOUNDS)
            ? model.withAtBounds(keys.put(BOUNDS, kept.get(keys, BOUNDS, model.atBounds())))
            : model;
    UncertainProblem<?> noisy =
        keys.states(NOISE) ? keys.at(NOISE, () -> withInputNoise(bounded)) : bounded;
    return keys.at(OUTPUT_NOISE, () -> withOutputNoise(noisy, source.isUsersClass()));
  }

  private UncertainProblem<?> withInputNoise(UncertainProblem<?> problem) {
    var own = new KeyReader(keys.yaml().get(NOISE.name()), INPUT, DISTRIBUTION);
    Check.that(
        own.states(DISTRIBUTION) != own.states(COVARIANCE),
        "'noise' needs exactly one of 'distribution' and 'covariance'");
    Noise absolute =
        own.states(DISTRIBUTION)
            ? Noise.of(own.get(DISTRIBUTION).toArray(Distribution[]::new))
            : Noise.correlated(own.get(COVARIANCE).toArray(double[][]::new));
    Noise noise =
        switch (own.get(RELATIVE)) {
          case NO -> absolute;
          case TO_VALUE -> absolute.relative();
          case TO_RANGE -> absolute.relativeToRange();
        };
    Noise.AtBounds rule =
        own.put(OWN_BOUNDS, kept.get(keys, OWN_BOUNDS, problem.atBounds(), NOISE));
    List<String> listed =
        problem.space() instanceof Variables all
            ? all.asList().stream().filter(Variable::listed).map(Variable::name).toList()
            : List.of();
    boolean onListed = !listed.isEmpty() && kept.get(keys, LISTED, true, NOISE);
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
    if (listed.isEmpty()) {
      own.ignore(LISTED);
    } else {
      own.put(LISTED, !exact.containsAll(listed));
    }
    keys.put(NOISE, own.settings());
    return noisy;
  }

  /** Without a distribution, the key speaks of the noise that the user's class has added. */
  private UncertainProblem<?> withOutputNoise(UncertainProblem<?> problem, boolean isUsersClass) {
    var own =
        new KeyReader(
            keys.yaml().find(OUTPUT_NOISE.name()).orElse(keys.yaml().emptyMapping()),
            OUTPUT,
            DISTRIBUTION);
    boolean adds = own.states(DISTRIBUTION) || (keys.states(OUTPUT_NOISE) && !isUsersClass);
    UncertainProblem<?> noisy =
        adds
            ? problem.withOutputNoise(own.get(DISTRIBUTION).toArray(Distribution[]::new))
            : problem;
    if (!noisy.hasIndependentErrors()) {
      keys.ignore(OUTPUT_NOISE);
      return noisy;
    }
    boolean shared = own.put(SHARED, kept.get(keys, SHARED, false, OUTPUT_NOISE));
    keys.put(OUTPUT_NOISE, own.settings());
    return shared ? noisy.withOutputNoiseShared() : noisy;
  }
}
