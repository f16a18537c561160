package org.robustmo.experiments.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.table.Folders;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;

/** Recognises a results folder, and knows where things are in it. */
public final class ResultsLayout {
  /** The saved study. */
  public static final String STUDY = "study.yaml";

  /** The folder of the finished runs. */
  public static final String RUNS = "runs";

  /** The count that format 1 kept of the model calls that came before any run. */
  public static final String PILOT = "pilot.yaml";

  /** A digest of the study that processes are working on. */
  public static final String FINGERPRINT = ".fingerprint";

  /** The file whose locks those processes hold. */
  public static final String LOCK = ".robustmo.lock";

  /** Follows the name of a run's folder while only its search has finished. */
  public static final String UNSCORED = "-unscored";

  /** The record in a run's folder. */
  public static final String RUN_RECORD = "run.yaml";

  /** The scored set in a run's folder. */
  public static final String RUN_DESIGNS = "designs.csv";

  /** Comes before the number in the name of the folder of a simulation that failed. */
  public static final String FAILURE = "failure-";

  /** What {@code optimise} found. */
  public static final String ANSWER = "answer.json";

  /** What lets {@code optimise} resume. */
  public static final String ATTEMPT = "attempt.yaml";

  /** The outcomes of the designs that {@code optimise} chose, in their tests. */
  public static final String TESTED = "tested.csv";

  private static final String FAILURES = "failures";
  private static final String DESIGNS = "designs";
  private static final String JOURNAL = "journal";
  private static final String MODELS = "models";
  private static final String CALLS = "calls";

  private ResultsLayout() {}

  /** Refuses a place that holds files which are not ours. */
  public static void requireUsable(Path root) throws IOException {
    Check.that(
        !Files.exists(root) || Files.isDirectory(root),
        "%s is a file, so it cannot hold the results",
        root);
    AtomicFiles.requireWritable(root.resolve(STUDY));
    // In this order, since another process may be setting the folder up.
    Check.that(
        isEmpty(root) || isMarked(root) || isOurs(root),
        "%s holds other files, and is not a results folder. Choose another with --out",
        root);
  }

  /** The lock file shows that the folder is ours, even if its study is damaged. */
  private static boolean isMarked(Path root) {
    Yaml study;
    try {
      study = Yaml.read(root.resolve(STUDY));
      var unused = study.find(Format.KEY);
    } catch (InvalidInputException e) {
      return Files.exists(root.resolve(LOCK));
    }
    var unused = Format.of(study);
    return Files.exists(root.resolve(LOCK));
  }

  /** The folder of a run, whether or not it has finished. */
  public static Path folderOf(Path root, String problem, String label, int seed) {
    return root.resolve(RUNS)
        .resolve(FileNames.of(problem))
        .resolve(FileNames.of(label))
        .resolve("seed-" + seed);
  }

  /** The folder that holds a problem's journals, one for each version of its model. */
  public static Path journalsOf(Path root, String problem) {
    return root.resolve(JOURNAL).resolve(FileNames.of(problem));
  }

  /** The folder that holds what is known of each version of a problem's model. */
  public static Path versionsOf(Path root, String problem) {
    return root.resolve(MODELS).resolve(FileNames.of(problem));
  }

  /** The folder that holds the folders of a problem's first simulations that failed. */
  public static Path failuresOf(Path root, String problem) {
    return root.resolve(FAILURES).resolve(FileNames.of(problem));
  }

  /** What is known of the version of a model that has this journal. */
  public static Path versionsBeside(Path journal) {
    return journal
        .resolve("../../..")
        .normalize()
        .resolve(MODELS)
        .resolve(journal.subpath(journal.getNameCount() - 2, journal.getNameCount()));
  }

  /** The folders that hold the journals of each of its problems. */
  public static List<Path> journalsIn(Path root) {
    return Files.isDirectory(root.resolve(JOURNAL))
        ? Folders.entries(root.resolve(JOURNAL))
        : List.of();
  }

  /** The folder of the counts of those calls that no finished run records. */
  public static Path talliesIn(Path root) {
    return root.resolve(CALLS);
  }

  /** Whether {@code run} has ever started in this folder. */
  public static boolean isUsedByRun(Path root) {
    return Files.exists(root.resolve(LOCK)) || Files.isDirectory(root.resolve(RUNS));
  }

  /** Whether any command has kept its work in this folder. */
  public static boolean holdsWork(Path folder) {
    return Files.exists(folder.resolve(LOCK)) || isKeptByAnyCommand(folder.resolve(CALLS));
  }

