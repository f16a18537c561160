package org.robustmo.experiments.analysis;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.BudgetUnit;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;

/**
 * The results on one problem.
 *
 * @param scores every score of its finished runs
 * @param rankings one for each robustness and indicator, in the holdout if there is one
 * @param curves the convergence of the algorithms that recorded it, in the headline's order
 * @param withoutHoldoutCurve how many runs lack the holdout curve that the study asks for
 */
public record League(
    StudySpec study,
    List<RunScore> scores,
    List<Ranking> rankings,
    Map<ScenarioSet, List<Curve>> curves,
    List<TimeToTarget> targets,
    long withoutHoldoutCurve,
    Optional<Decision> decision) {
  /** An algorithm may have to leave some budget unused: up to 1%, or the cost of two designs. */
  private static final double EQUAL_SHARE = 0.99;

  /** The ranking that names the winner. It has no rows if no run has finished. */
  public Ranking headline() {
    return rankings.get(0);
  }

  /** The problem. */
  public ProblemSpec problem() {
    return headline().problem();
  }

  /** The curves in these scenarios, which may be none. */
  public List<Curve> curves(ScenarioSet scenarios) {
    return curves.getOrDefault(scenarios, List.of());
  }

  /** The ranking by this measure's indicator and robustness, unless that was left out. */
  public Optional<Ranking> ranking(RunScore.Measure measure) {
    RunScore.Measure wanted = measure.in(headline().measure().scenarios());
    return rankings.stream().filter(each -> each.measure().equals(wanted)).findFirst();
  }

  /** Whether the algorithms spent about the same, as far as that is known. */
  public boolean hasEqualBudgets() {
    BudgetUnit unit = BudgetUnit.of(study.budget(problem()));
    LongSummaryStatistics costs =
        headline().rows().stream()
            .flatMap(row -> row.medianCost(unit).stream())
            .mapToLong(Long::longValue)
            .summaryStatistics();
    long oneDesign = unit == BudgetUnit.SIMULATIONS ? problem().problem().scenarios().size() : 0;
    double most = (double) costs.getMax();
    return costs.getCount() < 2
        || costs.getMin() >= Math.min(EQUAL_SHARE * most, most - 2 * oneDesign);
  }
}
