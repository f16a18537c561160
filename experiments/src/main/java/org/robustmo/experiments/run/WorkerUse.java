package org.robustmo.experiments.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.concurrent.Stage;
import org.robustmo.internal.concurrent.WaitingThreads;
import org.robustmo.internal.text.Notes;

/**
 * How many of their models' workers some runs can keep busy.
 *
 * @param threads how many runs are made at once
 */
public record WorkerUse(StudySpec study, List<RunId> runs, int threads) {
  /** Those that the searches of this run's algorithm on its problem keep busy together. */
  public int of(RunId id) {
    long together =
        Math.min(
            threads, runs.stream().filter(each -> each.problem().equals(id.problem())).count());
    return (int)
        Math.min(id.problem().source().workers(), together * RunPlan.of(id, study).usableWorkers());
  }

  /**
   * The threads on which to simulate many designs: enough to keep the model's workers busy if it
   * has several, and otherwise these.
   */
  public static Executor threadsFor(ProblemSpec problem, Executor computing) {
    int workers = problem.source().workers();
    return workers > 1 ? Stage.watchedAs(computing, WaitingThreads.forWorkers(workers)) : computing;
  }

  /** Names each algorithm that will leave workers idle. */
  public void noteIdleWorkers(Notes notes) {
    Set<List<Object>> seen = new HashSet<>();
    for (RunId id : runs) {
      int workers = id.problem().source().workers();
      if (workers > 1
          && seen.add(List.of(id.problem().name(), id.algorithm().label()))
          && of(id) < workers) {
        notes.assume(
            "'%s' can use only %s of the %s workers of '%s', since a search of it has at most %s calls under way. More seeds and --threads, or another algorithm, would keep them busy"
                .formatted(
                    id.algorithm().label(),
                    of(id),
                    workers,
                    id.problem().name(),
                    RunPlan.of(id, study).usableWorkers()));
      }
    }
  }
}
