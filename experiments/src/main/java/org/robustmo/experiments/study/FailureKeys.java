package org.robustmo.experiments.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Choices;
import org.robustmo.problem.OnFailure;
import org.robustmo.problem.UncertainProblem;

/** The keys that say what follows a failure of the model. */
final class FailureKeys {
  static final String ON_FAILURE = "on-failure";
  static final String PENALISE = "penalise";
  static final String PENALTY = "penalty";
  static final String WORST = "worst";
  static final String REFERENCE = "reference";
  static final List<String> KEYS = List.of("retries", ON_FAILURE, PENALTY);

  private FailureKeys() {}

  static int retries(Yaml yaml) {
    return yaml.find("retries").map(value -> (int) value.whole(0, 100)).orElse(0);
  }

  /** The problem with these rules, which are put in {@code keys}. */
  static UncertainProblem<?> apply(
      UncertainProblem<?> problem, Yaml yaml, FolderSettings.Item kept, Map<String, Object> keys) {
    String onFailure =
        yaml.find(ON_FAILURE)
            .map(value -> oneOf(value, ON_FAILURE, "stop", "infeasible", PENALISE, "skip"))
            .orElse("stop");
    keys.put("retries", retries(yaml));
    keys.put(ON_FAILURE, onFailure);
    UncertainProblem<?> retried = problem.withRetries(retries(yaml));
    UncertainProblem<?> recovering =
        switch (onFailure) {
          case "infeasible" -> retried.withFailuresAsInfeasible();
          case PENALISE -> retried.withFailuresPenalised();
          case "skip" -> retried.withFailuresSkipped();
          default -> retried;
        };
    if (recovering.onFailure() != OnFailure.PENALISE) {
      return recovering;
    }
    String penalty =
        kept.value(yaml, value -> oneOf(value, PENALTY, WORST, REFERENCE), WORST, PENALTY);
    keys.put(PENALTY, penalty);
    return penalty.equals(REFERENCE) ? recovering.withFailuresAtReference() : recovering;
  }

  private static String oneOf(Yaml value, String key, String... choices) {
    return value.as(
        text -> {
          String word = text.toLowerCase(Locale.ROOT).replace("penalize", PENALISE);
          if (!List.of(choices).contains(word)) {
            throw Choices.unknown("value of '" + key + "'", text, List.of(choices));
          }
          return word;
        });
  }
}
