package org.robustmo.experiments.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Term;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.Formulation;
import org.robustmo.search.internal.sequential.Kind;
import org.robustmo.sequential.SequentialMethod;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;
import org.robustmo.value.internal.Contribution;

/** One row of a comparison: a framework's algorithm, and what it is given to optimise. */
public final class StudyAlgorithm {
  private static final List<String> KEYS =
      List.of("name", "label", "search", "preferences", "scalarisation", "properties");
  private static final String NOMINAL = "nominal";
  private static final String SINGLE_DRAW = "single-draw";
  private static final int MAX_PREFERENCES = 10_000;

  private final String name;
  private final String label;
  private final String search;
  private final Robustness robustness;
  private final @Nullable Preferences preferences;
  private final Scalarisation scalarisation;
  private final Map<String, String> properties = new TreeMap<>();
  private final Map<String, Object> keys = new LinkedHashMap<>();

  private StudyAlgorithm(Yaml yaml, Robustness headline) {
    boolean bare = yaml.isScalar();
    Function<String, Optional<Yaml>> option = key -> bare ? Optional.empty() : yaml.find(key);
    name = bare ? yaml.text() : yaml.allow(KEYS).get("name").text();
    label = option.apply("label").map(Yaml::text).orElse(name);
    search =
        option
            .apply("search")
            .map(value -> value.as(StudyAlgorithm::canonicalSearch))
            .orElse(headline.toString());
    robustness = ignoresRobustness() ? headline : Robustness.parse(search);
    Optional<Yaml> listed = option.apply("preferences");
    preferences = listed.map(StudyAlgorithm::preferences).orElse(null);
    scalarisation =
        option
            .apply("scalarisation")
            .map(value -> value.as(Scalarisation::parse))
            .orElse(Scalarisation.length());
    option
        .apply("properties")
        .ifPresent(map -> map.entries().forEach((key, value) -> properties.put(key, value.text())));
    Check.that(
        preferences == null || !ignoresRobustness(),
        "'preferences' needs a robust search, not 'search: %s'",
        search);

    Check.that(
        preferences != null || scalarisation.equals(Scalarisation.length()),
        "own-direction works only with length, so 'scalarisation: %s' needs 'preferences'",
        scalarisation);

    keys.put("name", name);
    keys.put("label", label);
    keys.put("search", search);
    listed.ifPresent(
        value ->
            keys.put(
                "preferences",
                value.isScalar() ? (Object) value.count() : StudyProblem.lists(rows(value))));
    keys.put("scalarisation", scalarisation.toString());
    keys.put("properties", properties);
  }

  /** Reads an item of {@code algorithms}, and checks that it suits each problem's objectives. */
  static StudyAlgorithm read(Yaml yaml, Robustness headline, List<StudyProblem> problems) {
    var algorithm = new StudyAlgorithm(yaml, headline);
    for (StudyProblem problem : problems) {
      if (!algorithm.robustness.equals(headline)) {
        problem.requireFit(algorithm.robustness);
      }
      if (algorithm.preferences != null) {
        algorithm.preferences.vectors(problem.objectives().size(), algorithm.scalarisation);
      }
    }
    return algorithm;
  }

  /** The names of the other weights that an item of {@code algorithms} searches with. */
  static List<String> weightNames(Yaml yaml, Robustness headline) {
    return new StudyAlgorithm(yaml, headline).weightNames();
  }

  List<String> weightNames() {
    return ignoresRobustness() ? List.of() : robustness.weightNames();
  }

  /** Whether it has one objective for each of some preferences. */
  public boolean hasPreferences() {
    return preferences != null;
  }

  /** Whether the search uses the search scenarios at all. */
  public boolean seesScenarios() {
    return !search.equals(NOMINAL);
  }

  private static String canonicalSearch(String text) {
    Term term = Term.parse(text);
    return switch (term.name()) {
      case NOMINAL, SINGLE_DRAW -> term.expect(0, 0, term.name()).name();
      case "str", "rts" -> Robustness.parse(text).toString();
      default ->
          throw Choices.unknown(
              "search", term.word(), List.of(NOMINAL, SINGLE_DRAW, "str(RISK)", "rts(RISK)"));
    };
  }

