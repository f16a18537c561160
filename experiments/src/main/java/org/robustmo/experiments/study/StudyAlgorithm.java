package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.indicator.Indicator;
import org.robustmo.internal.Check;
import org.robustmo.internal.table.DecimalMark;
import org.robustmo.internal.text.Choices;
import org.robustmo.problem.AbstractRobustProblem;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.search.SearchAlgorithm;
import org.robustmo.search.internal.OwnAlgorithm;
import org.robustmo.search.internal.Pacing;
import org.robustmo.value.Robustness;
import org.robustmo.value.internal.SetSearch;

/** One row of a comparison: an algorithm, and what it is given to optimise. */
public final class StudyAlgorithm {
  private static final List<String> KEYS =
      Stream.of(
              List.of("name", "label"),
              SearchKeys.KEYS,
              List.of("properties", AlgorithmScenarios.KEY, BudgetKeys.POPULATION),
              UserAlgorithm.KEYS,
              ImportedRuns.KEYS,
              List.of(ProblemFiles.DECIMAL_MARK))
          .flatMap(List::stream)
          .toList();

  /** Counts, from 1, the changes in how studies run algorithms that are not ours. */
  private static final int REVISION_OF_OTHERS = 2;

  private final String name;
  private final String label;
  private final SearchKeys search;
  private final Map<String, String> properties = new TreeMap<>();
  private final Optional<Integer> population;
  private final Optional<AlgorithmScenarios> scenarios;
  private final Optional<UserAlgorithm> code;
  private final Optional<ImportedRuns> imported;
  private final Optional<DecimalMark> decimalMark;
  private final Map<String, Path> inputFiles;

  /**
   * Reads an item of {@code algorithms}, and checks that it suits each problem.
   *
   * @param weightNames the columns of other weights that the study uses
   */
  StudyAlgorithm(
      Yaml yaml,
      Robustness headline,
      List<StudyProblem> problems,
      Path folder,
      List<String> weightNames,
      Reading reading) {
    boolean bare = yaml.isScalar();
    Function<String, Optional<Yaml>> option = key -> bare ? Optional.empty() : yaml.find(key);
    boolean isImported = option.apply(ImportedRuns.KEY).isPresent();
    if (!bare) {
      requireKeysOfOneKind(yaml.allow(KEYS), isImported);
    }
    decimalMark =
        option.apply(ProblemFiles.DECIMAL_MARK).map(value -> value.as(DecimalMark::parse));
    var files = new ProblemFiles(folder, decimalMark.orElse(null));
    code = bare ? Optional.empty() : UserAlgorithm.read(yaml, files);
    name =
        bare
            ? yaml.text()
            : option
                .apply("name")
                .map(Yaml::text)
                .or(() -> code.flatMap(UserAlgorithm::simpleName))
                .orElseGet(() -> isImported ? nameOfImported(yaml) : yaml.get("name").text());
    label = option.apply("label").map(Yaml::text).orElse(name);
    search = new SearchKeys(yaml, headline);
    option
        .apply("properties")
        .ifPresent(map -> map.entries().forEach((key, value) -> properties.put(key, value.text())));
    population = option.apply(BudgetKeys.POPULATION).map(BudgetKeys::population);
    Check.that(
        option.apply(AlgorithmScenarios.KEY).isEmpty() || !search.isNominal(),
        "'search: nominal' uses no 'scenarios'");
    scenarios =
        option
            .apply(AlgorithmScenarios.KEY)
            .map(
                value ->
                    new AlgorithmScenarios(
                        new ScenarioKeys(AlgorithmScenarios.KEY, value, files, weightNames),
                        yaml,
                        label,
                        problems,
                        reading));
    imported =
        isImported
            ? Optional.of(new ImportedRuns(yaml, label, problems, files, reading))
            : Optional.empty();
    inputFiles = Map.copyOf(files.copies());
    problems.forEach(problem -> search.requireFit(problem, headline));
  }

  private static void requireKeysOfOneKind(Yaml yaml, boolean isImported) {
    for (String key : yaml.without("name", "label", ProblemFiles.DECIMAL_MARK).entries().keySet()) {
      if (yaml.find(key).isPresent() && ImportedRuns.KEYS.contains(key) != isImported) {
        throw yaml.get(key)
            .error(
                isImported
                    ? "'" + key + "' does not go with 'designs', whose runs were made elsewhere"
                    : "an algorithm's '"
                        + key
                        + "' states the cost of its 'designs'. A budget belongs to the study or to a problem");
      }
    }
  }

  private static String nameOfImported(Yaml yaml) {
    Yaml source = yaml.get(ImportedRuns.KEY);
    return yaml.find("label").isEmpty() && source.isScalar()
        ? ProblemFiles.stem(source.text().replaceFirst("/+$", ""))
        : yaml.get("label").text();
  }

  /** Its runs, if they were made elsewhere. It then makes no search. */
  public Optional<ImportedRuns> imported() {
    return imported;
  }

  /** The other weights that its search reads. */
  public List<String> weightNames() {
    return search.weightNames();
  }

  /** Refuses a search for sets, unless it is one that can make it. This loads the user's class. */
  public void requireFitForSets(StudyProblem problem) {
    boolean judgesSingleDesigns =
        own(problem)
            .map(own -> own.traits().contains(OwnAlgorithm.Trait.JUDGES_SINGLE_DESIGNS))
            .orElseGet(() -> pacing(problem) == Pacing.GENERATIONS);
    if (judgesSingleDesigns) {
      search
          .setRobustness()
          .ifPresent(
              robustness ->
                  SetSearch.refuse(
                      robustness,
                      name,
                      "{name: "
                          + name
                          + ", search: '%s'}. It is still scored by the study's robustness"));
    }
  }

