package org.robustmo.search.internal.emoa;

import org.robustmo.outcome.Outcomes;
import org.robustmo.problem.Evaluation;
import org.robustmo.problem.Evaluator;

/**
 * A design of RacingEMOA. It is simulated in the first so many scenarios of the search's order, and
 * has estimates for the rest. Two are equal only if they are the same object.
 *
 * @param <S> the framework's type of solution
 */
final class Candidate<S> {
  private Evaluation<S> evaluation;
  private int known;
  private double[][] outputs = new double[0][];

  /** Takes a first evaluation, in the scenarios at these positions, which are in rising order. */
  Candidate(Evaluation<S> evaluation, int[] positions, int scenarios) {
    this.evaluation = evaluation;
    learn(evaluation, positions, scenarios);
  }

  /** Takes an extension to the scenarios at these positions, which are in rising order. */
  void learn(Evaluation<S> extended, int[] positions, int scenarios) {
    double[][] seen = extended.outputs();
    evaluation = extended;
    known = positions.length;
    if (outputs.length != seen.length) {
      outputs = new double[seen.length][scenarios];
    }
    for (int k = 0; k < seen.length; k++) {
      for (int i = 0; i < known; i++) {
        outputs[k][positions[i]] = seen[k][i];
      }
    }
  }

  Evaluation<S> evaluation() {
    return evaluation;
  }

  S solution() {
    return evaluation.solution();
  }

  /** The number of scenarios that it has been simulated in. */
  int known() {
    return known;
  }

  boolean hasFailed() {
    return outputs.length == 0;
  }

  /** Whether some of its outputs are only estimates. */
  boolean isEstimated() {
    return !hasFailed() && !evaluation.isComplete();
  }

  /** Each output in every search scenario. Not a copy: the estimates are written into it. */
  double[][] outputs() {
    return outputs;
  }

  /** Its outcomes, with the estimates taken as true. */
  Outcomes outcomes(Evaluator<S> evaluator) {
    return isEstimated() ? evaluator.estimate(evaluation, outputs) : evaluation.outcomes();
  }
}
