package org.robustmo.experiments.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.robustmo.BudgetExceededException;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.registry.Frameworks;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.spec.UserAlgorithm;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.Versions;

/** Where runs are made. The same search gives the same files anywhere. */
public interface RunExecutor {
  /** A run that stopped, for a reason that need not stop the others. */
  final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final RunCounts cost;

    /** With what it had spent, and the reason in words for the user. */
    public Stopped(RunCounts cost, String reason) {
      super(reason);
      this.cost = cost;
    }

    /** What the run had spent. */
    public RunCounts cost() {
      return cost;
    }
  }

  /**
   * Makes one run into the draft.
   *
   * @throws Stopped if the model or the algorithm fails
   */
  ResultsFolder.Made make(RunId id, RunDraft draft) throws IOException;

  /** The calling thread. */
  static RunExecutor here(StudySpec study, OpenModels models, Progress progress) {
    return (id, draft) -> {
      RunPlan plan = RunPlan.of(id, study);
      CheckedModel model = models.of(id.problem());
      RunRecorder recorder = plan.recorder(model, draft);
      progress.runStarted(id, recorder::requests);
      try {
        Optional<String> unscored =
            draft.searched().isPresent()
                ? recorder.finishEarlier(draft.searched().get(), draft)
                : recorder.finish(plan.designs(recorder, draft.folder()), draft);
        RunCounts cost = recorder.cost();
        if (unscored.isPresent() || draft.searched().isPresent()) {
          // A search that is kept unscored, or was made earlier, is never withdrawn.
          model.transaction().commit();
        } else {
          model.transaction().prepare();
        }
        return new ResultsFolder.Made(
            cost, Versions.of(Frameworks.of(study.framework()).version()), unscored.orElse(null));
      } catch (OutOfMemoryError e) {
        throw e; // It would fail the other runs too.
      } catch (RuntimeException | Error e) {
        // A disk that fails one run would fail the rest. The user's code may have files of its own.
        for (Throwable cause = e;
            cause != null
                && !(cause instanceof SimulationException
                    || cause instanceof InvalidInputException);
            cause = cause.getCause()) {
          if (cause instanceof IOException io && !plan.runsUsersCode()) {
            throw io;
          }
        }
        throw new Stopped(recorder.cost(), reason(e));
      }
    };
  }

  /** The failure in words for the user. */
  private static String reason(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BudgetExceededException) {
        return "the algorithm tried to pass its budget: " + cause.getMessage();
      }
      if (cause instanceof SimulationException
          || cause instanceof InvalidInputException
          || cause instanceof UserAlgorithm.ConstructorFailure) {
        return String.valueOf(cause.getMessage());
      }
    }
    return "the algorithm threw "
        + failure
        + Arrays.stream(failure.getStackTrace())
            .findFirst()
            .map(frame -> ", at " + frame)
            .orElse("");
  }
}
