package org.robustmo.indicator;

import java.util.List;
import java.util.stream.Stream;

/**
 * An indicator's result for one set of designs.
 *
 * @param value the indicator's value
 * @param error the standard error from sampling directions, or 0 if none were sampled. It does not
 *     cover the sampling of scenarios
 * @param warnings reasons to doubt the value, in words for the user
 */
public record Score(double value, double error, List<String> warnings) {
  /** Copies the warnings. */
  public Score {
    warnings = List.copyOf(warnings);
  }

  static Score exact(double value) {
    return new Score(value, 0, List.of());
  }

  Score withWarnings(List<String> more) {
    return new Score(value, error, Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
