package org.robustmo.experiments.spec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.digest.Digest;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.layout.FileNames;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.saved.DesignReader;
import org.robustmo.experiments.saved.SavedRuns;
import org.robustmo.experiments.table.Folders;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;

/**
 * Runs that were made elsewhere: an algorithm's key {@code designs}, and the cost that it states.
 */
public final class ImportedRuns implements AlgorithmSpec {
  private static final String KEY = AlgorithmKeys.DESIGNS.name();

  /**
   * One problem's runs.
   *
   * @param sets the designs, by the study's seeds
   */
  private record Source(Path path, NavigableMap<Long, List<Design>> sets) {}

  private final Yaml yaml;
  private final String label;
  private final InputFiles files;
  private final Notes notes;
  private final Settings settings;
  private final List<String> weightNames;
  private final Map<String, Source> sources = new LinkedHashMap<>();

  /** By source, so that one which serves several problems is copied once. */
  private final Map<TableFile, String> copies = new HashMap<>();

  ImportedRuns(
      KeyReader keys, List<ProblemSpec> problems, InputFiles files, StudyReader.Context context) {
    this.weightNames = context.headline().weightNames();
    this.yaml = keys.yaml().get(KEY);
    boolean isUnnamed = !keys.states(AlgorithmKeys.LABEL) && yaml.isScalar();
    String name =
        keys.orPut(
            AlgorithmKeys.NAME, () -> isUnnamed ? stemOf(yaml) : keys.get(AlgorithmKeys.LABEL));
    this.label = keys.orPut(AlgorithmKeys.LABEL, () -> name);
    this.files = files;
    this.notes = context.notes().withoutRepeats();
    Map<String, String> saved = new LinkedHashMap<>();
    Map<TableFile, String> owners = new HashMap<>();
    for (ProblemSpec problem : problems) {
      Yaml value = valueFor(problem, problems);
      TableFile source = value.at(() -> locate(value, problem));
      var reader = new DesignReader(problem.name(), problem.model(), notes);
      SavedRuns runs = value.at(() -> reader.runs(source, problem.baseName(), label));
      noteOtherProblems(source, runs, problems);
      String owner = owners.computeIfAbsent(source, unused -> problem.baseName());
      if (yaml.isScalar() && runs.problems().isEmpty() && !owner.equals(problem.baseName())) {
        throw yaml.error(
            "the study has several problems, so 'designs' needs a file for each, as in {%s: a.csv, %s: b.csv}, or one with a 'problem' column"
                .formatted(owner, problem.baseName()));
      }
      saved.put(problem.name(), keep(source, runs, problem));
      sources.put(
          problem.name(), new Source(source.path(), renumbered(runs.bySeed(), source.path())));
    }
    keys.put(AlgorithmKeys.DESIGNS, saved);
    settings = keys.settings();
  }

  private static String stemOf(Yaml path) {
    return InputFiles.stem(path.text().replaceFirst("/+$", ""));
  }

  /** Such rows are usual in a published file, but a mistyped name would lose a design. */
  private void noteOtherProblems(TableFile source, SavedRuns runs, List<ProblemSpec> all) {
    Set<String> own = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    all.forEach(each -> own.addAll(List.of(each.name(), each.baseName())));
    List<String> others = runs.problems().stream().filter(name -> !own.contains(name)).toList();
    if (!others.isEmpty()) {
      notes.assume(
          source.path()
              + ": its rows for problems that the study lacks are left out: "
              + Excerpt.of(others));
    }
  }

  private Yaml valueFor(ProblemSpec problem, List<ProblemSpec> all) {
    if (yaml.isScalar()) {
      return yaml;
    }
    List<String> bases = all.stream().map(ProblemSpec::baseName).distinct().toList();
    if (!yaml.isMapping()) {
      int count = yaml.items().size();
      if (count != all.size() && count != bases.size()) {
        throw yaml.error(
            "'designs' lists "
                + count
                + " files, but needs one for each problem: "
                + Excerpt.of(bases));
      }
      return yaml.items()
          .get(count == all.size() ? all.indexOf(problem) : bases.indexOf(problem.baseName()));
    }
    yaml.allow(
        Stream.concat(bases.stream(), all.stream().map(ProblemSpec::name)).distinct().toList());
    return yaml.find(problem.name())
        .or(() -> yaml.find(problem.baseName()))
        .orElseThrow(
            () -> yaml.error("'designs' has no file for the problem '" + problem.name() + "'"));
  }

