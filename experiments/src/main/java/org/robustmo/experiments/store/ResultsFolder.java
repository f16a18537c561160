package org.robustmo.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;

/**
 * A study's results, open for one process among perhaps several. It never mixes two studies, and
 * never writes among files that are not ours.
 */
public final class ResultsFolder implements AutoCloseable {
  /** Fills a run's folder. */
  public interface RunWork {
    /** Does the run. */
    Made fill(RunDraft draft) throws IOException;
  }

  /**
   * What a run cost, and the versions of the software that made it.
   *
   * @param unscored why its designs could not be scored; null if they were
   */
  public record Made(RunCounts cost, String versions, @Nullable String unscored)
      implements Serializable {}

  /** Gives the study with its scales, while no other process is opening the folder. */
  public interface Preparation {
    /** Is told whether other processes are at work there. */
    StudySpec study(boolean isInUse) throws IOException;
  }

  /** Work on the folder. */
  public interface Work {
    /** Does it. */
    void run() throws IOException;
  }

  private final Path root;
  private final StudySpec study;
  private final ResumePolicy policy;
  private final FolderLocks locks;
  private final Notes notes;
  private final Map<RunId, Integer> positions = new HashMap<>();
  private final Map<RunId, StoredRun> finished = new ConcurrentHashMap<>();
  private final Set<RunId> damaged = ConcurrentHashMap.newKeySet();

  /** How the runs that were there when it was opened stand to the study. */
  private final Map<RunId, ResumePolicy.Verdict> earlier;

  private final Map<RunId, RunCounts> costsOfShorter = new ConcurrentHashMap<>();
  private final Map<RunId, RunCounts> withoutHoldout = new ConcurrentHashMap<>();
  private final UnscoredRuns unscored;

  private ResultsFolder(
      Path root, StudySpec wanted, ResumePolicy policy, FolderLocks locks, Notes notes)
      throws IOException {
    this.root = root;
    this.study = ResumePolicy.withSeedsOf(root, wanted);
    this.policy = policy;
    this.locks = locks;
    this.notes = notes;
    this.earlier = policy.review(root, study);
    this.unscored = new UnscoredRuns(root);
    RunId.allOf(study).forEach(id -> positions.put(id, positions.size()));
  }

  /**
   * Opens a folder for a study. If the folder has runs with higher seeds, its study keeps them.
   * Unless it is opened only for scoring, it is created if need be, and the study is saved there
   * with its input files.
   *
   * @throws InvalidInputException if the policy refuses its runs
   */
  @SuppressWarnings("try") // A lock is only held.
  public static ResultsFolder open(
      Path root, Preparation preparation, ResumePolicy policy, Notes notes) throws IOException {
    if (!policy.scoresOnly()) {
      ResultsLayout.requireUsable(root);
      Files.createDirectories(root.resolve(ResultsLayout.RUNS));
    }
    var locks = new FolderLocks(root.resolve(ResultsLayout.LOCK), notes);
    try (FolderLocks.Held gate = locks.settingUp()) {
      var folder =
          new ResultsFolder(root, preparation.study(locks.areOthersAtWork()), policy, locks, notes);
      if (!policy.scoresOnly()) {
        folder.adopt();
        folder.restate();
      }
      folder.earlier(ResumePolicy.Verdict.READ_DIFFERENTLY).stream()
          .map(id -> id.problem().name())
          .distinct()
          .forEach(
              name ->
                  notes.warn(
                      "the release that made the runs of '"
                          + name
                          + "' read other rows or columns from its tables than this one does. They are scored as they were simulated. Run the study again in a new folder"));
      locks.enter();
      return folder;
    } catch (IOException | RuntimeException e) {
      locks.close();
      throw e;
    }
  }

  private List<RunId> earlier(ResumePolicy.Verdict verdict) {
    return earlier.keySet().stream().filter(id -> earlier.get(id) == verdict).toList();
  }

  /** Records that the sound runs of other code stand for the simulator as it is now. */
  private void restate() throws IOException {
    List<RunId> ids = earlier(ResumePolicy.Verdict.OTHER_CODE);
    load(ids);
    for (StoredRun run : ids.stream().flatMap(id -> find(id).stream()).toList()) {
      new RunRecord(run.cost(), run.versions(), run.revision(), run.id().settings(study))
          .write(run.folder());
    }
  }

