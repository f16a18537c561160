package org.robustmo.experiments.spec;

import static org.robustmo.experiments.spec.ProblemKeys.CONSTRAINTS;
import static org.robustmo.experiments.spec.ProblemKeys.NAME;
import static org.robustmo.experiments.spec.ProblemKeys.OBJECTIVES;
import static org.robustmo.experiments.spec.ProblemKeys.ORDERED_NUMBERS;
import static org.robustmo.experiments.spec.ProblemKeys.OUTPUTS;
import static org.robustmo.experiments.spec.ProblemKeys.TYPED_LABELS;
import static org.robustmo.experiments.spec.ProblemKeys.UNCERTAIN;
import static org.robustmo.experiments.spec.ProblemKeys.VARIABLES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.Table;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Sampling;
import org.robustmo.scenario.Uncertainty;

/**
 * What a {@link Backend} reads its model with: the problem's keys and files, and the parts that
 * every kind of model has.
 */
public final class ModelReader {
  private final KeyReader keys;
  private final InputFiles files;
  private final Optional<ScenarioReader> scenarioFile;
  private final String suffix;
  private final ReadOptions options;

  /** The suffix follows the problem's name, and tells apart the values of a sweep. */
  ModelReader(
      KeyReader keys,
      InputFiles files,
      Optional<ScenarioReader> scenarios,
      String suffix,
      ReadOptions options) {
    this.keys = keys;
    this.files = files;
    this.scenarioFile = scenarios.filter(ScenarioReader::isFile);
    this.suffix = suffix;
    this.options = options;
  }

  /** The problem's keys, the back end's own among them. */
  public KeyReader keys() {
    return keys;
  }

  /** The problem's files. */
  public InputFiles files() {
    return files;
  }

  /** How the study is being read. */
  public ReadOptions options() {
    return options;
  }

  /** The stated name or else this one, without any swept value. */
  public String baseName(String byDefault) {
    return keys.find(NAME).orElse(byDefault);
  }

  /** The problem's name in every output, given the name to use if none is stated. */
  public String name(String byDefault) {
    return baseName(byDefault) + suffix;
  }

  /** The values that a bare simulator must return, in their order. */
  public List<String> outputs() {
    return PartReader.names(keys, OBJECTIVES, CONSTRAINTS, OUTPUTS);
  }

  /** Whether the labels of a variable or a parameter include this word without quotes. */
  public boolean hasPlainLabel(String word) {
    return Stream.of(VARIABLES, UNCERTAIN)
        .flatMap(key -> keys.yaml().find(key.name()).stream())
        .anyMatch(value -> value.holdsPlain(word));
  }

  /**
   * A model that gets all its parts from the study.
   *
   * @param builder has those parts
   * @param variables in the order of a design, in which a vector takes one place for each of its
   *     elements
   */
  public record Described(
      UncertainProblem.Builder builder, List<Argument> variables, List<Argument> parameters) {
    /** The problem, as yet without a simulator. */
    public UncertainProblem<double[]> withoutSimulator() {
      return builder.build(
          (design, scenario) -> {
            throw new IllegalStateException("the model has not been opened");
          });
    }
  }

  /**
   * Reads the parts of a model that gets the position of each label.
   *
   * @param isParameter says which columns of a scenario file are its parameters, if the study lists
   *     none
   */
  public Described describe(String name, Predicate<String> isParameter) {
    return describe(name, isParameter, false, () -> false);
  }

  /** The same, but the model gets the number itself of a listed variable. */
  public Described describeWithNumbers(String name, Predicate<String> isParameter) {
    return describe(name, isParameter, false, ordersNumbers(name));
  }

  /** Reads whether the fitted model of this name transforms its outputs. */
  public boolean warps(String name) {
    return keys.put(ProblemKeys.WARP, kept(name).get(keys, ProblemKeys.WARP, true));
  }

  /** The key is read only when a variable needs it, so that no other study saves it. */
  private BooleanSupplier ordersNumbers(String name) {
    return new Lazy<>(() -> keys.put(ORDERED_NUMBERS, kept(name).get(keys, ORDERED_NUMBERS, true)))
        ::get;
  }

  /** Reads the parts of a model that gets the labels themselves. */
  public Described describeWithLabels(String name) {
    keys.put(
        TYPED_LABELS,
        kept(name).quietUnless(PartReader.hasTypedLabels(keys)).get(keys, TYPED_LABELS, true));
    return describe(name, column -> true, true, ordersNumbers(name));
  }