  /** A results folder stands for its table, and a folder of problems for this one's part. */
  private TableFile locate(Yaml value, ProblemSpec problem) {
    TableFile named = files.table(value);
    if (!Files.isDirectory(named.path())) {
      return named;
    }
    Optional<Path> table = ResultsLayout.designsIn(named.path(), problem.name());
    if (table.isPresent()) {
      return TableFile.of(table.get(), null);
    }
    Optional<Path> part =
        partOf(named.path(), problem.name()).or(() -> partOf(named.path(), problem.baseName()));
    return part.map(folder -> TableFile.of(folder, named.decimalMark())).orElse(named);
  }

  /**
   * Other tools spell a problem's folder in their own way, as in {@code TP1} or {@code DiscBrake}.
   */
  private static Optional<Path> partOf(Path folder, String problem) {
    Path exact = folder.resolve(FileNames.of(problem));
    if (Files.isDirectory(exact)) {
      return Optional.of(exact);
    }
    List<Path> alike =
        Folders.entries(folder).stream()
            .filter(Files::isDirectory)
            .filter(entry -> Choices.areAlike(String.valueOf(entry.getFileName()), problem))
            .toList();
    Check.that(
        alike.size() <= 1,
        "several folders could be for '%s': %s. Name one for each problem",
        problem,
        alike);
    return alike.stream().findFirst();
  }

  private String keep(TableFile source, SavedRuns runs, ProblemSpec problem) {
    String key = KEY + "/" + FileNames.of(problem.baseName()) + "-" + (copies.size() + 1);
    return copies.computeIfAbsent(
        source,
        unused -> {
          if (runs.files().isEmpty()) {
            return files.keep(source, "algorithm " + label, key);
          }
          String folder = InputFiles.place("algorithm " + label, key);
          runs.files().forEach(file -> files.copy(file, folder + "/" + file.getFileName()));
          return folder;
        });
  }

  /**
   * Seeds that count the runs keep their gaps, so that a missing one is found. Others, such as a
   * random generator's, are taken in order.
   */
  private NavigableMap<Long, List<Design>> renumbered(
      NavigableMap<Long, List<Design>> stated, Path path) {
    long first = stated.firstKey();
    boolean counts = first >= 0 && (first <= 1 || stated.lastKey() <= 2L * stated.size());
    if (!counts || first == 0) {
      notes.assume(
          path
              + ": its seeds are taken in rising order, so its "
              + first
              + " is the study's seed 1");
    }
    NavigableMap<Long, List<Design>> sets = new TreeMap<>();
    stated.forEach(
        (seed, designs) ->
            sets.put(counts ? seed + (first == 0 ? 1 : 0) : sets.size() + 1, designs));
    return sets;
  }

  private Source of(ProblemSpec problem) {
    return Objects.requireNonNull(sources.get(problem.name()));
  }

  /** The seeds for which it has a run on the problem. */
  public SortedSet<Long> seeds(ProblemSpec problem) {
    return Collections.unmodifiableSortedSet(of(problem).sets().navigableKeySet());
  }

  /**
   * One run's designs.
   *
   * @throws InvalidInputException if there is no such run
   */
  public List<Design> designs(ProblemSpec problem, int seed) {
    List<Design> designs = of(problem).sets().get((long) seed);
    if (designs == null) {
      throw new InvalidInputException(
          "%s has no designs for seed %s, only for %s. It needs a set for each of the study's seeds: a 'seed' column tells them apart"
              .formatted(
                  of(problem).path(),
                  seed,
                  Excerpt.of(seeds(problem).stream().map(Object::toString).toList())));
    }
    return designs;
  }

  /** The number of designs in one run, or 0 if there is no such run. */
  public int size(ProblemSpec problem, long seed) {
    return of(problem).sets().getOrDefault(seed, List.of()).size();
  }

  /** The designs that each run evaluated, if the study says. */
  public Optional<Long> evaluations() {
    return settings.find(AlgorithmKeys.EVALUATIONS);
  }

  /** The calls of the model that each run made, if the study says. */
  public Optional<Long> simulations() {
    return settings.find(AlgorithmKeys.SIMULATIONS);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public <T> T map(Function<SearchSpec, T> ofSearch, Function<ImportedRuns, T> ofImported) {
    return ofImported.apply(this);
  }

  @Override
  public List<String> weightNames() {
    return weightNames;
  }

  @Override
  public int revision(ProblemSpec problem) {
    return 1;
  }

  @Override
  public Map<String, Path> inputFiles() {
    return files.copies();
  }

  /** A run counts by its own designs, whatever else their file holds. */
  @Override
  public Map<String, String> recorded(StudySpec study, ProblemSpec problem, int seed) {
    return Map.of(
        KEY, Digest.of(of(problem).sets().getOrDefault((long) seed, List.of()).toString()));
  }
}
