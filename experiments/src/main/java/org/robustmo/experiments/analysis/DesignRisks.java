package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustmo.decision.Candidates;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.value.Robustness;

/**
 * One design of a finished run.
 *
 * @param feasible whether it is feasible in the search scenarios and in any holdout
 * @param risks its risk value in each objective in the search scenarios; none if the model failed
 */
public record DesignRisks(boolean feasible, List<Double> risks) {
  /** Those of a run's designs, in order. */
  static List<DesignRisks> of(StoredRun run, Robustness robustness) {
    List<Outcomes> outcomes = run.confirmedOutcomes(ScenarioSet.SEARCH);
    Scale scale = run.id().problem().problem().scale().withScaling(true);
    Candidates candidates = Candidates.of(scale, outcomes);
    List<DesignRisks> designs = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      double[] risks =
          outcomes.get(i).isMissing() ? new double[0] : candidates.riskValues(i, robustness);
      designs.add(
          new DesignRisks(outcomes.get(i).isFeasible(), Arrays.stream(risks).boxed().toList()));
    }
    return designs;
  }

  /** The share of these designs that are feasible. */
  public static double feasibleShare(List<DesignRisks> designs) {
    return designs.stream().filter(DesignRisks::feasible).count() / (double) designs.size();
  }
}
