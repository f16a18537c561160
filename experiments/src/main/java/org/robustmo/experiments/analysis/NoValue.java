package org.robustmo.experiments.analysis;

/** A table's cell that has no value. A reader sees a sign or a word, and a CSV file has nothing. */
public enum NoValue {
  /** There is nothing to list. */
  NONE("-"),
  /** It was not recorded. */
  UNKNOWN("unknown");

  private final String shown;

  NoValue(String shown) {
    this.shown = shown;
  }

  @Override
  public String toString() {
    return shown;
  }
}
