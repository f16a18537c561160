package org.robustmo.experiments.store;

import java.util.stream.Stream;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.value.Robustness;

/** One indicator's score for one finished run. */
public record RunScore(StoredRun run, Measure measure, Score score) {
  /** What was measured. */
  public record Measure(ScenarioSet scenarios, Robustness robustness, Indicator indicator) {
    /** +1 if higher is better, and −1 if lower is. */
    public int sign() {
      return indicator.higherIsBetter() ? 1 : -1;
    }

    /** The same measure in other scenarios. */
    public Measure in(ScenarioSet other) {
      return new Measure(other, robustness, indicator);
    }
  }

  /** The values of those scores that are of this measure. */
  public static double[] values(Stream<RunScore> scores, Measure measure) {
    return scores
        .filter(score -> score.measure().equals(measure))
        .mapToDouble(RunScore::value)
        .toArray();
  }

  /** The indicator's value. */
  public double value() {
    return score.value();
  }
}
