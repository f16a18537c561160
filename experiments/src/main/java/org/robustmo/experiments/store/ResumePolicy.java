package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.ProblemKeys;
import org.robustmo.experiments.spec.RunSettings;
import org.robustmo.experiments.spec.StudySpec;

/**
 * Decides whether the runs that a results folder holds already belong to the study that opens it.
 * It changes nothing.
 *
 * @param sameResponses whether changes to a simulator's files are known not to change its responses
 * @param extend whether runs with a smaller budget are to be taken further
 * @param scoresOnly whether no run will be added, so that runs whose tables an earlier release read
 *     differently may stay
 */
public record ResumePolicy(boolean sameResponses, boolean extend, boolean scoresOnly) {
  /** For a folder's own saved study, whose simulator need no longer be as it was. */
  public static final ResumePolicy SCORING = new ResumePolicy(true, true, true);

  /** How a stored run stands to the one that the study asks for. */
  enum Verdict {
    /** It is that run. */
    SAME,
    /** Only its code differs, and that gives the same responses. */
    OTHER_CODE,
    /** It had a smaller budget, and counts as missing until it is replaced. */
    SMALLER_BUDGET,
    /**
     * It had no holdout, and counts as missing until its designs have been simulated in this one.
     */
    NO_HOLDOUT,
    /** An earlier release read other rows or columns from its tables. */
    READ_DIFFERENTLY,
    /** Its record is damaged, so it counts as missing. */
    DAMAGED
  }

  /**
   * The study's runs that the folder would keep.
   *
   * @throws InvalidInputException if the folder is not ours, or has runs that this study would not
   *     give
   */
  public Set<RunId> runsKept(Path root, StudySpec study) throws IOException {
    ResultsLayout.requireUsable(root);
    Map<RunId, Verdict> verdicts = review(root, withSeedsOf(root, study));
    verdicts
        .values()
        .removeAll(List.of(Verdict.SMALLER_BUDGET, Verdict.NO_HOLDOUT, Verdict.DAMAGED));
    return verdicts.keySet();
  }

  /** The study's runs that lack only their holdout, each with the most calls that it will take. */
  public Map<RunId, ModelCalls> holdoutsToAdd(Path root, StudySpec study) throws IOException {
    Map<RunId, Verdict> verdicts = review(root, withSeedsOf(root, study));
    return verdicts.keySet().stream()
        .filter(
            id -> verdicts.get(id) == Verdict.NO_HOLDOUT && RunRecord.isSound(id.folderIn(root)))
        .collect(Collectors.toMap(id -> id, id -> StoredRun.callsToAddHoldout(id, root)));
  }

  /** The study, with any higher seeds that the folder has runs of. */
  static StudySpec withSeedsOf(Path root, StudySpec study) throws IOException {
    return study.withSeeds(
        ResultsLayout.runsIn(root).stream()
            .mapToInt(ResultsLayout::seedOf)
            .reduce(study.seeds(), Math::max));
  }

  /** Judges every stored run, and refuses any that the study would not give. */
  Map<RunId, Verdict> review(Path root, StudySpec study) throws IOException {
    Map<Path, RunId> ids = new HashMap<>();
    RunId.allOf(study).forEach(id -> ids.put(id.folderIn(root), id));
    Map<RunId, Verdict> verdicts = new LinkedHashMap<>();
    for (Path run : ResultsLayout.runsIn(root)) {
      RunId id = ids.get(run);
      if (id == null) {
        throw refusal(run, "this one lacks that problem or that label", "");
      }
      try {
        // A scale that is still to be found is compared once it has been.
        verdicts.put(
            id,
            judge(
                run,
                RunRecord.read(run),
                id.settings(study),
                name -> !id.problem().needsPilot() || !RunSettings.isScale(name)));
      } catch (RunRecord.Damaged e) {
        verdicts.put(id, Verdict.DAMAGED);
      }
    }
    return verdicts;
  }

  Verdict judge(Path run, RunRecord record, RunSettings wanted, Predicate<String> compared) {
    RunSettings stored = record.settings();
    Optional<String> raised = stored.budgetRaisedBy(wanted);
    boolean gainsHoldout = stored.lacksHoldoutOf(wanted);
    List<String> changed =
        changes(record, wanted)
            .filter(compared)
            .filter(name -> !(gainsHoldout && name.equals(ProblemKeys.HOLDOUT.name())))
            .filter(name -> !(extend && raised.equals(Optional.of(name))))
            .toList();
    List<String> beyondCode = changed.stream().filter(name -> !RunSettings.isCode(name)).toList();
    boolean readDifferently =
        !beyondCode.isEmpty()
            && !Versions.areOfThisRelease(record.versions())
            && beyondCode.stream().allMatch(stored::isTable);
    if (changed.isEmpty()
        || (beyondCode.isEmpty() && sameResponses)
        || (readDifferently && scoresOnly)) {
      if (raised.isPresent() || gainsHoldout) {
        return raised.isPresent() ? Verdict.SMALLER_BUDGET : Verdict.NO_HOLDOUT;
      }
      return readDifferently
          ? Verdict.READ_DIFFERENTLY
          : changed.isEmpty() ? Verdict.SAME : Verdict.OTHER_CODE;
    }
    throw refusal(
        run,
        changed.stream()
            .map(
                name ->
                    name + " was " + stored.describe(name) + " and is now " + wanted.describe(name))
            .collect(Collectors.joining("; ")),
        beyondCode.isEmpty()
            ? ". If that code still gives the same answers, add --same-answers"
            : readDifferently
                ? ". If the file is unchanged, the earlier release misread it; 'report' still opens the folder"
                : raised.map(List::of).equals(Optional.of(beyondCode))
                    ? ". To take the finished runs to the larger budget, add --extend"
                    : "");
  }

  /** Whether a stored search is the one that the study asks for, whatever its holdout. */
  boolean keepsSearch(RunRecord record, RunId id, StudySpec study) {
    return changes(record, id.settings(study))
        .allMatch(
            name ->
                name.equals(ProblemKeys.HOLDOUT.name())
                    || (sameResponses && RunSettings.isCode(name)));
  }

  /**
   * The rule for failures matters only to a run in which the model failed. A term's class matters
   * if both name it, and if runs are to be added.
   */
  private Stream<String> changes(RunRecord record, RunSettings wanted) {
    RunSettings stored = record.settings();
    return stored.differingFrom(wanted).stream()
        .filter(
            name ->
                !name.equals(ProblemKeys.ON_FAILURE.name()) || record.cost().failures().calls() > 0)
        .filter(
            name ->
                !RunSettings.isOfTerm(name)
                    || (!scoresOnly
                        && stored.values().containsKey(name)
                        && wanted.values().containsKey(name)));
  }

  private InvalidInputException refusal(Path run, String difference, String hint) {
    return new InvalidInputException(
        "%s holds a run of a different study: %s%s%s"
            .formatted(
                run,
                difference,
                scoresOnly
                    ? ". Restore the folder's study.yaml and inputs, or move that run out"
                    : ". Choose another folder with --out, or remove the old one",
                hint));
  }
}