  /** Whether it has one objective for each of some preferences. */
  public boolean hasPreferences() {
    return search.aim().isPresent();
  }

  /** Whether its key {@code search} says which scenarios each design meets. */
  public boolean replacesScenarios() {
    return search.hasOneScenario() || search.resampled().isPresent();
  }

  /** Whether it searches in the nominal scenario alone. */
  public boolean isNominal() {
    return search.isNominal();
  }

  /** Whether it could come to fit the scenarios in which it is scored. */
  public boolean seesScenarios() {
    return !search.isNominal()
        && search.resampled().isEmpty()
        && scenarios.isEmpty()
        && imported.isEmpty();
  }

  /** The framework's name for the algorithm. */
  public String name() {
    return name;
  }

  /** The name in every output. */
  public String label() {
    return label;
  }

  /** Settings for the framework's algorithm. */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /** Its own population, if it has one. */
  Optional<Integer> population() {
    return population;
  }

  /** The user's code, if it names any. */
  public Optional<UserAlgorithm> code() {
    return code;
  }

  /** The files of which a results folder keeps a copy, by their paths below it. */
  Map<String, Path> inputFiles() {
    return inputFiles;
  }

  /**
   * The algorithm of ours that it stands for on a problem, if any. A single-draw NSGA-II is one
   * where the problem has keys for sequential methods, so that it gets the same start, candidates
   * and noise.
   */
  public Optional<OwnAlgorithm> own(StudyProblem problem) {
    if (code.flatMap(UserAlgorithm::className).isPresent() || imported.isPresent()) {
      return Optional.empty();
    }
    return (problem.isForSequentialMethods() || !problem.initial().isEmpty())
            && search.isSingleDraw()
            && Choices.areAlike(name, "NSGAII")
        ? Optional.of(OwnAlgorithm.SEQUENTIAL_NSGA_II)
        : OwnAlgorithm.named(name);
  }

  /** How it spends its budget on a problem. This loads the user's class. */
  public Pacing pacing(StudyProblem problem) {
    Pacing pacing =
        own(problem)
            .map(OwnAlgorithm::pacing)
            .orElseGet(
                () ->
                    code.filter(each -> each.isA(SearchAlgorithm.class)).isPresent()
                        ? Pacing.FREE
                        : Pacing.GENERATIONS);
    Check.that(
        pacing != Pacing.EXPERIMENTS
            || !(hasPreferences() || search.isNominal() || search.resampled().isPresent()),
        "a sequential method takes neither 'preferences' nor 'search: nominal' or 'resampled'");
    return pacing;
  }

  /**
   * Counts, from 1, the changes to our code that change this algorithm's results on the problem.
   * Finished runs of an earlier revision are kept, and the summary says so.
   */
  public int revision(StudyProblem problem) {
    return own(problem)
        .map(OwnAlgorithm::revision)
        .orElse(imported.isPresent() ? 1 : REVISION_OF_OTHERS);
  }

  /** The indicators that its own settings have it search by. */
  public List<Indicator> aims() {
    return Stream.concat(
            search.aim().stream(),
            properties.entrySet().stream()
                .filter(
                    each ->
                        code.isEmpty()
                            && each.getKey().equalsIgnoreCase("indicator")
                            && each.getValue().matches("(?i)r2.*"))
                .map(each -> Indicator.parse(each.getValue())))
        .toList();
  }

  /** The problem in the scenarios that this algorithm searches in. */
  public UncertainProblem<?> searched(StudyProblem problem) {
    return scenarios
        .<UncertainProblem<?>>map(own -> own.searched(problem))
        .orElseGet(problem::problem);
  }

  /** The number of scenarios that it can ask for by their positions. */
  public int scenarioCount(StudyProblem problem) {
    return scenarios
        .map(own -> own.scenarios(problem))
        .orElseGet(problem.model()::scenarios)
        .size();
  }

  /** The number of scenarios in which its search evaluates a design. */
  public int simulationsEach(StudyProblem problem) {
    return search.hasOneScenario() ? 1 : search.resampled().orElse(scenarioCount(problem));
  }

  /** Sets a plugin's problem up for this algorithm's search. */
  public <S, P extends AbstractRobustProblem<S, P>> P configure(
      P problem, int generationSize, long seed) {
    return search.configure(problem, generationSize, seed);
  }

  /** The study keys that describe it. Those that release 0.1.0 had are filled in with defaults. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", name);
    keys.put("label", label);
    decimalMark.ifPresent(mark -> keys.put(ProblemFiles.DECIMAL_MARK, mark.toString()));
    if (imported.isPresent()) {
      imported.get().save(keys);
      return keys;
    }
    search.save(keys);
    keys.put("properties", properties);
    population.ifPresent(size -> keys.put(BudgetKeys.POPULATION, size));
    scenarios.ifPresent(own -> own.save(keys));
    code.ifPresent(own -> own.save(keys));
    return keys;
  }

  /** What it brings to a run's result, by names that no problem's setting has. */
  public Map<String, Object> settings(StudyProblem problem) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("algorithm", name);
    settings.put("label", label);
    search.save(settings);
    settings.put("properties", properties);
    scenarios.ifPresent(
        own -> settings.put("the algorithm's scenarios", own.setting(problem, weightNames())));
    code.flatMap(UserAlgorithm::className)
        .ifPresent(type -> settings.put("the algorithm's class", type));
    code.ifPresent(own -> settings.put(UserAlgorithm.SETTING, own.digest()));
    return settings;
  }
}
