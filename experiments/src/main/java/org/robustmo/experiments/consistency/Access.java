package org.robustmo.experiments.consistency;

/** What a command does with the responses in a results folder. */
public enum Access {
  /** It adds runs. */
  RUN,
  /**
   * It adds runs, and the user says that the model's files have changed but its responses have not.
   */
  RUN_WITH_SAME_ANSWERS,
  /**
   * It reads a folder that the user has named. The model is checked only once it has to be called.
   */
  READ,
  /**
   * It keeps responses in a folder that the user has not named, and so goes on without them if the
   * model has changed.
   */
  CACHE;

  boolean isRun() {
    return this == RUN || this == RUN_WITH_SAME_ANSWERS;
  }
}
