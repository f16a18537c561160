package org.robustmo.experiments.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustmo.decision.ScenarioBasis;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.StudyProblem;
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
  public static ScenarioBasis of(StudyProblem problem, ScenarioSet set, boolean areFound) {
    Scenarios search = ScenarioSet.SEARCH.in(problem);
    boolean hasHoldout = problem.holdout().filter(holdout -> !areSame(holdout, search)).isPresent();
    boolean isDrawn =
        search.size() > 1
            && problem.model().sampling().filter(each -> !each.method().equals("grid")).isPresent();
    boolean isFresh = !areFound || (hasHoldout && set == ScenarioSet.HOLDOUT);
    return new ScenarioBasis(
        hasHoldout || isDrawn || problem.observations().isPresent(),
        isFresh ? 0 : problem.model().space().names().size());
  }

  /** Scenarios without parameters differ by their numbers alone. */
  private static boolean areSame(Scenarios first, Scenarios second) {
    return first.size() == second.size()
        && first.parameterCount() > 0
        && IntStream.range(0, first.size())
            .allMatch(n -> Arrays.equals(first.get(n), second.get(n)));
  }
}
