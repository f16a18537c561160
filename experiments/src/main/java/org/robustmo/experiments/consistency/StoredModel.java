package org.robustmo.experiments.consistency;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.FingerprintLog;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.ProblemSpec;
import org.robustmo.experiments.spec.Repeatability;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.store.StoredOutcomes;
import org.robustmo.internal.table.FileErrors;
import org.robustmo.internal.text.Excerpt;

/** What a results folder holds of one problem's model. Making one writes nothing. */
public final class StoredModel {
  private static final String REPEAT_CHECK = "repeat-check.yaml";

  private final Path root;
  private final StudySpec study;
  private final ProblemSpec problem;
  private final Access access;
  private final boolean wasUsedByRun;
  private final List<String> codeChanges;
  private volatile boolean isInUse;

  /** Whether its work is still filed under the model's earlier code. */
  private volatile boolean isOfEarlierCode;

  /** Looks at the folder as it is before the command has written to it. */
  public StoredModel(Path root, StudySpec study, ProblemSpec problem, Access access) {
    this.root = root;
    this.study = study;
    this.problem = problem;
    this.access = access;
    this.wasUsedByRun = ResultsLayout.isUsedByRun(root);
    // The policy for resuming judges the code of a folder that is to get more runs.
    boolean isJudged = access.isRun() || (access == Access.CACHE && !wasUsedByRun);
    this.codeChanges = isJudged ? List.of() : findCodeChanges();
    this.isOfEarlierCode = access == Access.RUN_WITH_SAME_ANSWERS || !codeChanges.isEmpty();
  }

  /** Those of all a study's problems, by their names, for a command that adds runs. */
  public static Map<String, StoredModel> forRuns(
      Path root, StudySpec study, boolean sameResponses) {
    Access access = sameResponses ? Access.RUN_WITH_SAME_ANSWERS : Access.RUN;
    return study.problems().stream()
        .collect(
            Collectors.toMap(
                ProblemSpec::name, problem -> new StoredModel(root, study, problem, access)));
  }

  private List<String> findCodeChanges() {
    if (hasRuns()) {
      return StoredOutcomes.codeChangedIn(root, problem).stream()
          .map(name -> name + " has changed")
          .toList();
    }
    return problem.journalIn(root).filter(JournalFolder::isOutdated).isPresent()
        ? List.of("its code has changed")
        : List.of();
  }

  /** Where the folder is. */
  public Path root() {
    return root;
  }

  StudySpec study() {
    return study;
  }

  ProblemSpec problem() {
    return problem;
  }

  Access access() {
    return access;
  }

  private JournalFolder stored(JournalFolder own) {
    return isOfEarlierCode ? own.orLatest() : own;
  }

  /**
   * The journal that has its responses, which is that of its earlier code until that is {@linkplain
   * #takeOver taken over}.
   */
  Optional<JournalFolder> journal() {
    return problem.journalIn(root).map(this::stored);
  }

  private JournalFolder ownFindings() {
    return problem.versionIn(ResultsLayout.versionsOf(root, problem.name()));
  }

  FingerprintLog fingerprints() {
    try {
      return new FingerprintLog(stored(ownFindings()).path());
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + FileErrors.describe(e), e);
    }
  }

  /** Says in words which of the model's files are not as they were. This calls no model. */
  public List<String> changes() {
    if (access == Access.RUN_WITH_SAME_ANSWERS) {
      return List.of();
    }
    return Stream.concat(
            codeChanges.stream(), fingerprints().changesOf(problem.source().files()).stream())
        .toList();
  }

  /** The error for a command that would mix the responses of two models. */
  InvalidInputException refusal(String difference, boolean isOfFiles) {
    String wayOut =
        access.isRun()
            ? "Restore the model, or choose another folder with --out"
            : "Restore the model, or give 'evaluate' a study file and a copy of the designs to simulate them with the new one";
    String hint =
        !isOfFiles
            ? ""
            : access.isRun()
                ? ". If it still gives the same answers, add --same-answers"
                : ". If it still gives the same answers, say so with 'run --same-answers'";
    return new InvalidInputException(
        "the model of '%s' has changed since it gave the answers in %s: %s. %s%s"
            .formatted(problem.name(), root, difference, wayOut, hint));
  }

  /** Throws if a file of the model has changed, and the folder has work that depends on it. */
  public void requireSameFiles() {
    List<String> changes = changes();
    if (!changes.isEmpty() && !isDisposable()) {
      throw refusal(Excerpt.of(changes), true);
    }
  }

  private boolean hasRuns() {
    return !ResultsLayout.runsOf(root, problem.name()).isEmpty();
  }

  /** Whether it has runs or responses. */
  public boolean hasWork() {
    return !ResultsLayout.searchesOf(root, problem.name()).isEmpty()
        || journal().filter(JournalFolder::hasResponses).isPresent();
  }

  /**
   * Whether no run depends on what it holds, or is about to, so that a changed model may start
   * afresh.
   */
  boolean isDisposable() {
    return codeChanges.isEmpty() && !isInUse && !hasRuns() && (!wasUsedByRun || !hasWork());
  }

  /** Notes that other processes are at work in the folder. */
  public void markInUse() {
    isInUse = true;
  }

  /** Whether {@code run} had left work there before this command began. */
  public boolean hasEarlierWork() {
    return wasUsedByRun && hasWork();
  }

  /** Puts all that it holds out of the way. */
  void setAside() throws IOException {
    stored(ownFindings()).setAside();
    if (journal().isPresent()) {
      journal().get().setAside();
    }
    isOfEarlierCode = false;
  }

  /** Makes what it holds of the model's earlier files that of its present ones. */
  void takeOver() throws IOException {
    ownFindings().takeOverLatest();
    if (problem.journalIn(root).isPresent()) {
      problem.journalIn(root).get().takeOverLatest();
    }
    isOfEarlierCode = false;
    fingerprints().restate(problem.source().files());
  }

  /** What an earlier command has found. */
  Optional<Repeatability> repeatability() {
    return repeatabilityIn(stored(ownFindings()).path());
  }

  static Optional<Repeatability> repeatabilityIn(Path findings) {
    return Repeatability.in(findings.resolve(REPEAT_CHECK));
  }

  void keep(Repeatability found) throws IOException {
    AtomicFiles.write(stored(ownFindings()).path().resolve(REPEAT_CHECK), found.toYaml());
  }

  /** Whether an earlier check found that the model answers differently each time. */
  public boolean isKnownToBeRandom() {
    return repeatability().filter(Repeatability::isRandom).isPresent();
  }
}
