package org.robustmo.experiments.spec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.key.Key;

/**
 * All that decides a run's result, as it is stored with the run.
 *
 * @param values text by the names of study keys, and by further names for code and for the seed
 */
public record RunSettings(Map<String, String> values) {
  static final String FILE = "the file ";
  static final String MODEL_CLASSES = "the compiled model";
  static final String ALGORITHM_CLASSES = "the compiled algorithm";
  static final String TERM_CLASS = "the compiled class ";
  static final String TERM_VALUES = "the output of ";
  static final String SCENARIO_FILE = " from a file, with the digest ";

  /** The settings of one run of a study. */
  public static RunSettings of(
      StudySpec study, ProblemSpec problem, AlgorithmSpec algorithm, int seed) {
    Map<String, String> values = problem.recorded(seed, algorithm.weightNames());
    algorithm
        .recorded(study, problem, seed)
        .forEach(
            (name, value) -> {
              if (values.put(name, value) != null) {
                throw new IllegalStateException(
                    "a problem and an algorithm both record '" + name + "'");
              }
            });
    return new RunSettings(values);
  }

  /** The names of the settings that differ from these others, or that only one of the two has. */
  public List<String> differingFrom(RunSettings other) {
    return Stream.concat(values.keySet().stream(), other.values.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(values.get(name), other.values.get(name)))
        .toList();
  }

  /** The text of a setting, or a word that says that there is none. */
  public String describe(String name) {
    return values.getOrDefault(name, "absent");
  }

  /** The key of the budget, if the later settings have a larger one. */
  public Optional<String> budgetRaisedBy(RunSettings later) {
    return Stream.of(StudyBudget.EVALUATIONS, StudyBudget.SIMULATIONS)
        .map(Key::name)
        .filter(name -> values.containsKey(name) && later.values.containsKey(name))
        .filter(name -> Long.parseLong(later.describe(name)) > Long.parseLong(describe(name)))
        .findFirst();
  }

  /** Whether this setting stands for a table that was read. */
  public boolean isTable(String name) {
    return !isCode(name)
        && !isOfTerm(name)
        && (describe(name).startsWith(Digest.PREFIX)
            || (describe(name).contains(SCENARIO_FILE)
                && !name.equals(SearchSpec.SCENARIOS_SETTING)));
  }

  /** Whether this setting stands for the files or classes of the model, the algorithm or a term. */
  public static boolean isCode(String name) {
    return isModelCode(name) || name.equals(ALGORITHM_CLASSES) || name.startsWith(TERM_CLASS);
  }

  /** Whether this setting stands for a class that a term names. Earlier releases recorded none. */
  public static boolean isOfTerm(String name) {
    return name.startsWith(TERM_CLASS) || name.startsWith(TERM_VALUES);
  }

  static boolean isModelCode(String name) {
    return name.startsWith(FILE) || name.equals(MODEL_CLASSES);
  }

  /** Whether this setting is a part of the scale. */
  public static boolean isScale(String name) {
    return Stream.of(ProblemKeys.REFERENCE, ProblemKeys.IDEAL, ProblemKeys.SCALING)
        .map(Key::name)
        .anyMatch(name::equals);
  }

  /** Whether the later settings have a holdout, and these have none. */
  public boolean lacksHoldoutOf(RunSettings later) {
    String holdout = ProblemKeys.HOLDOUT.name();
    return !values.containsKey(holdout) && later.values.containsKey(holdout);
  }
}