  private static Preferences preferences(Yaml value) {
    return value.at(
        () ->
            value.isScalar()
                ? Preferences.evenlySpread((int) value.whole(1, MAX_PREFERENCES))
                : Preferences.of(rows(value)));
  }

  /** A flat list of numbers is one preference. */
  private static double[][] rows(Yaml list) {
    return list.items().stream().allMatch(Yaml::isScalar)
        ? new double[][] {list.numbers()}
        : list.items().stream().map(Yaml::numbers).toArray(double[][]::new);
  }

  /** The framework's name for the algorithm. */
  public String name() {
    return name;
  }

  /** The name in every output. */
  public String label() {
    return label;
  }

  /** Settings for the framework's algorithm. */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /**
   * The sequential method that it stands for on a problem, if any. A single-draw NSGA-II is one
   * where the problem has keys for such methods, so that it gets the same start, candidates and
   * noise.
   */
  public Optional<SequentialMethod> sequentialMethod(StudyProblem problem, int population) {
    boolean named = Kind.named(name).isPresent();
    if (!named && !isSequentialNsgaII(problem)) {
      return Optional.empty();
    }
    Check.that(
        preferences == null && !search.equals(NOMINAL),
        "a sequential method takes neither 'preferences' nor 'search: nominal'");
    Map<String, String> unused = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    unused.putAll(properties);
    List<String> known = new ArrayList<>();
    SequentialMethod method =
        (named ? SequentialMethod.named(name) : SequentialMethod.nsgaII(population))
            .withProperties(
                key -> {
                  known.add(key);
                  return Optional.ofNullable(unused.remove(key));
                },
                problem.problem());
    if (!unused.isEmpty()) {
      String key = unused.keySet().iterator().next();
      Check.that(
          !known.isEmpty(), "the sequential %s has no properties, but is given '%s'", method, key);
      throw Choices.unknown("property of " + method, key, known);
    }
    return Optional.of(problem.setUp(method));
  }

  /**
   * Counts, from 1, the changes to our code that change this algorithm's results on the problem.
   * Finished runs of an earlier revision are kept, and the summary says so.
   */
  public int revision(StudyProblem problem) {
    if (Kind.named(name).isPresent() || isSequentialNsgaII(problem)) {
      // The second draws from the posterior of an observations problem, and avoids failed designs.
      return problem.observations().isPresent() || problem.survivesFailures() ? 2 : 1;
    }
    // RobustEMOA's second counts the negative lengths that a risk which is not coherent can give.
    return preferences == null
            && aims().contains(Indicator.r2())
            && !Contribution.isCoherent(robustness, problem.problem().scale())
        ? 2
        : 1;
  }

  private boolean isSequentialNsgaII(StudyProblem problem) {
    return problem.isForSequentialMethods()
        && search.equals(SINGLE_DRAW)
        && name.matches("(?i)NSGA[-_ ]?II");
  }

  /** The indicators that its own settings have it search by. */
  public List<Indicator> aims() {
    return Stream.concat(
            Stream.of(Indicator.r2(scalarisation)).filter(unused -> preferences != null),
            properties.entrySet().stream()
                .filter(
                    each ->
                        each.getKey().equalsIgnoreCase("indicator")
                            && each.getValue().matches("(?i)r2.*"))
                .map(each -> Indicator.parse(each.getValue())))
        .toList();
  }

  /** Whether an evaluation simulates a single scenario, rather than all of them. */
  public boolean usesOneScenario() {
    return Kind.named(name).isPresent() || ignoresRobustness();
  }

  private boolean ignoresRobustness() {
    return search.equals(NOMINAL) || search.equals(SINGLE_DRAW);
  }

  /** Sets a plugin's problem up for this algorithm's search. */
  public <S, P extends AbstractRobustProblem<S, P>> P configure(P problem, long seed) {
    Formulation formulation =
        switch (search) {
          case NOMINAL -> Formulation.nominal();
          case SINGLE_DRAW -> Formulation.singleDraw(seed);
          default ->
              preferences == null
                  ? Formulation.ownDirection()
                  : Formulation.preferences(preferences, scalarisation);
        };
    return problem.withRobustness(robustness).withFormulation(formulation);
  }

  /** The study keys that describe it, with every default filled in. */
  public Map<String, Object> keys() {
    return new LinkedHashMap<>(keys);
  }
}
