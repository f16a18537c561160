package org.robustmo.experiments.study;

import java.util.List;
import java.util.Map;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.yaml.Yaml;

/** Whether runs are scored on their way: the value of the key {@code snapshots}. */
public enum Snapshots {
  /** The study does not say. */
  WHERE_CHEAP,
  /** Only at their ends. */
  NEVER,
  /** In the search scenarios. */
  IN_SEARCH,
  /** In the holdout too. */
  IN_HOLDOUT;

  static final String KEY = "snapshots";
  private static final String HOLDOUT = "holdout";

  static Snapshots read(Yaml study, List<StudyProblem> problems) {
    return study.find(KEY).map(value -> of(value, problems)).orElse(WHERE_CHEAP);
  }

  private static Snapshots of(Yaml value, List<StudyProblem> problems) {
    if (value.text().equalsIgnoreCase(HOLDOUT)) {
      if (problems.stream().allMatch(problem -> problem.holdout().isEmpty())) {
        throw value.error("'snapshots: holdout' needs a problem that has a 'holdout'");
      }
      return IN_HOLDOUT;
    }
    try {
      return value.flag() ? IN_SEARCH : NEVER;
    } catch (InvalidInputException e) {
      throw value.error(
          "'snapshots' must be true, false or holdout, but is '" + value.text() + "'");
    }
  }

  /** Whether this problem's runs are scored in its holdout on their way. */
  public boolean areInHoldoutOf(StudyProblem problem) {
    return this == IN_HOLDOUT && problem.holdout().isPresent();
  }

  void save(Map<String, Object> keys) {
    if (this != WHERE_CHEAP) {
      keys.put(KEY, this == IN_HOLDOUT ? HOLDOUT : (Object) (this == IN_SEARCH));
    }
  }
}
