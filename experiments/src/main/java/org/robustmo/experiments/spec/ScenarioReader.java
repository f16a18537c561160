package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.OUTCOMES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.table.Table;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Notes;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Scenarios;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/** Reads the value of {@code scenarios} or {@code holdout}. */
public final class ScenarioReader {
  private static final Keys KEYS = new Keys();
  private static final List<Key<Integer>> METHODS =
      Sampling.terms().stream()
          .map(term -> KEYS.add(term.name(), Codec.of(Yaml::count), OUTCOMES))
          .toList();
  private static final Key<String> FILE = KEYS.add("file", Codec.TEXT, OUTCOMES);
  static final Key<Long> SEED = KEYS.add("seed", Codec.atLeast(Long.MIN_VALUE), OUTCOMES);
  private static final Key<Boolean> AS_COLUMNS =
      KEYS.add(
          "layout",
          new Codec<>(
              value -> value.as(ScenarioReader::isColumns),
              columns -> columns ? "columns" : "rows"),
          OUTCOMES);
  private static final Key<Boolean> HEADER = KEYS.add("header", Codec.FLAG, OUTCOMES);
  static final Key<Integer> OFFSET =
      KEYS.add("offset", Codec.whole(0, Integer.MAX_VALUE), OUTCOMES);

  private final Key<?> key;
  private final KeyReader keys;
  private final InputFiles files;
  private final StudyReader.Context context;
  private final Key<?> source;

  private ScenarioReader(Key<?> key, Yaml yaml, InputFiles files, StudyReader.Context context) {
    this.key = key;
    this.keys = new KeyReader(yaml, KEYS);
    this.files = files;
    this.context = context;
    List<Key<?>> given =
        Stream.concat(METHODS.stream(), Stream.<Key<?>>of(FILE)).filter(keys::states).toList();
    if (given.size() != 1) {
      throw yaml.error(
          "give exactly one of "
              + String.join(", ", KEYS.names().subList(0, METHODS.size() + 1))
              + ", as in {sobol: 128}");
    }
    source = given.get(0);
    for (Key<?> other :
        isFile() ? List.<Key<?>>of(SEED) : List.<Key<?>>of(AS_COLUMNS, HEADER, OFFSET)) {
      keys.refuse(other, "'" + other + "' does not go with '" + source + "'");
    }
  }

  /** The reader of this key of a problem or an algorithm, if it is stated. */
  static Optional<ScenarioReader> of(
      Key<?> key, KeyReader item, InputFiles files, StudyReader.Context context) {
    return item.yaml()
        .find(key.name())
        .map(value -> new ScenarioReader(key, value, files, context));
  }

  /** Whether a layout, {@code rows} or {@code columns}, has each scenario in a column. */
  public static boolean isColumns(String layout) {
    return Choices.position("layout", layout, List.of("rows", "columns")) == 1;
  }

  static Settings written(Sampling method, Optional<Long> seed) {
    return Settings.empty(KEYS)
        .with(METHODS.get(KEYS.names().indexOf(method.method())), method.count())
        .with(SEED, seed);
  }

  /**
   * Search scenarios that are drawn in this way, with the seed that the item states or the results
   * folder keeps.
   */
  static ScenarioSpec drawn(Sampling method, KeyReader item, FolderSettings.Item kept) {
    // A model that states a seed of its own has one other than 1.
    Optional<Long> own = Optional.of(method.seed()).filter(seed -> seed != 1 || !method.isRandom());
    return new ScenarioSpec.Drawn(
        method, kept.quietUnless(method.isRandom()).find(item, SEED, own, ProblemKeys.SCENARIOS));
  }

  boolean isFile() {
    return source.equals(FILE);
  }

  /** The parameters that the file holds, beside the study's weights. */
  List<String> parameters() {
    return keys.yaml()
        .at(() -> table().read(context.notes(), format(context.weightNames())::parameters));
  }

  /** The file's columns of truth values, each with the probability that it is true. */
  Map<String, Double> truthValues() {
    return keys.yaml()
        .at(
            () ->
                table().read(Notes.NONE, (text, notes) -> format(allWeights()).truthValues(text)));
  }

  /**
   * These as search scenarios.
   *
   * @param owner names the problem or algorithm among the copies of input files
   */
  ScenarioSpec search(
      String owner, Uncertainty uncertainty, KeyReader item, FolderSettings.Item kept) {
    return keys.yaml()
        .at(
            () ->
                isFile()
                    ? listed(owner, read(uncertainty), keys.find(OFFSET))
                    : drawn(sampling(), item, kept));
  }

  /**
   * These as a holdout.
   *
   * @param defaultOffset gives the offset of a file that states none, if it is to have one
   */
  Holdout holdout(
      String owner,
      Uncertainty uncertainty,
      Scenarios search,
      Function<Scenarios, Optional<Integer>> defaultOffset) {
    return keys.yaml()
        .at(
            () -> {
              if (!isFile()) {
                return new Holdout(
                    ScenarioNumbers.after(search, uncertainty.draw(sampling().asHoldout())),
                    new ScenarioSpec.Drawn(sampling(), Optional.of(sampling().seed())));
              }
              Scenarios read = read(uncertainty);
              ScenarioSpec.Listed listed =
                  listed(owner, read, keys.find(OFFSET).or(() -> defaultOffset.apply(read)));
              return new Holdout(listed.scenarios(), listed);
            });
  }

  /** The scenarios that are for scoring only, and where they come from. */
  record Holdout(Scenarios scenarios, ScenarioSpec source) {}

  /** In the saved study, the key names a copy of the file. */
  private ScenarioSpec.Listed listed(String owner, Scenarios read, Optional<Integer> offset) {
    Settings saved =
        keys.settings()
            .with(FILE, files.keep(table(), owner, key.name()))
            .with(AS_COLUMNS, keys.find(AS_COLUMNS).orElse(false));
    return new ScenarioSpec.Listed(
        ScenarioNumbers.offset(read, offset.orElse(0)), saved.with(OFFSET, offset));
  }

  private Scenarios read(Uncertainty uncertainty) {
    boolean onlyScores = key.equals(ProblemKeys.HOLDOUT);
    return table()
        .read(
            context.notes(),
            (text, to) -> format(allWeights()).read(text, uncertainty, onlyScores, to));
  }

  private List<String> allWeights() {
    List<String> own = context.weightNames();
    return Stream.concat(
            own.stream(),
            context.options().moreWeights().stream().filter(name -> !Table.has(own, List.of(name))))
        .toList();
  }

  private TableFile table() {
    return files.table(keys.yaml().get(FILE.name()));
  }

  private ScenarioFile format(List<String> weightNames) {
    return new ScenarioFile(keys.find(AS_COLUMNS).orElse(false), keys.find(HEADER), weightNames);
  }

  private Sampling sampling() {
    Sampling sampling =
        Sampling.named(source.name(), keys.get(METHODS.get(METHODS.indexOf(source))));
    return keys.find(SEED).map(sampling::withSeed).orElse(sampling);
  }
}
