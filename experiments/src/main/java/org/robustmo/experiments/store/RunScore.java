package org.robustmo.experiments.store;

import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.value.Robustness;

/** One indicator's score for one finished run. */
public record RunScore(StoredRun run, Measure measure, Score score) {
  /** What was measured. */
  public record Measure(ScenarioSet scenarios, Robustness robustness, Indicator indicator) {}

  /** The indicator's value. */
  public double value() {
    return score.value();
  }
}
