package org.robustmo.experiments.spec;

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

  private static final String HOLDOUT = "holdout";

  static Snapshots read(Yaml value) {
    if (value.text().equalsIgnoreCase(HOLDOUT)) {
      return IN_HOLDOUT;
    }
    try {
      return value.flag() ? IN_SEARCH : NEVER;
    } catch (InvalidInputException e) {
      throw value.error(
          "'snapshots' must be true, false or holdout, but is '" + value.text() + "'");
    }
  }

  Object written() {
    return this == IN_HOLDOUT ? HOLDOUT : (Object) (this == IN_SEARCH);
  }

  /** Whether this problem's runs are scored in its holdout on their way. */
  public boolean areInHoldoutOf(ProblemSpec problem) {
    return this == IN_HOLDOUT && problem.holdout().isPresent();
  }
}
