package org.robustmo.experiments.spec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.journal.JournalFolder;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.text.Notes;

/**
 * The settings that a results folder's work was made with. A key whose default has changed between
 * releases takes the folder's value if a study leaves it out, so that later runs match the earlier
 * ones.
 */
public final class FolderSettings {
  /** For a study that has no folder yet. */
  public static final FolderSettings NONE =
      new FolderSettings(Path.of(""), List.of(), List.of(), 1);

  private final Path root;
  private final List<Yaml> problems;
  private final List<Yaml> algorithms;
  private final int seeds;

  private FolderSettings(Path root, List<Yaml> problems, List<Yaml> algorithms, int seeds) {
    this.seeds = seeds;
    this.root = root;
    this.problems = problems;
    this.algorithms = algorithms;
  }

  /** Those of the problems of which the folder has runs or a journal. */
  public static FolderSettings in(Path root) {
    try {
      Yaml saved = Yaml.read(root.resolve(ResultsLayout.STUDY));
      List<Yaml> problems =
          Format1.problemsOf(saved).stream()
              .filter(item -> hasWork(root, item.get(ProblemKeys.NAME.name()).text()))
              .toList();
      return new FolderSettings(
          root,
          problems,
          problems.isEmpty()
              ? List.of()
              : saved.find(StudyKeys.ALGORITHMS.name()).map(Yaml::items).orElse(List.of()),
          StudyKeys.SEEDS.in(saved).orElse(1));
    } catch (InvalidInputException e) {
      return NONE; // There is no saved study, or 'run' is about to mend it.
    }
  }

  private static boolean hasWork(Path root, String problem) {
    return !ResultsLayout.runsOf(root, problem).isEmpty()
        || Files.isDirectory(ResultsLayout.journalsOf(root, problem));
  }

  /**
   * The problem with the reference and ideal of the folder's runs of it, wherever it states none.
   * So a change in the defaults, or in a random simulator's pilot sample, strands no stored work.
   */
  public static ProblemSpec withScaleKept(Path root, ProblemSpec problem, Notes notes) {
    return withScaleKept(root, problem, false, notes);
  }

  /** The same, where other processes may be at work on runs that the folder does not yet hold. */
  public static ProblemSpec withScaleKept(
      Path root, ProblemSpec problem, boolean isInUse, Notes notes) {
    boolean hasRuns =
        isInUse
            || !ResultsLayout.runsOf(root, problem.name()).isEmpty()
            || problem.journalIn(root).filter(JournalFolder::hasResponses).isPresent();
    Optional<ProblemSpec> kept =
        ResultsLayout.savedProblem(root, problem.name())
            .filter(unused -> hasRuns)
            .flatMap(saved -> problem.scale().keeping(saved, problem.objectives().size()))
            .map(problem::with);
    if (kept.isPresent()
        && (problem.referenceIsFromPilot()
            || problem.idealIsFromPilot()
            || !kept.get()
                .settings()
                .saved(Path::toString)
                .equals(problem.settings().saved(Path::toString)))) {
      notes.assume(
          "'%s' keeps the reference and ideal of %s, wherever the study states none"
              .formatted(problem.name(), root));
    }
    return kept.orElse(problem);
  }

  Item problem(String name, Notes notes) {
    return item(problems, ProblemKeys.NAME, name, notes);
  }

  /**
   * What is saved of a problem that has a holdout in the study. If its seeds had none, they shared
   * one draw of the search scenarios, and keep it.
   */
  Item problemWithHoldout(String name, Notes notes) {
    Item item = problem(name, notes);
    return seeds > 1 && item.saved().filter(FolderSettings::hasHoldout).isEmpty()
        ? item.withOneDraw()
        : item;
  }

  /**
   * What is saved of an algorithm. Its own scenarios keep their one draw in the same way.
   *
   * @param withHoldout the names of the study's problems that have a holdout
   */
  Item algorithm(String label, List<String> withHoldout, Notes notes) {
    Item item =
        item(algorithms, AlgorithmKeys.LABEL, label, notes).quietUnless(!withHoldout.isEmpty());
    boolean gainsHoldout =
        problems.stream().noneMatch(FolderSettings::hasHoldout)
            && withHoldout.stream().anyMatch(name -> problem(name, notes).saved().isPresent());
    return seeds > 1 && gainsHoldout ? item.withOneDraw() : item;
  }

  private static boolean hasHoldout(Yaml problem) {
    return problem.find(ProblemKeys.HOLDOUT.name()).isPresent();
  }

  private Item item(List<Yaml> items, Key<String> key, String name, Notes notes) {
    return new Item(
        name,
        items.stream()
            .filter(
                item -> item.isMapping() && key.in(item).filter(name::equalsIgnoreCase).isPresent())
            .findFirst(),
        root,
        notes);
  }

  /** What the folder has saved of one problem or algorithm. */
  record Item(String name, Optional<Yaml> saved, Path root, Notes notes) {
    /**
     * A key's value: the study's, else the folder's, else the default.
     *
     * @param item the problem or algorithm in the study
     * @param parents lead from there to the key
     */
    <T> T get(KeyReader item, Key<T> key, T byDefault, Key<?>... parents) {
      return find(item, key, Optional.of(byDefault), parents).orElseThrow();
    }

    /** The same, for a key that may have no default. */
    <T> Optional<T> find(KeyReader item, Key<T> key, Optional<T> byDefault, Key<?>... parents) {
      List<String> path =
          Stream.concat(Arrays.stream(parents), Stream.of(key)).map(Key::name).toList();
      Optional<Yaml> stated = at(item.yaml(), path);
      if (stated.isPresent()) {
        return stated.map(key::read);
      }
      Optional<Yaml> kept =
          saved
              .flatMap(each -> at(each, path))
              .filter(value -> !Optional.of(key.read(value)).equals(byDefault));
      kept.ifPresent(
          value ->
              notes.assume(
                  "'%s' keeps '%s: %s' from %s. In a new folder it would have the default"
                      .formatted(name, String.join(": ", path), value.text(), root)));
      return kept.map(key::read).or(() -> byDefault);
    }

    /** The same, but a value that is kept is noted only if it makes a difference. */
    Item quietUnless(boolean matters) {
      return matters ? this : new Item(name, saved, root, Notes.NONE);
    }

    /**
     * The same, as though it stated the seed of the first draw wherever its scenarios state none.
     */
    private Item withOneDraw() {
      String key = ProblemKeys.SCENARIOS.name();
      String seed = ScenarioReader.SEED.name();
      Optional<Yaml> seeded =
          saved.flatMap(
              item ->
                  at(item, List.of(key))
                      .filter(drawn -> drawn.isMapping() && drawn.find(seed).isEmpty())
                      .map(drawn -> item.with(key, drawn.with(seed, "1"))));
      return seeded.isEmpty() ? this : new Item(name, seeded, root, notes);
    }

    private static Optional<Yaml> at(Yaml item, List<String> path) {
      Optional<Yaml> value = Optional.of(item);
      for (String key : path) {
        value = value.filter(Yaml::isMapping).flatMap(mapping -> mapping.find(key));
      }
      return value;
    }
  }
}
