package org.robustmo.experiments.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Choices;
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

  /** A file is also read for the columns of other weights with these names. */
  ScenarioKeys(String key, Yaml yaml, ProblemFiles files, List<String> weightNames) {
    yaml.allow(Stream.concat(SOURCES.stream(), Stream.of("seed", "layout", "header")).toList());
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
    for (String other : isFile() ? List.of("seed") : List.of("layout", "header")) {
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

  boolean isFile() {
    return source.equals("file");
  }

  /** The parameters that the file holds, beside the weights with these names. */
  List<String> parameters(List<String> weights) {
    var format = new ScenarioFile(format().asColumns(), format().header(), weights);
    return yaml.at(() -> file().read(note -> {}, (text, notes) -> format.parameters(text)));
  }

  /** The problem with these as its search scenarios. */
  UncertainProblem<?> search(UncertainProblem<?> problem, Consumer<String> notes) {
    return yaml.at(
        () ->
            isFile()
                ? problem.withScenarios(read(problem.uncertainty(), notes))
                : problem.withScenarios(sampling()));
  }

  /** These as a holdout. Drawn ones are numbered on from the search scenarios. */
  Scenarios holdout(Uncertainty uncertainty, Scenarios search, Consumer<String> notes) {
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
    keys.put(key, value);
  }

  static Map<String, Object> write(Sampling sampling) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(sampling.method(), sampling.count());
    keys.put("seed", sampling.seed());
    return keys;
  }

  private Scenarios read(Uncertainty uncertainty, Consumer<String> notes) {
    return file().read(notes, (text, to) -> format().read(text, uncertainty, to));
  }

  private TableFile file() {
    return TableFile.of(yaml.get("file").as(files::resolve));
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
