package org.robustmo.experiments.journal;

import java.util.Locale;

/** What a call of a model is made for. */
public enum Purpose {
  /** To see whether the model repeats a response. */
  CHECK,
  /** To find a reference and an ideal. */
  PILOT,
  /** By an algorithm. */
  SEARCH,
  /** To score designs, in a run or in a later command. */
  SCORING,
  /** To score a run's designs in the holdout. */
  HOLDOUT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
