package org.robustmo.experiments.run;

import java.nio.file.Path;
import org.robustmo.experiments.design.OutcomeCache;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.store.ModelCalls;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.model.PilotSample;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Scenarios;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;

/**
 * The most calls of the model that a study can need, unless the model fails. It makes fewer where a
 * request repeats, or where an answer has fewer designs than the population.
 */
public final class CallForecast {
  private CallForecast() {}

  /** Those of one run. */
  public static ModelCalls of(Study study, Search search) {
    StudyProblem problem = search.id().problem();
    StudyAlgorithm algorithm = search.id().algorithm();
    long scenarios = problem.problem().scenarios().size();
    long holdout = problem.holdout().map(Scenarios::size).orElse(0);
    if (algorithm.imported().isPresent()) {
      long imported = algorithm.imported().get().size(problem, search.id().seed());
      return new ModelCalls(0, imported * (scenarios + 1), imported * holdout);
    }
    boolean isFree = search.pacing() == Pacing.FREE;
    long designs =
        isFree
            ? Math.min(search.limit().evaluations(), search.limit().simulations())
            : search.evaluations();
    long searching =
        search.limit().evaluations() == Long.MAX_VALUE
            ? search.limit().simulations()
            : designs * (isFree ? algorithm.scenarioCount(problem) : search.simulationsEach());
    long answer = study.scoresAll() ? designs : Math.min(designs, search.population());
    long simulatedAgain = Math.min(designs, setsToSimulate(study, search) * answer);
    long inHoldout =
        study.snapshots().areInHoldoutOf(problem) && !study.scoresAll()
            ? (new SnapshotSchedule(study, search).count() + 1L) * answer
            : answer;
    // Each design of the answer is also simulated in the nominal scenario.
    return new ModelCalls(searching, simulatedAgain * scenarios + answer, inHoldout * holdout);
  }

  /**
   * How many of its snapshots, the last included, have designs that the search did not leave
   * outcomes for.
   */
  private static long setsToSimulate(Study study, Search search) {
    StudyProblem problem = search.id().problem();
    StudyAlgorithm algorithm = search.id().algorithm();
    var snapshots = new SnapshotSchedule(study, search);
    boolean sees = algorithm.seesScenarios() && !algorithm.replacesScenarios();
    boolean remembers =
        problem.journal().isPresent()
            || study.scoresAll()
            || snapshots.longestGap() + 2L * search.population()
                <= OutcomeCache.capacityFor(problem.problem());
    if (search.pacing() == Pacing.GENERATIONS && sees && remembers) {
      return 0;
    }
    boolean endsComplete =
        algorithm
                .own(problem)
                .filter(own -> own.traits().contains(OwnAlgorithm.Trait.COMPLETES_ITS_RESULT))
                .isPresent()
            && sees
            && !study.scoresAll();
    return snapshots.count() + (endsComplete ? 0L : 1L);
  }

  /**
   * Those that come before a problem's runs: its pilot sample, and the check that an external
   * simulator repeats itself.
   */
  public static long before(StudyProblem problem, Path root, boolean hasRunsToMake) {
    UncertainProblem<?> model = problem.problem();
    boolean checks =
        hasRunsToMake
            && problem.simulator().isPresent()
            && problem.journal().flatMap(journal -> journal.repeatCheckIn(root)).isEmpty();
    long designs = (model.needsPilot() ? PilotSample.DESIGNS : 0) + (checks ? 2L : 0L);
    // A stock problem's pilot sample costs next to nothing, and has just been made.
    return problem.modelCalls() + designs * model.scenarios().size();
  }
}
