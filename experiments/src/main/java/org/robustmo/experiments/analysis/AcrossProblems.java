package org.robustmo.experiments.analysis;

import java.util.List;
import java.util.Optional;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;

/**
 * One measure on all the problems that have it.
 *
 * @param rankings one for each such problem, none of them empty
 * @param ranks present if two algorithms have runs on all of two or more problems
 */
public record AcrossProblems(StudySpec study, List<Ranking> rankings, Optional<MeanRanks> ranks) {

  /** One for each measure, the headline first. */
  static List<AcrossProblems> of(StudySpec study, List<League> leagues) {
    List<League> played =
        leagues.stream().filter(league -> !league.headline().rows().isEmpty()).toList();
    return played.stream()
        .flatMap(league -> league.rankings().stream())
        .map(ranking -> ranking.measure().in(ScenarioSet.SEARCH))
        .distinct()
        .map(
            measure -> played.stream().flatMap(league -> league.ranking(measure).stream()).toList())
        .map(rankings -> new AcrossProblems(study, rankings, MeanRanks.of(study, rankings)))
        .toList();
  }

  /** The indicator and robustness. Its scenarios are those of the first problem. */
  public RunScore.Measure measure() {
    return rankings.get(0).measure();
  }

  /** Whether its table adds anything to the leagues. */
  public boolean isWorthShowing() {
    return study.algorithms().size() > 1
        && (study.problems().size() > 1 || study.control().isPresent());
  }
}
