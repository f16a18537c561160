package org.robustmo.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.robustmo.SimulationException;
import org.robustmo.experiments.consistency.CheckedModel;
import org.robustmo.experiments.consistency.StoredModel;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.spec.FolderSettings;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.FailedRun;
import org.robustmo.experiments.store.ResultsFolder;
import org.robustmo.experiments.store.ResumePolicy;
import org.robustmo.experiments.store.RunCounts;
import org.robustmo.experiments.store.RunId;
import org.robustmo.internal.text.Notes;

/**
 * What comes before a study's runs: the checks of its models and the pilot sample. Of the processes
 * that share a results folder, the first pays for those that need be made only once.
 */
public final class StudyStart {
  private final Map<String, StoredModel> stored;
  private final OpenModels models;
  private final Notes notes;

  /** The problems whose models are to be checked. */
  private final List<ProblemSpec> checked;

  /** Why a model does not work, by its problem's name. */
  private final Map<String, SimulationException> broken = new HashMap<>();

  private interface Step {
    void run(CheckedModel model) throws IOException;
  }

  /** Is given the problems that have runs to make, or whose stored work is to be restated. */
  public StudyStart(
      List<ProblemSpec> checked, Map<String, StoredModel> stored, OpenModels models, Notes notes) {
    this.checked = checked;
    this.stored = stored;
    this.models = models;
    this.notes = notes;
  }

  /**
   * Opens the folder. If a model has changed, it is refused before anything in the folder has been.
   */
  public ResultsFolder open(Path root, StudySpec study, ResumePolicy policy) throws IOException {
    // Shards that join a study make their own checks side by side, and not in turn.
    forEach(
        checked.stream()
            .filter(problem -> !policy.sameResponses() && storedOf(problem).hasEarlierWork())
            .toList(),
        CheckedModel::verify);
    ResultsFolder folder =
        ResultsFolder.open(
            root, isInUse -> withScales(root, study, policy, isInUse), policy, notes);
    try {
      forEach(checked, CheckedModel::verifyForRuns);
      return folder;
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private StoredModel storedOf(ProblemSpec problem) {
    return Objects.requireNonNull(stored.get(problem.name()));
  }

  private StudySpec withScales(Path root, StudySpec stated, ResumePolicy policy, boolean isInUse)
      throws IOException {
    if (isInUse) {
      stored.values().forEach(StoredModel::markInUse);
    }
    // Another process may have found them since the study was read.
    StudySpec study =
        stated.withProblems(
            problem ->
                problem.needsPilot()
                    ? FolderSettings.withScaleKept(root, problem, isInUse, notes)
                    : problem);
    for (ProblemSpec problem : study.problems()) {
      if (!policy.sameResponses()
          && problem.journalIn(root).filter(JournalFolder::isOutdated).isPresent()) {
        notes.assume(
            "the code of '"
                + problem.name()
                + "' has changed, so its journal starts afresh. --same-answers would have kept the earlier answers");
      }
    }
    forEach(checked, CheckedModel::checkOnce);
    List<ProblemSpec> piloted = study.problems().stream().filter(ProblemSpec::needsPilot).toList();
    // Neither a scale nor the word that the answers are the same can do without the model.
    for (ProblemSpec problem : policy.sameResponses() ? study.problems() : piloted) {
      if (broken.containsKey(problem.name())) {
        throw broken.get(problem.name());
      }
    }
    StudySpec scaled = Pilot.run(study, models);
    piloted.forEach(problem -> models.of(problem).transaction().commit());
    return scaled;
  }

  private void forEach(List<ProblemSpec> problems, Step step) throws IOException {
    for (ProblemSpec problem : problems) {
      try {
        if (!broken.containsKey(problem.name())) {
          step.run(models.of(problem));
        }
      } catch (SimulationException e) {
        broken.put(problem.name(), e);
      }
    }
  }

  /**
   * Stores the failure of each run whose model failed its checks, rather than after a time limit
   * each, and returns the others.
   */
  public List<RunId> withWorkingModels(List<RunId> runs, ResultsFolder folder) throws IOException {
    for (RunId id : runs) {
      SimulationException failure = broken.get(id.problem().name());
      if (failure != null) {
        folder.storeFailure(
            new FailedRun(id, RunCounts.NOTHING, String.valueOf(failure.getMessage())));
      }
    }
    return runs.stream().filter(id -> !broken.containsKey(id.problem().name())).toList();
  }
}
