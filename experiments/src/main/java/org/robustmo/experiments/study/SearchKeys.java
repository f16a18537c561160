package org.robustmo.experiments.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Term;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.Formulation;
import org.robustmo.value.Preferences;
import org.robustmo.value.Robustness;
import org.robustmo.value.Scalarisation;

/**
 * What an algorithm is given to optimise: its keys {@code search}, {@code preferences} and {@code
 * scalarisation}.
 */
final class SearchKeys {
  static final List<String> KEYS = List.of("search", "preferences", "scalarisation");
  private static final String NOMINAL = "nominal";
  private static final String SINGLE_DRAW = "single-draw";
  private static final String RESAMPLED = "resampled";
  private static final int MAX_PREFERENCES = 10_000;
  private static final int MAX_RESAMPLED = 1_000_000;

  private final String search;
  private final Robustness robustness;
  private final OptionalInt resampled;
  private final Optional<Yaml> listed;
  private final Optional<Preferences> preferences;
  private final Scalarisation scalarisation;

  SearchKeys(Yaml item, Robustness headline) {
    Function<String, Optional<Yaml>> option =
        key -> item.isScalar() ? Optional.empty() : item.find(key);
    search =
        option
            .apply("search")
            .map(value -> value.as(SearchKeys::canonical))
            .orElse(headline.toString());
    resampled =
        search.startsWith(RESAMPLED)
            ? OptionalInt.of(Term.parse(search).whole(0))
            : OptionalInt.empty();
    robustness = hasOneScenario() || resampled.isPresent() ? headline : Robustness.parse(search);
    listed = option.apply("preferences");
    preferences = listed.map(SearchKeys::preferences);
    scalarisation =
        option
            .apply("scalarisation")
            .map(value -> value.as(Scalarisation::parse))
            .orElse(Scalarisation.length());
    Check.that(
        preferences.isEmpty() || !hasOneScenario(),
        "'preferences' needs a robust search, not 'search: %s'",
        search);
    Check.that(
        preferences.isPresent() || scalarisation.equals(Scalarisation.length()),
        "own-direction works only with length, so 'scalarisation: %s' needs 'preferences'",
        scalarisation);
  }

  private static String canonical(String text) {
    Term term = Term.parse(text);
    return switch (term.name()) {
      case NOMINAL, SINGLE_DRAW -> term.expect(0, 0, term.name()).name();
      case RESAMPLED ->
          Term.print(
              RESAMPLED,
              Check.between(
                  "the number of scenarios to resample",
                  term.expect(1, 1, "resampled(16)").whole(0),
                  1,
                  MAX_RESAMPLED));
      case "str", "rts", "front-statistic", "per-scenario" -> Robustness.parse(text).toString();
      default ->
          throw Choices.unknown(
              "search",
              term.word(),
              List.of(
                  NOMINAL,
                  SINGLE_DRAW,
                  "resampled(N)",
                  "str(RISK)",
                  "rts(RISK)",
                  "front-statistic(RISK)",
                  "per-scenario(RISK)"));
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

  void requireFit(StudyProblem problem, Robustness headline) {
    if (!robustness.equals(headline)) {
      problem.requireFit(robustness);
    }
    preferences.ifPresent(each -> each.vectors(problem.objectives().size(), scalarisation));
  }

  List<String> weightNames() {
    return hasOneScenario() ? List.of() : robustness.weightNames();
  }

  /** The indicator that its preferences stand for, if it has any. */
  Optional<Indicator> aim() {
    return preferences.map(unused -> Indicator.r2(scalarisation));
  }

  boolean isNominal() {
    return search.equals(NOMINAL);
  }

  boolean isSingleDraw() {
    return search.equals(SINGLE_DRAW);
  }

  boolean hasOneScenario() {
    return isNominal() || isSingleDraw();
  }

  /** The number of scenarios that each generation draws, if it does. */
  OptionalInt resampled() {
    return resampled;
  }

  <S, P extends AbstractRobustProblem<S, P>> P configure(P problem, int population, long seed) {
    Formulation formulation =
        switch (search) {
          case NOMINAL -> Formulation.nominal();
          case SINGLE_DRAW -> Formulation.singleDraw(seed);
          default ->
              preferences
                  .map(each -> Formulation.preferences(each, scalarisation))
                  .orElse(Formulation.ownDirection());
        };
    return problem
        .withRobustness(robustness)
        .withFormulation(
            resampled.isPresent()
                ? formulation.resampled(resampled.getAsInt(), population, seed)
                : formulation);
  }

  void save(Map<String, Object> keys) {
    keys.put("search", search);
    listed.ifPresent(
        value ->
            keys.put(
                "preferences",
                value.isScalar() ? (Object) value.count() : StudyProblem.lists(rows(value))));
    keys.put("scalarisation", scalarisation.toString());
  }

  /**
   * Its robustness, if that values sets and the search has more than one scenario to apply it to.
   */
  Optional<Robustness> setRobustness() {
    return Optional.of(robustness).filter(each -> each.valuesSets() && !hasOneScenario());
  }
}