  private Described describe(
      String name,
      Predicate<String> isParameter,
      boolean sendsLabels,
      BooleanSupplier ordersNumbers) {
    var parts = new PartReader(keys, sendsLabels);
    UncertainProblem.Builder builder = UncertainProblem.builder(name);
    List<Argument> variables = parts.variables(builder, ordersNumbers);
    parts.objectives(builder);
    Supplier<Map<String, Double>> truthValues =
        new Lazy<>(
            () ->
                scenarioFile
                    .filter(unused -> sendsLabels && keys.get(TYPED_LABELS))
                    .map(ScenarioReader::truthValues)
                    .orElse(Map.of()));
    List<Uncertainty> parameters = new ArrayList<>();
    if (!keys.states(UNCERTAIN)) {
      scenarioFile.map(ScenarioReader::parameters).orElse(List.of()).stream()
          .filter(isParameter)
          .forEach(column -> parameters.add(ofColumn(column, truthValues.get())));
    }
    parts.forEachUncertain(
        each ->
            parameters.add(each.alone().orElseGet(() -> ofColumn(each.name(), truthValues.get()))));
    parameters.forEach(builder::uncertain);
    parts.forEachConstraint(List.of(), false, builder::constraint);
    keys.at(OUTPUTS, () -> Check.distinctNames("output", keys.find(OUTPUTS).orElse(List.of())))
        .forEach(builder::output);
    return new Described(
        builder,
        variables,
        parameters.stream()
            .map(each -> argument(each.names().get(0), each.labels().get(0), parts))
            .toList());
  }

  /** A parameter that only a scenario file describes. */
  private static Uncertainty ofColumn(String name, Map<String, Double> truthValues) {
    Double chance = truthValues.get(Table.key(name));
    return chance == null
        ? Uncertainty.none().with(name)
        : Uncertainty.none()
            .withCategorical(name, List.of("false", "true"), Math.max(0, 1 - chance), chance);
  }

  private static Argument argument(String name, List<String> labels, PartReader parts) {
    return new Argument(
        name, 0, false, parts.labelsOf(name).orElseGet(() -> Label.inferred(labels)), false);
  }

  /**
   * A complete model, with the study's changes to its uncertainty and its constraints.
   *
   * @param limitsAreFixed whether the study may change only how its own constraints hold
   */
  public UncertainProblem<?> amend(UncertainProblem<?> model, boolean limitsAreFixed) {
    Stream.of(VARIABLES, OBJECTIVES, OUTPUTS)
        .forEach(
            key ->
                Check.that(
                    !keys.states(key),
                    "'%s' supplies its own %s, so leave that key out",
                    model.name(),
                    key));
    var parts = new PartReader(keys, false);
    var problem = new AtomicReference<UncertainProblem<?>>(model);
    parts.forEachUncertain(each -> problem.updateAndGet(each::addedTo));
    parts.forEachConstraint(
        model.constraints(),
        limitsAreFixed,
        constraint -> problem.updateAndGet(each -> each.withConstraint(constraint)));
    return Objects.requireNonNull(problem.get());
  }

  /**
   * The model with the study's linear constraints, noise and correlations, which every kind of
   * model may have.
   */
  UncertainProblem<?> complete(ModelSpec model) {
    keys.ignore(TYPED_LABELS); // It counts only where labels have been read with it.
    keys.ignore(ORDERED_NUMBERS);
    UncertainProblem<?> described = model.description();
    // Noise would multiply the model's own grid, which the study's scenarios then replace.
    boolean replacesGrid =
        keys.states(ProblemKeys.SCENARIOS)
            && described.sampling().filter(own -> !own.isRandom()).isPresent();
    var problem =
        new AtomicReference<UncertainProblem<?>>(
            replacesGrid ? described.withScenarios(Sampling.grid(1)) : described);
    var parts = new PartReader(keys, false);
    parts.forEachLinearConstraint(
        constraint -> problem.updateAndGet(each -> each.withLinearConstraint(constraint)));
    return parts.correlated(
        new NoiseReader(keys, kept(model.description().name()))
            .apply(Objects.requireNonNull(problem.get()), model));
  }

  /** What the results folder has saved of the problem whose model has this name. */
  FolderSettings.Item kept(String model) {
    return options.kept().problem(name(model), options.notes());
  }
}
