package org.robustmo.experiments.analysis;

import java.util.function.Predicate;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.ScenarioNumbers;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;

/** What a problem's own scenarios can show about designs. */
public final class ScenarioBases {
  private ScenarioBases() {}

  /**
   * A file or a grid is all the cases that there are, unless the problem has a holdout: then each
   * set is a part of something larger.
   *
   * @param areFound whether the study's searches found the designs
   */
  public static ScenarioBasis of(ProblemSpec problem, ScenarioSet set, boolean areFound) {
    Scenarios search = ScenarioSet.SEARCH.in(problem);
    // Scenarios without parameters differ by their numbers alone.
    Predicate<Scenarios> differs =
        other -> search.parameterCount() == 0 || !ScenarioNumbers.areSame(other, search);
    boolean hasHoldout = problem.holdout().filter(differs).isPresent();
    boolean isDrawn =
        search.size() > 1 && problem.model().sampling().filter(Sampling::isRandom).isPresent();
    boolean isFresh = !areFound || (hasHoldout && set == ScenarioSet.HOLDOUT);
    return new ScenarioBasis(
        hasHoldout || isDrawn || problem.source().observations().isPresent(),
        isFresh ? 0 : problem.model().space().names().size());
  }
}
