package org.robustmo.experiments.summary;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Outcomes;

/** Signs that an algorithm's designs suit the search scenarios rather than the uncertainty. */
final class Overfit {
  private static final double SCORE_LOST = 0.05;
  private static final double FEASIBLE_LOST = 0.25;

  private final StudyProblem problem;
  private final StudyAlgorithm algorithm;
  private final List<RunScore> scores;

  /** The scores are those of this algorithm on this problem, which has a holdout. */
  Overfit(StudyProblem problem, StudyAlgorithm algorithm, List<RunScore> scores) {
    this.problem = problem;
    this.algorithm = algorithm;
    this.scores = scores;
  }

  /** The warning, if there is cause for one. */
  Optional<String> warning() {
    return failedInHoldout().or(this::overfitted);
  }

  /** A design that the model failed for has lost its score too, but not by overfitting. */
  private Optional<String> failedInHoldout() {
    long failed = 0;

    for (StoredRun run : scores.stream().map(RunScore::run).distinct().toList()) {
      List<Outcomes> holdout =
          run.cost().failures().designs() > 0 ? run.outcomes(ScenarioSet.HOLDOUT) : List.of();
      failed += holdout.stream().filter(Outcomes::isMissing).count();
    }
    return failed == 0
        ? Optional.empty()
        : Optional.of(
            "the model of '"
                + problem.name()
                + "' failed in the holdout for "
                + failed
                + " designs of '"
                + algorithm.label()
                + "', which therefore count as infeasible and add nothing to its scores. With 'on-failure: penalise', a design loses only the scenarios that fail");
  }

  private Optional<String> overfitted() {
    return feasibilityLost()
        .or(() -> scoreLost().map(sign -> sign + ". Search with more scenarios"))
        .map(
            sign ->
                String.format(
                    Locale.ROOT,
                    "'%s' may have overfitted the %d search scenarios of '%s': %s",
                    algorithm.label(),
                    problem.problem().scenarios().size(),
                    problem.name(),
                    sign));
  }

  /** IGD is left out, since its default targets differ between the two sets of scenarios. */
  private Optional<String> scoreLost() {
    for (RunScore.Measure measure : scores.stream().map(RunScore::measure).distinct().toList()) {
      if (measure.scenarios() == ScenarioSet.SEARCH && measure.indicator().higherIsBetter()) {
        double search = median(measure);
        double holdout = median(measure.in(ScenarioSet.HOLDOUT));
        if (search - holdout > SCORE_LOST * Math.abs(search)) {
          return Optional.of(
              "its median "
                  + measure.indicator()
                  + " under "
                  + measure.robustness()
                  + " falls from "
                  + Numbers.rounded(search)
                  + " to "
                  + Numbers.rounded(holdout)
                  + " in the holdout");
        }
      }
    }
    return Optional.empty();
  }

  private double median(RunScore.Measure measure) {
    return Statistics.quantile(RunScore.values(scores.stream(), measure), 0.5);
  }

  private Optional<String> feasibilityLost() {
    if (problem.problem().constraints().isEmpty()) {
      return Optional.empty();
    }
    long feasible = 0;
    long lost = 0;
    for (StoredRun run : scores.stream().map(RunScore::run).distinct().toList()) {
      List<Outcomes> search = run.outcomes(ScenarioSet.SEARCH);
      List<Outcomes> holdout = run.outcomes(ScenarioSet.HOLDOUT);
      feasible += search.stream().filter(Outcomes::isFeasible).count();
      lost +=
          IntStream.range(0, search.size())
              .filter(i -> search.get(i).isFeasible() && !holdout.get(i).isFeasible())
              .count();
    }
    return lost > FEASIBLE_LOST * feasible
        ? Optional.of(
            lost
                + " of its "
                + feasible
                + " feasible designs break a constraint in the holdout. Hold the search back from the constraints' edges, as in 'holds: chance(0.95, confidence(0.9))' or 'holds: worst(margin(0.5))', or search with more scenarios")
        : Optional.empty();
  }
}
