package org.robustmo.experiments.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustmo.BudgetExceededException;
import org.robustmo.InvalidInputException;
import org.robustmo.SimulationException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.framework.Framework;
import org.robustmo.experiments.framework.Search;
import org.robustmo.experiments.framework.registry.Frameworks;
import org.robustmo.experiments.store.Cost;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.RunDraft;
import org.robustmo.experiments.store.RunId;
import org.robustmo.experiments.store.Versions;
import org.robustmo.experiments.study.ImportedRuns;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.UserAlgorithm;

/** Where runs are made. The same search gives the same files anywhere. */
public interface RunExecutor {
  /** A run that stopped, for a reason that need not stop the others. */
  final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final Cost cost;

    /** With what it had spent, and the reason in words for the user. */
    public Stopped(Cost cost, String reason) {
      super(reason);
      this.cost = cost;
    }

    /** What the run had spent. */
    public Cost cost() {
      return cost;
    }
  }

  /**
   * Makes one run into the draft.
   *
   * @throws Stopped if the model or the algorithm fails
   */
  ResultsFolder.Made make(Search search, RunDraft draft) throws IOException;

  /** The calling thread. */
  static RunExecutor here(Study study, Progress progress) {
    Framework framework = Frameworks.of(study.framework());
    return (planned, draft) -> {
      Search search = Search.of(planned.id().inOwnScenarios(), study);
      var recorder = new RunRecorder(study, search);
      progress.runStarted(planned.id(), recorder::requests);
      try {
        Optional<String> unscored =
            draft.searched().isPresent()
                ? recorder.finishEarlier(draft.searched().get(), draft)
                : recorder.finish(answer(search, framework, recorder, draft), draft);
        Cost cost = recorder.cost();
        // A search that is kept unscored could not be withdrawn later.
        search
            .id()
            .problem()
            .simulator()
            .ifPresent(
                unscored.isPresent() ? ExternalSimulator::confirm : ExternalSimulator::awaitQuiet);
        return new ResultsFolder.Made(
            cost, Versions.of(framework.version()), unscored.orElse(null));
      } catch (OutOfMemoryError e) {
        throw e; // It would fail the other runs too.
      } catch (RuntimeException | Error e) {
        // A disk that fails one run would fail the rest. The user's code may have files of its own.
        for (Throwable cause = e;
            cause != null
                && !(cause instanceof SimulationException
                    || cause instanceof InvalidInputException);
            cause = cause.getCause()) {
          if (cause instanceof IOException io && search.id().algorithm().code().isEmpty()) {
            throw io;
          }
        }
        throw new Stopped(recorder.cost(), reason(e));
      }
    };
  }

  private static List<Design> answer(
      Search search, Framework framework, RunRecorder recorder, RunDraft draft) throws IOException {
    RunId id = search.id();
    Optional<ImportedRuns> imported = id.algorithm().imported();
    return imported.isPresent()
        ? imported.get().designs(id.problem(), id.seed()).stream().distinct().toList()
        : framework.run(search, recorder, draft.folder());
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
