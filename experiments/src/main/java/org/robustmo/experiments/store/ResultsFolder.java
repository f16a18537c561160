package org.robustmo.experiments.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.study.FileNames;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.experiments.study.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.Excerpt;

/**
 * A study's results. It never mixes two studies, and never writes among files that are not ours.
 */
public final class ResultsFolder {
  private static final String STUDY = "study.yaml";
  private static final String RUNS = "runs";

  private final Path root;
  private final Study study;
  private final Map<RunId, StoredRun> finished = new ConcurrentHashMap<>();

  private ResultsFolder(Path root, Study study) {
    this.root = root;
    this.study = study;
  }

  /**
   * Creates the folder or opens an earlier one, keeping its finished runs, and saves the study with
   * its input files.
   */
  public static ResultsFolder open(Path root, Study study) throws IOException {
    Check.that(
        !Files.exists(root) || Files.isDirectory(root),
        "%s is a file, so it cannot hold the results",
        root);
    Check.that(
        isEmpty(root) || isOurs(root),
        "%s holds other files, and is not a results folder. Choose another with --out",
        root);
    String yaml = study.toYaml();
    ResultsFolder folder = read(root, study);
    Files.createDirectories(root.resolve(RUNS));
    folder.write(STUDY, yaml);
    for (StudyProblem problem : study.problems()) {
      for (Map.Entry<String, Path> input : problem.inputFiles().entrySet()) {
        WholeFile.replace(
            root.resolve(input.getKey()),
            draft -> Files.copy(input.getValue(), draft, StandardCopyOption.COPY_ATTRIBUTES));
      }
    }
    return folder;
  }

  /** Opens the runs of a folder's own study, and writes nothing. */
  public static ResultsFolder read(Path root, Study study) {
    var folder = new ResultsFolder(root, study);
    for (RunId id : RunId.allOf(study)) {
      if (Files.exists(folder.folderOf(id))) {
        folder.finished.put(id, StoredRun.open(id, folder.folderOf(id), id.settings(study)));
      }
    }
    return folder;
  }

  /** The saved study of a folder that must be a results folder. */
  public static Path requireStudyIn(Path root) {
    Check.that(Files.exists(root), "%s does not exist", root);
    Check.that(isOurs(root), "%s is not a results folder. Name one that 'run' has written", root);
    return root.resolve(STUDY);
  }

  /** Hidden files and our own empty {@code runs} do not count. */
  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return true;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (!name.startsWith(".")
            && !(name.equals(RUNS) && Files.isDirectory(entry) && isEmpty(entry))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isOurs(Path root) {
    if (!Files.isDirectory(root.resolve(RUNS)) || !Files.isRegularFile(root.resolve(STUDY))) {
      return false;
    }
    Optional<Yaml> format = Yaml.read(root.resolve(STUDY)).find("format");
    format.ifPresent(StudyReader::requireKnownFormat);
    return format.isPresent();
  }

  /** The saved study of a results folder; any other path as it is. */
  public static Path studyIn(Path path) {
    return Files.isRegularFile(path.resolve(STUDY)) ? path.resolve(STUDY) : path;
  }

  /** Where, below a results folder, a problem's designs are. */
  public static String designsFile(String problem) {
    return "designs/" + FileNames.of(problem) + ".csv";
  }

  /**
   * The table of designs, if this is a results folder or one run's. Of a folder's several problems,
   * the one with this name is taken.
   */
  public static Optional<Path> designsIn(Path folder, String problem) {
    if (Files.isRegularFile(folder.resolve(StoredRun.SUMMARY))) {
      return Optional.of(folder.resolve(StoredRun.DESIGNS));
    }
    if (!isOurs(folder)) {
      return Optional.empty();
    }
    List<String> names =
        Yaml.read(folder.resolve(STUDY)).get("problems").items().stream()
            .map(item -> item.get("name").text())
            .toList();
    String name =
        names.stream()
            .filter(each -> names.size() == 1 || each.equalsIgnoreCase(problem))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        folder
                            + " has no problem called '"
                            + problem
                            + "', only: "
                            + Excerpt.of(names)
                            + ". Name a file in its 'designs' folder"));
    return Optional.of(folder.resolve(designsFile(name)));
  }

  /** Where the folder is. */
  public Path root() {
    return root;
  }

  /** The study whose results these are. */
  public Study study() {
    return study;
  }

  /** The run, if it has finished. */
  public Optional<StoredRun> find(RunId id) {
    return Optional.ofNullable(finished.get(id));
  }

  /** Writes one run. If the work throws, nothing of the run is left. */
  public void store(RunId id, RunWork work) throws IOException {
    try (var draft = new RunDraft(id, study, folderOf(id))) {
      finished.put(id, draft.publish(work.fill(draft)));
    }
    Files.deleteIfExists(failureFile(id));
  }

  /** Notes why a run stopped, until it is made again. */
  public void storeFailure(FailedRun failure) throws IOException {
    WholeFile.write(failureFile(failure.id()), failure.toYaml());
  }

  /** Why the run stopped, if it has been tried and has not finished. */
  public Optional<FailedRun> failure(RunId id) {
    return Optional.of(failureFile(id))
        .filter(file -> !finished.containsKey(id) && Files.exists(file))
        .map(file -> FailedRun.read(id, Yaml.read(file)));
  }

  private Path failureFile(RunId id) {
    return folderOf(id).resolveSibling("seed-" + id.seed() + "-failed.yaml");
  }

  /** Fills a run's folder. */
  public interface RunWork {
    /** Does the run, and returns what it cost. */
    Cost fill(RunDraft draft) throws IOException;
  }

  /** Replaces a derived file in one step. */
  public void write(String relativePath, String text) throws IOException {
    WholeFile.write(root.resolve(relativePath), text);
  }

  private Path folderOf(RunId id) {
    return root.resolve(RUNS)
        .resolve(FileNames.of(id.problem().name()))
        .resolve(FileNames.of(id.algorithm().label()))
        .resolve("seed-" + id.seed());
  }

  /** Deletes a folder that we made, with all that it holds, if it exists. */
  public static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