  /**
   * Makes this the folder's study, unless other processes are at work, in which case it must be so
   * already.
   */
  @SuppressWarnings("try") // A lock is only held.
  private void adopt() throws IOException {
    String yaml = study.toYaml();
    String fingerprint =
        Digest.of(
                yaml
                    + RunId.allOf(study.withSeeds(1)).stream()
                        .map(id -> id.settings(study))
                        .toList())
            + "\n";
    Path saved = root.resolve(ResultsLayout.FINGERPRINT);
    boolean same =
        Files.exists(saved)
            && Arrays.equals(Files.readAllBytes(saved), fingerprint.getBytes(UTF_8));
    Optional<FolderLocks.Held> alone = locks.alone();
    if (alone.isEmpty()) {
      Check.that(
          same || !Files.exists(saved),
          "another process is using %s, and its study or its --seeds differ from these. Wait for it to end, or choose another folder with --out",
          root);
      return;
    }
    try (FolderLocks.Held held = alone.get()) {
      if (locks.areSupported()) {
        AtomicFiles.removeDrafts(root);
      }
      InputCopies.update(root, study.inputFiles());
      for (RunId id : same ? List.<RunId>of() : RunId.allOf(study)) {
        // It was another study's failure.
        Files.deleteIfExists(failureFile(id));
      }
      write(ResultsLayout.STUDY, yaml);
      AtomicFiles.write(saved, fingerprint);
    }
  }

  /** Where the folder is. */
  public Path root() {
    return root;
  }

  /** The study whose results these are. */
  public StudySpec study() {
    return study;
  }

  /**
   * Looks on the disk for those of these runs that are not yet known to have finished, and checks
   * their files.
   */
  public void load(List<RunId> runs) {
    for (RunId id : runs) {
      Path folder = id.folderIn(root);
      if (!finished.containsKey(id) && Files.exists(folder)) {
        try {
          RunRecord record = RunRecord.readVerified(folder);
          if (earlier.get(id) == ResumePolicy.Verdict.SMALLER_BUDGET
              && record.settings().budgetRaisedBy(id.settings(study)).isPresent()) {
            costsOfShorter.put(id, record.cost());
          } else if (earlier.get(id) == ResumePolicy.Verdict.NO_HOLDOUT
              && record.settings().lacksHoldoutOf(id.settings(study))) {
            withoutHoldout.put(id, record.cost());
          } else {
            keep(id, record);
          }
        } catch (RunRecord.Damaged e) {
          noteDamage(id, e);
        }
      }
    }
  }

  private void keep(RunId id, RunRecord record) {
    finished.put(
        id,
        new StoredRun(
            id,
            id.folderIn(root),
            record.cost(),
            record.versions(),
            record.revision(),
            earlier.get(id) == ResumePolicy.Verdict.READ_DIFFERENTLY));
  }

  private void noteDamage(RunId id, RunRecord.Damaged fault) {
    if (damaged.add(id)) {
      notes.warn(
          id.folderIn(root)
              + " is damaged: "
              + fault.getMessage()
              + ". It counts as missing, and 'run' makes it again");
    }
  }

  /** The run, if it was sound when it was {@linkplain #load loaded} or has been stored since. */
  public Optional<StoredRun> find(RunId id) {
    return Optional.ofNullable(finished.get(id));
  }

  /**
   * Whether the run, when it was last {@linkplain #load loaded}, had been made with a smaller
   * budget.
   */
  public boolean isShorter(RunId id) {
    return costsOfShorter.containsKey(id) && !finished.containsKey(id);
  }

  /** The simulations that the run's search made under a smaller budget, or 0. */
  public long simulationsOfShorter(RunId id) {
    return costsOfShorter.getOrDefault(id, RunCounts.NOTHING).simulations();
  }

  /** Whether the run, when it was last {@linkplain #load loaded}, lacked only its holdout. */
  public boolean lacksHoldout(RunId id) {
    return withoutHoldout.containsKey(id) && !finished.containsKey(id);
  }

  /** The most calls that a run needs which {@link #lacksHoldout}. */
  public ModelCalls callsToAddHoldout(RunId id) {
    return StoredRun.callsToAddHoldout(id, root);
  }

  /**
   * Does the work unless the run has finished, and keeps other processes from the run meanwhile.
   *
   * @param wait whether to wait for another process that is making the run
   * @return false if it was left to another process
   */
  @SuppressWarnings("try") // A lock is only held.
  public boolean claim(RunId id, boolean wait, Work work) throws IOException {
    Optional<FolderLocks.Held> claim = locks.run(Objects.requireNonNull(positions.get(id)), wait);
    if (claim.isEmpty()) {
      return false;
    }
    try (FolderLocks.Held held = claim.get()) {
      load(List.of(id));
      if (!finished.containsKey(id)) {
        work.run();
      }
    }
    return true;
  }

