package org.robustmo.experiments.run;

import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.search.internal.Pacing;

/**
 * What is known beforehand of the work of one run, for an estimate of the time left.
 *
 * @param least the fewest simulations that it is likely to request
 * @param most the most that it can request
 * @param replayed how many of the first of them the journal will answer
 * @param isSteady whether its own work for each request stays about the same throughout
 * @param ownSeconds a time for each request above which the model's work outweighs its own
 * @param batch how many of the model's workers it keeps busy
 */
public record Workload(
    long least, long most, long replayed, boolean isSteady, double ownSeconds, int batch) {
  private static final double ORDINARY_SECONDS = 1e-3;

  /** A sequential method fits a surrogate for each request, and to ever more data. */
  private static final double SURROGATE_SECONDS = 0.1;

  private static final double SEQUENTIAL_SECONDS = 60;

  /** Scoring is forecast for a whole population, but a final set may be smaller by this factor. */
  private static final int SMALLEST_SET = 10;

  static Workload of(Search search, ModelCalls forecast, int workers) {
    Pacing pacing = search.pacing();
    // An algorithm that chooses its scenarios may use very few for each evaluation.
    boolean isLoose =
        pacing == Pacing.FREE
            && !search.predictsItsResult()
            && search.limit().evaluations() < Long.MAX_VALUE;
    return new Workload(
        isLoose ? 0 : forecast.search() + (forecast.scoring() + forecast.holdout()) / SMALLEST_SET,
        forecast.total(),
        0,
        pacing == Pacing.GENERATIONS,
        ownSeconds(
            search.problem(),
            pacing == Pacing.EXPERIMENTS
                ? SEQUENTIAL_SECONDS
                : search.predictsItsResult() ? SURROGATE_SECONDS : ORDINARY_SECONDS),
        workers);
  }

  /** That of a run whose designs are known. */
  static Workload ofScoring(ProblemSpec problem, ModelCalls forecast) {
    return new Workload(
        forecast.total(),
        forecast.total(),
        0,
        true,
        ownSeconds(problem, ORDINARY_SECONDS),
        problem.source().workers());
  }

  /** A model in Java may cost nothing, however slow its runs are. */
  private static double ownSeconds(ProblemSpec problem, double seconds) {
    return problem.source().isExternal() ? seconds : Double.POSITIVE_INFINITY;
  }

  Workload replaying(long requests) {
    return new Workload(least, most, requests, isSteady, ownSeconds, batch);
  }
}
