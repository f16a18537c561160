package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/** The value of {@code scenarios} or {@code holdout}: a way to draw them, or a file. */
public final class ScenarioKeys {
  private static final List<String> SOURCES = List.of("sobol", "lhs", "random", "grid", "file");

  private final String key;
  private final Yaml yaml;
  private final String source;
  private final ProblemFiles files;
  private final List<String> weightNames;
  private Optional<Integer> defaultOffset = Optional.empty();

  /** A file is also read for the columns of other weights with these names. */
  ScenarioKeys(String key, Yaml yaml, ProblemFiles files, List<String> weightNames) {
    yaml.allow(
        Stream.concat(SOURCES.stream(), Stream.of("seed", "layout", "header", "offset")).toList());
    List<String> given = SOURCES.stream().filter(each -> yaml.find(each).isPresent()).toList();
    if (given.size() != 1) {
      throw yaml.error(
          "give exactly one of " + String.join(", ", SOURCES) + ", as in {sobol: 128}");
    }
    this.key = key;
    this.yaml = yaml;
    this.source = given.get(0);
    this.files = files;
    this.weightNames = weightNames;
    for (String other : isFile() ? List.of("seed") : List.of("layout", "header", "offset")) {
      if (yaml.find(other).isPresent()) {
        throw yaml.get(other).error("'" + other + "' does not go with '" + source + "'");
      }
    }
  }

  /** Whether a layout, {@code rows} or {@code columns}, has each scenario in a column. */
  public static boolean isColumns(String layout) {
    return switch (layout.toLowerCase(Locale.ROOT)) {
      case "columns" -> true;
      case "rows" -> false;
      default -> throw Choices.unknown("layout", layout, List.of("rows", "columns"));
    };
  }

  /** The same scenarios, with this added to each one's number. */
  public static Scenarios offset(Scenarios scenarios, int offset) {
    Check.that(
        offset >= 0
            && IntStream.range(0, scenarios.size())
                .allMatch(n -> scenarios.number(n) <= Integer.MAX_VALUE - offset),
        "the offset must be 0 or more, and leave every scenario's number at most %d, but is %d",
        Integer.MAX_VALUE,
        offset);
    return scenarios.withNumbers(
        IntStream.range(0, scenarios.size()).map(n -> scenarios.number(n) + offset).toArray());
  }

  static boolean areSame(Scenarios a, Scenarios b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(n -> Arrays.equals(a.get(n), b.get(n)));
  }

  /**
   * The least offset that numbers fresh scenarios on from the search's, so that a simulator that
   * seeds itself from the numbers does not repeat its luck. It is 0 if they share none, or are the
   * same scenarios.
   */
  public static int offsetFrom(Scenarios search, Scenarios fresh) {
    Set<Integer> taken =
        IntStream.range(0, search.size()).mapToObj(search::number).collect(Collectors.toSet());
    if (areSame(search, fresh)
        || IntStream.range(0, fresh.size()).map(fresh::number).noneMatch(taken::contains)) {
      return 0;
    }
    return Collections.max(taken)
        + 1
        - IntStream.range(0, fresh.size()).map(fresh::number).min().orElseThrow();
  }

  /** How they are drawn, unless they are in a file. */
  Optional<Sampling> drawn() {
    return isFile() ? Optional.empty() : Optional.of(yaml.at(this::sampling));
  }

  /** The scenarios of a file that states no offset, with this one, which is then saved. */
  Scenarios renumbered(Scenarios read, int by) {
    defaultOffset = Optional.of(by);
    return yaml.at(() -> offset(read, by));
  }

  boolean isFileWithoutOffset() {
    return isFile() && yaml.find("offset").isEmpty();
  }

  boolean isFile() {
    return source.equals("file");
  }

  /** The parameters that the file holds, beside the weights with these names. */
  List<String> parameters(List<String> weights, Notes notes) {
    var format = new ScenarioFile(format().asColumns(), format().header(), weights);
    return yaml.at(() -> file().read(notes, format::parameters));
  }

  /** The file's columns of truth values, each with the probability that it is true. */
  Map<String, Double> truthValues() {
    return yaml.at(() -> file().read(Notes.NONE, (text, notes) -> format().truthValues(text)));
  }

  /** The problem with these as its search scenarios. */
  UncertainProblem<?> search(UncertainProblem<?> problem, Notes notes) {
    return yaml.at(
        () ->
            isFile()
                ? problem.withScenarios(read(problem.uncertainty(), notes))
                : problem.withScenarios(sampling()));
  }

  /** These as a holdout. Drawn ones are numbered on from the search scenarios. */
  Scenarios holdout(Uncertainty uncertainty, Scenarios search, Notes notes) {
    if (isFile()) {
      return yaml.at(() -> read(uncertainty, notes));
    }
    Scenarios drawn = yaml.at(() -> uncertainty.draw(sampling().asHoldout()));
    int last = IntStream.range(0, search.size()).map(search::number).max().orElseThrow();
    return drawn.withNumbers(IntStream.range(0, drawn.size()).map(n -> last + 1 + n).toArray());
  }

  /** Fills in the key. In the saved study, it names a copy of the file. */
  void save(String problem, Map<String, Object> keys) {
    if (!isFile()) {
      keys.put(key, write(sampling()));
      return;
    }
    Map<String, Object> value = new LinkedHashMap<>();
    value.put("file", files.keep(file(), problem, key));
    value.put("layout", format().asColumns() ? "columns" : "rows");
    format().header().ifPresent(header -> value.put("header", header));
    yaml.find("offset")
        .map(stated -> offset())
        .or(() -> defaultOffset)
        .ifPresent(offset -> value.put("offset", offset));
    keys.put(key, value);
  }

  static Map<String, Object> write(Sampling sampling) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(sampling.method(), sampling.count());
    keys.put("seed", sampling.seed());
    return keys;
  }

  private Scenarios read(Uncertainty uncertainty, Notes notes) {
    return offset(file().read(notes, (text, to) -> format().read(text, uncertainty, to)), offset());
  }

  private int offset() {
    return yaml.find("offset").map(value -> (int) value.whole(0, Integer.MAX_VALUE)).orElse(0);
  }

  private TableFile file() {
    return files.table(yaml.get("file"));
  }

  private ScenarioFile format() {
    boolean columns =
        yaml.find("layout").map(value -> value.as(ScenarioKeys::isColumns)).orElse(false);
    return new ScenarioFile(columns, yaml.find("header").map(Yaml::flag), weightNames);
  }

  private Sampling sampling() {
    Sampling sampling = Sampling.named(source, yaml.get(source).count());
    return yaml.find("seed")
        .map(seed -> sampling.withSeed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)))
        .orElse(sampling);
  }
}