  /**
   * Where a study has its results unless it is told otherwise, from the folder in which it is run.
   */
  public static Path defaultFolder(Path studyFile, String framework) {
    String name = String.valueOf(studyFile.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
    return Path.of("results", FileNames.of(name + "-" + framework));
  }

  /**
   * Whether this is one of the folders that need no run, and not one of the user's with its name.
   */
  private static boolean isKeptByAnyCommand(Path path) {
    if (Stream.of(JOURNAL, MODELS, CALLS, FAILURES).noneMatch(path::endsWith)
        || !Files.isDirectory(path)) {
      return false;
    }
    List<Path> entries = Folders.entries(path);
    Stream<Path> named =
        path.endsWith(CALLS)
            ? entries.stream()
            : entries.stream()
                .flatMap(
                    each ->
                        Files.isDirectory(each) ? Folders.entries(each).stream() : Stream.of(path));
    String ours = path.endsWith(FAILURES) ? FAILURE + "\\d+" : "[0-9a-f]+-[0-9a-f-]+";
    return named.allMatch(each -> String.valueOf(each.getFileName()).matches(ours));
  }

  /** The folders of all the finished runs, whichever study they belong to. */
  public static List<Path> runsIn(Path root) throws IOException {
    return besideRuns(root).stream().filter(path -> seedOf(path) > 0).toList();
  }

  private static List<Path> besideRuns(Path root) throws IOException {
    List<Path> level = List.of(root.resolve(RUNS));
    // One level at a time, since a walk would trip over drafts that other processes remove.
    for (int depth = 0; depth < 3; depth++) {
      List<Path> next = new ArrayList<>();
      for (Path folder : level.stream().filter(Files::isDirectory).toList()) {
        try (Stream<Path> entries = Files.list(folder)) {
          entries.sorted().forEach(next::add);
        }
      }
      level = next;
    }
    return level;
  }

  /** The folders of one problem's finished runs. */
  public static List<Path> runsOf(Path root, String problem) {
    return searchesOf(root, problem).stream().filter(path -> seedOf(path) > 0).toList();
  }

  /** Those, and the folders of its searches whose designs have yet to be scored. */
  public static List<Path> searchesOf(Path root, String problem) {
    Path own = root.resolve(RUNS).resolve(FileNames.of(problem));
    try {
      return besideRuns(root).stream()
          .filter(
              path ->
                  path.startsWith(own) && (seedOf(path) > 0 || path.toString().endsWith(UNSCORED)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The seed in a run folder's name, or 0. */
  public static int seedOf(Path run) {
    String name = String.valueOf(run.getFileName());
    return name.matches("seed-\\d{1,6}") ? Integer.parseInt(name.substring("seed-".length())) : 0;
  }

  /** The saved study of a folder that must be a results folder. */
  public static Path requireStudyIn(Path root) {
    Check.that(Files.exists(root), "%s does not exist", root);
    Check.that(isOurs(root), "%s is not a results folder. Name one that 'run' has written", root);
    return root.resolve(STUDY);
  }

  /**
   * Hidden files, our own empty {@code runs}, and what is kept before the first run do not count.
   */
  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return true;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        String name = entry.getFileName().toString();
        if (!name.startsWith(".")
            && !isKeptByAnyCommand(entry)
            && !(name.equals(RUNS) && Files.isDirectory(entry) && isEmpty(entry))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isOurs(Path root) {
    return Files.isDirectory(root.resolve(RUNS))
        && Files.isRegularFile(root.resolve(STUDY))
        && Format.of(Yaml.read(root.resolve(STUDY))).isPresent();
  }

  /** The saved study of a results folder; any other path as it is. */
  public static Path studyIn(Path path) {
    return Files.isRegularFile(path.resolve(STUDY)) ? path.resolve(STUDY) : path;
  }

  /** The results folder that this path is, or lies in as a run or a table of designs. */
  public static Optional<Path> around(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    return Stream.iterate(whole, Objects::nonNull, Path::getParent)
        .filter(
            root ->
                root.equals(whole)
                    || whole.startsWith(root.resolve(RUNS))
                    || whole.startsWith(root.resolve(DESIGNS)))
        .filter(ResultsLayout::isOurs)
        .findFirst();
  }

  /** The results folders that these paths are or lie in, and that have a problem of this name. */
  public static List<Path> around(List<Path> paths, String problem) {
    return paths.stream()
        .flatMap(path -> around(path).stream())
        .distinct()
        .filter(root -> savedProblem(root, problem).isPresent())
        .toList();
  }

  /** The problem of this name in a results folder's saved study. */
  public static Optional<Yaml> savedProblem(Path root, String name) {
    try {
      return Yaml.read(root.resolve(STUDY)).get("problems").items().stream()
          .filter(item -> item.get("name").text().equalsIgnoreCase(name))
          .findFirst();
    } catch (InvalidInputException e) {
      return Optional.empty(); // There is no saved study, or 'run' is about to mend it.
    }
  }

  /** Where, below a results folder, a problem's designs are. */
  public static String designsFile(String problem) {
    return DESIGNS + "/" + FileNames.of(problem) + ".csv";
  }

  /**
   * The table of designs, if this is a results folder or one run's. Of a folder's several problems,
   * the one with this name is taken.
   */
  public static Optional<Path> designsIn(Path folder, String problem) {
    if (isRun(folder)) {
      return Optional.of(folder.resolve(RUN_DESIGNS));
    }
    if (!isOurs(folder)) {
      return Optional.empty();
    }
    List<String> names =
        Yaml.read(folder.resolve(STUDY)).get("problems").items().stream()
            .map(item -> item.get("name").text())
            .toList();
    Optional<String> name =
        names.stream()
            .filter(each -> names.size() == 1 || each.equalsIgnoreCase(problem))
            .findFirst();
    Check.that(
        name.isPresent(),
        "%s has no problem called '%s', only: %s. Name a file in its 'designs' folder",
        folder,
        problem,
        Excerpt.of(names));
    return name.map(each -> folder.resolve(designsFile(each)));
  }

  /** Whether this file of a results folder is one of its tables of designs. */
  public static boolean holdsDesigns(Path file) {
    return file.endsWith(RUN_DESIGNS)
        || file.toAbsolutePath().normalize().resolveSibling("").endsWith(DESIGNS);
  }

  /** Whether this is the folder of one finished run. */
  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(RUN_RECORD));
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
