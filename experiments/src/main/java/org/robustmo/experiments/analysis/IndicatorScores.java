package org.robustmo.experiments.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.robustmo.InvalidInputException;
import org.robustmo.indicator.Indicator;
import org.robustmo.indicator.Score;
import org.robustmo.indicator.Scorer;
import org.robustmo.internal.Check;
import org.robustmo.outcome.Outcomes;

/**
 * The scores of some sets by each indicator that can be worked out for them. One that cannot, as
 * when its set of points is too large, is left out with its reason.
 *
 * @param scores for each indicator, one score per set
 * @param leftOut for each other indicator, why
 */
public record IndicatorScores(Map<Indicator, List<Score>> scores, Map<Indicator, String> leftOut) {
  /** Scores the sets. */
  public static IndicatorScores of(
      Scorer scorer, List<Indicator> indicators, List<? extends Collection<Outcomes>> sets) {
    var result = new IndicatorScores(new LinkedHashMap<>(), new LinkedHashMap<>());
    result.add(scorer, indicators, sets);
    return result;
  }

  /** The indicators are tried together, which shares some work, and one by one if that fails. */
  private void add(
      Scorer scorer, List<Indicator> indicators, List<? extends Collection<Outcomes>> sets) {
    try {
      List<List<Score>> bySet = scorer.compare(indicators, sets);
      for (int i = 0; i < indicators.size(); i++) {
        int position = i;
        scores.put(indicators.get(i), bySet.stream().map(own -> own.get(position)).toList());
      }
    } catch (InvalidInputException e) {
      if (indicators.size() == 1) {
        leftOut.put(indicators.get(0), String.valueOf(e.getMessage()));
      } else {
        indicators.forEach(each -> add(scorer, List.of(each), sets));
      }
    }
  }

  /** Each set's score by an indicator that was not left out. */
  public List<Score> by(Indicator indicator) {
    return Objects.requireNonNull(scores.get(indicator));
  }

  /** Returns these scores, unless every indicator was left out. */
  public IndicatorScores requireSome() {
    Check.that(
        !scores.isEmpty(),
        "%s",
        leftOut.entrySet().stream()
            .limit(1)
            .map(each -> "cannot work out " + each.getKey() + ": " + each.getValue())
            .collect(Collectors.joining()));
    return this;
  }

  /** A warning for each indicator that was left out. */
  public List<String> warnings() {
    return leftOut.entrySet().stream()
        .map(each -> each.getKey() + " is left out, since " + each.getValue())
        .toList();
  }
}