  /**
   * Writes one run, and gives it its name in one step. If the work throws, nothing of it is left. A
   * search whose designs could not be scored is kept, but counts as a failure.
   *
   * @return whether it took up an earlier search
   */
  public boolean store(RunId id, RunWork work) throws IOException {
    Path target = id.folderIn(root);
    boolean isTakenUp;
    try (var draft = new RunDraft(id, AtomicFiles.draftOf(target))) {
      unscored.restore(id, draft, record -> policy.keepsSearch(record, id, study));
      Optional<StoredRun> searched = draft.searched();
      isTakenUp = searched.isPresent();
      ModelCalls before =
          CallTally.read(tallyFile(id))
              .map(CallTally.Total::others)
              .or(() -> searched.map(each -> each.cost().calls()))
              .orElseGet(() -> callsOfUnfinished(id));
      draft.countIn(new CallTally(tallyFile(id), before));
      Made made = work.fill(draft);
      var record =
          new RunRecord(
              draft.withEarlierCalls(made.cost()),
              searched.map(StoredRun::versions).orElse(made.versions()),
              searched.map(StoredRun::revision).orElse(id.algorithm().revision(id.problem())),
              id.settings(study));
      record.write(draft.folder());
      if (made.unscored() != null) {
        unscored.keep(id, draft.folder());
        storeFailure(
            new FailedRun(
                id,
                record.cost(),
                made.unscored()
                    + "\n  The search is kept in "
                    + root.relativize(unscored.folderOf(id))
                    + ". Run again to score it, perhaps with 'on-failure: penalise', or with --same-answers after mending the model"));
        return isTakenUp;
      }
      // Without locks, another process may have made the same run meanwhile.
      load(List.of(id));
      if (!finished.containsKey(id)) {
        if (lacksHoldout(id) && Files.exists(target)) {
          // A kill before the next move must not lose the search.
          unscored.keep(id, target);
        }
        ResultsLayout.deleteTree(target);
        Files.move(draft.folder(), target, StandardCopyOption.ATOMIC_MOVE);
        keep(id, record);
      }
    }
    unscored.remove(id);
    Files.deleteIfExists(failureFile(id));
    Files.deleteIfExists(tallyFile(id));
    return isTakenUp;
  }

  /** Turns a run that this process has stored into a failure, since its results are in doubt. */
  public void withdraw(RunId id, String reason) {
    StoredRun run = Objects.requireNonNull(finished.remove(id));
    try {
      ResultsLayout.deleteTree(
          Files.move(
              run.folder(), AtomicFiles.draftOf(run.folder()), StandardCopyOption.ATOMIC_MOVE));
      try (var tally = new CallTally(tallyFile(id), ModelCalls.NONE)) {
        var unused = tally.after(run.cost());
      }
      storeFailure(new FailedRun(id, run.cost(), reason));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Notes why a run stopped, until it is made again. */
  public void storeFailure(FailedRun failure) throws IOException {
    AtomicFiles.write(failureFile(failure.id()), failure.toYaml());
  }

  /** Why the run stopped, if it has been tried and has not finished. */
  public Optional<FailedRun> failure(RunId id) {
    try {
      return Optional.of(failureFile(id))
          .filter(file -> !finished.containsKey(id) && Files.exists(file))
          .map(file -> FailedRun.read(id, Yaml.read(file)));
    } catch (InvalidInputException e) {
      return Optional.of(new FailedRun(id, RunCounts.UNKNOWN, "the note of why is damaged"));
    }
  }

  private Path tallyFile(RunId id) {
    return id.folderIn(ResultsLayout.talliesIn(root));
  }

  private Path failureFile(RunId id) {
    return id.folderIn(root).resolveSibling("seed-" + id.seed() + "-failed.yaml");
  }

  /** Loads every run, and does work on the derived files while no other process does. */
  @SuppressWarnings("try") // A lock is only held.
  public void summarise(Work work) throws IOException {
    try (FolderLocks.Held held = locks.summary()) {
      load(RunId.allOf(study));
      work.run();
    }
  }

  /** The calls of all the attempts at a run that has not finished. */
  private ModelCalls callsOfUnfinished(RunId id) {
    Stream<RunCounts> records =
        Stream.concat(
            Stream.ofNullable(costsOfShorter.getOrDefault(id, withoutHoldout.get(id))),
            failure(id).map(FailedRun::cost).stream());
    return CallTally.read(tallyFile(id))
        .map(CallTally.Total::others)
        .or(() -> records.flatMap(cost -> Stream.ofNullable(cost.calls())).findFirst())
        .orElse(ModelCalls.NONE);
  }

  /**
   * Every call that the folder has paid for, as far as its runs have been {@linkplain #load
   * loaded}.
   */
  public CallTally.Total calls() {
    ModelCalls ofRuns =
        RunId.allOf(study).stream()
            .map(
                id ->
                    find(id)
                        .map(run -> Objects.requireNonNullElse(run.cost().calls(), ModelCalls.NONE))
                        .orElseGet(() -> callsOfUnfinished(id)))
            .reduce(ModelCalls.NONE, ModelCalls::plus);
    return CallTally.totalOutsideRuns(root, notes).plus(new CallTally.Total(0, ofRuns));
  }

  /** Replaces a derived file in one step. */
  public void write(String relativePath, String text) throws IOException {
    AtomicFiles.write(root.resolve(relativePath), text);
  }

  @Override
  public void close() throws IOException {
    locks.close();
  }
}
