package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;

/** The runs that a results folder holds already, checked against the study that opens it. */
final class EarlierRuns {
  private static final Set<String> SCENARIOS = Set.of("scenarios", "holdout");
  private static final Set<String> TABLES =
      Set.of("observations", "candidates", "initial", "designs");

  private final Map<RunId, RunRecord> changed = new HashMap<>();
  private final Map<RunId, RunRecord.Damaged> damaged = new LinkedHashMap<>();
  private final Set<RunId> withOwnScenarios = new LinkedHashSet<>();
  private final boolean onlyScoring;
  private final Resumption allowed;
  private final Set<RunId> shorter = new LinkedHashSet<>();

  private EarlierRuns(boolean onlyScoring, Resumption allowed) {
    this.onlyScoring = onlyScoring;
    this.allowed = allowed;
  }

  /** Refuses any stored run that this study would not give. */
  static EarlierRuns toResume(Path root, Study study, Resumption allowed) throws IOException {
    return new EarlierRuns(false, allowed)
        .check(root, study, ". Choose another folder with --out, or remove the old one");
  }

  /**
   * As {@link #toResume}, but the simulator and the way of reading its scenarios may have changed.
   */
  static EarlierRuns toScore(Path root, Study study, Notes notes) throws IOException {
    EarlierRuns runs =
        new EarlierRuns(true, new Resumption(true, true))
            .check(
                root, study, ". Restore the folder's study.yaml and inputs, or move that run out");
    runs.withOwnScenarios.stream()
        .map(id -> id.problem().name())
        .distinct()
        .forEach(
            name ->
                notes.warn(
                    "the release that made the runs of '"
                        + name
                        + "' read other rows or columns from its tables than this one does. They are scored as they were simulated. Run the study again in a new folder"));
    return runs;
  }

  private EarlierRuns check(Path root, Study study, String advice) throws IOException {
    Map<Path, RunId> ids = new HashMap<>();
    RunId.allOf(study).forEach(id -> ids.put(id.folderIn(root), id));
    for (Path run : ResultsLayout.runsIn(root)) {
      RunId id = ids.get(run);
      if (id == null) {
        throw new InvalidInputException(
            run
                + " holds a run of a different study: this one lacks that problem or that label"
                + advice);
      }
      try {
        compare(run, id, RunRecord.read(run), id.settings(study), advice);
      } catch (RunRecord.Damaged e) {
        damaged.put(id, e);
      }
    }
    return this;
  }

  private void compare(
      Path run, RunId id, RunRecord record, Map<String, String> settings, String advice) {
    Map<String, String> changes = record.changesTo(settings);
    Optional<String> raised = record.budgetRaisedBy(settings);
    if (raised.isPresent() && allowed.extend()) {
      changes.remove(raised.get());
      shorter.add(id);
    }
    List<String> beyondCode =
        changes.keySet().stream().filter(key -> !StudyProblem.isCode(key)).toList();
    boolean readOtherwise =
        !beyondCode.isEmpty()
            && !Versions.areOfThisRelease(record.versions())
            && beyondCode.stream()
                .allMatch(
                    key ->
                        TABLES.contains(key)
                            || (SCENARIOS.contains(key)
                                && StudyProblem.isScenarioFile(
                                    record.settings().getOrDefault(key, ""))));
    if (readOtherwise && onlyScoring) {
      withOwnScenarios.add(id);
    } else if (!changes.isEmpty()) {
      Check.that(
          beyondCode.isEmpty() && allowed.sameAnswers(),
          "%s holds a run of a different study: %s%s%s",
          run,
          String.join("; ", changes.values()),
          advice,
          beyondCode.isEmpty()
              ? ". If that code still gives the same answers, add --same-answers"
              : readOtherwise
                  ? ". If the file is unchanged, the earlier release misread it; 'report' still opens the folder"
                  : raised
                      .filter(key -> beyondCode.equals(List.of(key)))
                      .map(key -> ". To take the finished runs to the larger budget, add --extend")
                      .orElse(""));
      changed.put(id, record);
    }
  }

  /** The runs that differ only in a simulator's files. */
  Map<RunId, RunRecord> changed() {
    return changed;
  }

  Map<RunId, RunRecord.Damaged> damaged() {
    return damaged;
  }

  Set<RunId> withOwnScenarios() {
    return withOwnScenarios;
  }

  /** The runs that were made with a smaller budget. */
  Set<RunId> shorter() {
    return shorter;
  }
}
