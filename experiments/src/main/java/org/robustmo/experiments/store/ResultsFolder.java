package org.robustmo.experiments.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.layout.AtomicFiles;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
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
  public record Made(Cost cost, String versions, @Nullable String unscored)
      implements Serializable {}

  /** Work on the folder. */
  public interface Work {
    /** Does it. */
    void run() throws IOException;
  }

  private final Path root;
  private final Study study;
  private final FolderLocks locks;
  private final Notes notes;
  private final Map<RunId, Integer> positions = new HashMap<>();
  private final Map<RunId, StoredRun> finished = new ConcurrentHashMap<>();
  private final Set<RunId> damaged = ConcurrentHashMap.newKeySet();

  /** The runs of an earlier release, which read their scenario files in another way. */
  private final Set<RunId> withOwnScenarios = new HashSet<>();

  /**
   * The runs that had a smaller budget when the folder was opened. They count as missing until they
   * are replaced.
   */
  private final Set<RunId> shorter = ConcurrentHashMap.newKeySet();

  private final Map<RunId, Cost> costsOfShorter = new ConcurrentHashMap<>();
  private final UnscoredRuns unscored;
  private boolean sameAnswers;

  private ResultsFolder(Path root, Study study, FolderLocks locks, Notes notes) {
    this.unscored = new UnscoredRuns(root, study);
    this.root = root;
    this.study = study;
    this.locks = locks;
    this.notes = notes;
    RunId.allOf(study).forEach(id -> positions.put(id, positions.size()));
  }

  /**
   * Creates the folder or opens an earlier one, and saves the study with its input files. If the
   * folder has runs with higher seeds, its study keeps them.
   *
   * @throws InvalidInputException if the folder has runs that this study would not give
   */
  public static ResultsFolder open(Path root, Study wanted, Resumption allowed, Notes notes)
      throws IOException {
    ResultsLayout.requireUsable(root);
    for (StudyProblem problem : wanted.problems()) {
      problem.journal().ifPresent(journal -> journal.keepIn(root, allowed.sameAnswers(), notes));
    }
    // The second may run a pilot sample, which should neither precede a certain refusal, nor hold
    // a lock, nor leave more than its journal if it fails.
    var unusedRuns = EarlierRuns.toResume(root, withSeedsOf(root, wanted), allowed);
    wanted.problems().forEach(problem -> noteOutdatedJournal(root, problem, notes));
    var unusedStudy = wanted.toYaml();
    Files.createDirectories(root.resolve(ResultsLayout.RUNS));
    return enter(
        root,
        wanted,
        notes,
        folder -> {
          folder.sameAnswers = allowed.sameAnswers();
          Map<RunId, RunRecord> mended =
              folder.noted(EarlierRuns.toResume(root, folder.study, allowed)).changed();
          folder.adopt();
          for (Map.Entry<RunId, RunRecord> run : mended.entrySet()) {
            folder.restate(run.getKey(), run.getValue());
          }
        });
  }

  private static void noteOutdatedJournal(Path root, StudyProblem problem, Notes notes) {
    if (problem.journal().filter(journal -> journal.isOutdatedIn(root)).isPresent()) {
      notes.assume(
          "the code of '"
              + problem.name()
              + "' has changed, so its journal starts afresh. --same-answers would have kept the earlier answers");
    }
  }

  /**
   * The runs that {@link #open} would keep. It changes nothing.
   *
   * @throws InvalidInputException if it would refuse the folder
   */
  public static Set<RunId> runsKept(Path root, Study wanted, Resumption allowed)
      throws IOException {
    ResultsLayout.requireUsable(root);
    EarlierRuns earlier = EarlierRuns.toResume(root, withSeedsOf(root, wanted), allowed);
    return RunId.allOf(wanted).stream()
        .filter(
            id ->
                Files.exists(id.folderIn(root))
                    && !earlier.shorter().contains(id)
                    && !earlier.damaged().containsKey(id))
        .collect(Collectors.toSet());
  }

  /**
   * Opens a folder with its own saved study, to score what is there. The simulator need no longer
   * be as it was.
   */
  public static ResultsFolder read(Path root, Study study, Notes notes) throws IOException {
    return enter(
        root,
        study,
        notes,
        folder ->
            folder.withOwnScenarios.addAll(
                folder.noted(EarlierRuns.toScore(root, folder.study, notes)).withOwnScenarios()));
  }

  private interface SetUp {
    void apply(ResultsFolder folder) throws IOException;
  }

  @SuppressWarnings("try") // A lock is only held.
  private static ResultsFolder enter(Path root, Study study, Notes notes, SetUp setUp)
      throws IOException {
    var locks = new FolderLocks(root.resolve(ResultsLayout.LOCK), notes);
    try (FolderLocks.Held gate = locks.settingUp()) {
      var folder = new ResultsFolder(root, withSeedsOf(root, study), locks, notes);
      setUp.apply(folder);
      locks.enter();
      return folder;
    } catch (IOException | RuntimeException e) {
      locks.close();
      throw e;
    }
  }

  private static Study withSeedsOf(Path root, Study study) throws IOException {
    return study.withSeeds(
        ResultsLayout.runsIn(root).stream()
            .mapToInt(ResultsLayout::seedOf)
            .reduce(study.seeds(), Math::max));
  }

  private EarlierRuns noted(EarlierRuns runs) {
    runs.damaged().forEach(this::noteDamage);
    shorter.addAll(runs.shorter());
    return runs;
  }

  /** Records that a sound run stands for the simulator as it is now. */
  private void restate(RunId id, RunRecord old) throws IOException {
    load(List.of(id));
    if (finished.containsKey(id)) {
      new RunRecord(old.cost(), old.versions(), old.revision(), id.settings(study))
          .write(id.folderIn(root));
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
      for (Map.Entry<String, Path> input : study.inputFiles().entrySet()) {
        AtomicFiles.replace(
            root.resolve(input.getKey()),
            draft -> Files.copy(input.getValue(), draft, StandardCopyOption.COPY_ATTRIBUTES));
      }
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
  public Study study() {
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
          if (shorter.contains(id) && record.budgetRaisedBy(id.settings(study)).isPresent()) {
            costsOfShorter.put(id, record.cost());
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
            withOwnScenarios.contains(id)));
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
   */
  public void store(RunId id, RunWork work) throws IOException {
    Path target = id.folderIn(root);
    try (var draft = new RunDraft(id, AtomicFiles.draftOf(target))) {
      unscored.restore(id, draft, sameAnswers);
      Made made = work.fill(draft);
      Cost earlier =
          draft.searched().isPresent()
              ? Cost.NOTHING
              : costsOfShorter.getOrDefault(id, Cost.NOTHING);
      var record =
          new RunRecord(
              made.cost().afterCallsOf(earlier),
              made.versions(),
              id.algorithm().revision(id.problem()),
              id.settings(study));
      record.write(draft.folder());
      if (made.unscored() != null) {
        unscored.keep(id, draft);
        storeFailure(
            new FailedRun(
                id,
                record.cost(),
                made.unscored()
                    + "\n  The search is kept in "
                    + root.relativize(unscored.folderOf(id))
                    + ". Run again to score it, perhaps with 'on-failure: penalise', or with --same-answers after mending the model"));
        return;
      }
      // Without locks, another process may have made the same run meanwhile.
      load(List.of(id));
      if (!finished.containsKey(id)) {
        ResultsLayout.deleteTree(target);
        Files.move(draft.folder(), target, StandardCopyOption.ATOMIC_MOVE);
        keep(id, record);
      }
    }
    unscored.remove(id);
    Files.deleteIfExists(failureFile(id));
  }

  /** Turns a run that this process has stored into a failure, since its results are in doubt. */
  public void withdraw(RunId id, String reason) throws IOException {
    StoredRun run = Objects.requireNonNull(finished.remove(id));
    ResultsLayout.deleteTree(
        Files.move(
            run.folder(), AtomicFiles.draftOf(run.folder()), StandardCopyOption.ATOMIC_MOVE));
    storeFailure(new FailedRun(id, run.cost(), reason));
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
      return Optional.of(new FailedRun(id, Cost.UNKNOWN, "the note of why is damaged"));
    }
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

  /** Adds to the calls of the models that were made before any run: pilot samples and checks. */
  @SuppressWarnings("try") // A lock is only held.
  public void addPilotCalls(long calls) throws IOException {
    if (calls > 0) {
      try (FolderLocks.Held held = locks.summary()) {
        write(ResultsLayout.PILOT, Yaml.write(Map.of(ModelCalls.KEY, pilotCalls() + calls)));
      }
    }
  }

  /** Those calls, by every process that has run the study here. */
  public long pilotCalls() {
    Path file = root.resolve(ResultsLayout.PILOT);
    try {
      return Files.exists(file) ? Yaml.read(file).get(ModelCalls.KEY).whole(0, Long.MAX_VALUE) : 0;
    } catch (InvalidInputException e) {
      notes.warn(file + " is damaged, so the earlier pilot samples are not counted");
      return 0;
    }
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
