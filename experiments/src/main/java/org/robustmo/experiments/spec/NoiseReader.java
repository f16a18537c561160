package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.MODEL;
import static org.robustmo.experiments.spec.ProblemKeys.BOUNDS;
import static org.robustmo.experiments.spec.ProblemKeys.NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.OUTPUT_NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.VARIABLES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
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
 * Reads {@code noise}, a problem's or a variable's, and {@code output-noise}. Each is one
 * distribution, a list of them, or a mapping with further choices, and is saved in its longest
 * form.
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
    List<OwnNoise> own = ofVariables(bounded);
    UncertainProblem<?> noisy =
        keys.states(NOISE)
            ? keys.at(NOISE, () -> withInputNoise(bounded, own))
            : keys.at(VARIABLES, () -> with(bounded, Stream.empty(), own));
    return keys.at(OUTPUT_NOISE, () -> withOutputNoise(noisy, source.isUsersClass()));
  }

  /** The noise of one item of {@code variables}, with the names of its elements. */
  private record OwnNoise(Noise noise, List<String> variables) {}

  private static UncertainProblem<?> with(
      UncertainProblem<?> problem, Stream<Noise> common, List<OwnNoise> own) {
    Optional<Noise> all =
        Stream.concat(common, own.stream().map(OwnNoise::noise)).reduce(Noise::and);
    return all.isPresent() ? problem.withNoise(all.get()) : problem;
  }

  /** Reads the variables' own noise, and saves it among their keys. */
  private List<OwnNoise> ofVariables(UncertainProblem<?> problem) {
    List<Settings> variables = new ArrayList<>(keys.find(VARIABLES).orElse(List.of()));
    List<Yaml> items = keys.yaml().find(VARIABLES.name()).map(Yaml::items).orElse(List.of());
    List<OwnNoise> all = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Optional<Yaml> stated = items.get(i).find(NOISE.name());
      if (stated.isPresent()) {
        var own = new KeyReader(stated.get(), INPUT, DISTRIBUTION);
        List<String> names = PartReader.elementsOf(variables.get(i));
        all.add(new OwnNoise(stated.get().at(() -> on(names, own, problem)), names));
        variables.set(i, variables.get(i).with(NOISE, own.settings()));
      }
    }
    if (!all.isEmpty()) {
      keys.put(VARIABLES, List.copyOf(variables));
    }
    return all;
  }

  private static Noise on(List<String> names, KeyReader own, UncertainProblem<?> problem) {
    Noise noise =
        errors(own)
            .atBounds(own.orPut(OWN_BOUNDS, problem::atBounds))
            .on(names.toArray(String[]::new));
    // Noise that does not suit its variable is refused here, where the line is known.
    var unused = problem.withNoise(noise);
    if (!listedIn(problem).contains(names.get(0))) {
      own.ignore(LISTED);
      return noise;
    }
    return own.orPut(LISTED, () -> true) ? noise : noise.onRealsOnly();
  }

  private static List<String> listedIn(UncertainProblem<?> problem) {
    return problem.space() instanceof Variables all
        ? all.asList().stream().filter(Variable::listed).map(Variable::name).toList()
        : List.of();
  }

  private static Noise errors(KeyReader own) {
    Check.that(
        own.states(DISTRIBUTION) != own.states(COVARIANCE),
        "'noise' needs exactly one of 'distribution' and 'covariance'");
    Noise absolute =
        own.states(DISTRIBUTION)
            ? Noise.of(own.get(DISTRIBUTION).toArray(Distribution[]::new))
            : Noise.correlated(own.get(COVARIANCE).toArray(double[][]::new));
    return switch (own.get(RELATIVE)) {
      case NO -> absolute;
      case TO_VALUE -> absolute.relative();
      case TO_RANGE -> absolute.relativeToRange();
    };
  }

  /** The problem's noise is for the variables that have none of their own. */
  private UncertainProblem<?> withInputNoise(UncertainProblem<?> problem, List<OwnNoise> others) {
    var own = new KeyReader(keys.yaml().get(NOISE.name()), INPUT, DISTRIBUTION);
    Noise noise = errors(own);
    Set<String> taken = new HashSet<>();
    others.forEach(each -> taken.addAll(each.variables()));
    Noise.AtBounds rule =
        own.put(OWN_BOUNDS, kept.get(keys, OWN_BOUNDS, problem.atBounds(), NOISE));
    List<String> listed = listedIn(problem).stream().filter(name -> !taken.contains(name)).toList();
    boolean onListed = !listed.isEmpty() && kept.get(keys, LISTED, true, NOISE);
    UncertainProblem<?> noisy =
        with(problem, Stream.of((onListed ? noise : noise.onRealsOnly()).atBounds(rule)), others);
    List<String> exact =
        problem.space().names().stream()
            .filter(name -> !noisy.uncertainty().names().contains(ScenarioFile.NOISE + name))
            .toList();
    if (!exact.isEmpty()) {
      kept.notes()
          .assume("these variables of '" + kept.name() + "' get no noise: " + Excerpt.of(exact));
    }
    if (problem.space().names().stream()
        .allMatch(name -> taken.contains(name) || exact.contains(name))) {
      kept.notes()
          .warn(
              "the 'noise' of '"
                  + kept.name()
                  + "' has no effect, since each variable that could take it has its own");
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
