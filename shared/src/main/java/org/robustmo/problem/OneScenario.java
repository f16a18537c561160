package org.robustmo.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustmo.internal.math.Seeds;
import org.robustmo.internal.text.Term;
import org.robustmo.outcome.Outcomes;
import org.robustmo.scenario.Scenarios;
import org.robustmo.value.Robustness;

/** See {@link Formulation#nominal} and {@link Formulation#singleDraw}. */
final class OneScenario extends Formulation {
  /** Null for the nominal scenario. */
  private final @Nullable Long seed;

  OneScenario(@Nullable Long seed) {
    this.seed = seed;
  }

  @Override
  SearchObjectives prepare(UncertainProblem<?> problem, Robustness robustness) {
    Scenarios nominal = problem.uncertainty().nominal();
    double[] cumulative = problem.scenarios().probabilities().toArray();
    for (int n = 1; n < cumulative.length; n++) {
      cumulative[n] += cumulative[n - 1];
    }
    return new SearchObjectives() {
      @Override
      public int count() {
        return problem.objectives().size();
      }

      @Override
      public boolean areRobust() {
        return false;
      }

      @Override
      public Scenarios scenarios(long evaluation) {
        if (seed == null) {
          return nominal;
        }
        int found =
            Arrays.binarySearch(
                cumulative, Seeds.generator(Seeds.derive(seed, evaluation)).nextDouble());
        int drawn = Math.min(found >= 0 ? found + 1 : -found - 1, cumulative.length - 1);
        return problem.scenarios().only(drawn);
      }

      @Override
      public double[] of(Outcomes outcomes) {
        return SearchObjectives.minimised(problem.objectives(), m -> outcomes.get(0, m));
      }
    };
  }

  @Override
  public String toString() {
    return seed == null ? "nominal" : Term.print("single-draw", seed);
  }
}
