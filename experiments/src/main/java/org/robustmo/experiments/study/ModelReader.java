package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustmo.InvalidInputException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.experiments.external.ExternalSimulator;
import org.robustmo.experiments.external.Signature;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.concurrent.Lazy;
import org.robustmo.internal.table.Table;
import org.robustmo.problem.Observations;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.search.internal.sequential.ExperimentColumns;

/**
 * Reads the keys that say what one problem's model is, what is uncertain in it, and what limits it.
 */
final class ModelReader {
  static final List<String> SOURCES =
      List.of("model", "moea", "jmetal", "class", "command", CommandKeys.PYTHON, "observations");
  static final List<String> OTHER_KEYS =
      List.of(
          "classpath",
          "variables",
          "objectives",
          "uncertain",
          "noise",
          NoiseKeys.OUTPUT,
          NoiseKeys.BOUNDS,
          PartKeys.TYPED_LABELS,
          "constraints",
          "outputs",
          "linear-constraints");

  private final Yaml yaml;
  private final String suffix;
  private final Map<String, Object> keys;
  private final String source;
  private final Reading reading;
  private final PartKeys parts;
  private @Nullable ExternalSimulator external;
  private @Nullable TableFile table;
  private Supplier<Map<String, Double>> truthValues = Map::of;
  private boolean stock;
  private boolean supplied;
  private final List<Signature.Argument> variables = new ArrayList<>();

  /**
   * Each key that is read is put in {@code keys}, with its defaults filled in.
   *
   * @param suffix follows the problem's name, to tell apart the copies of a sweep's files
   */
  ModelReader(Yaml yaml, String suffix, Map<String, Object> keys, Reading reading) {
    List<String> given = SOURCES.stream().filter(key -> yaml.find(key).isPresent()).toList();
    Check.that(
        given.size() == 1 || (given.isEmpty() && reading.describesOnly()),
        "a problem needs exactly one of these keys: %s",
        String.join(", ", SOURCES));
    this.yaml = yaml;
    this.suffix = suffix;
    this.keys = keys;
    this.source = given.isEmpty() ? "observations" : given.get(0);
    this.reading = reading;
    this.parts = new PartKeys(yaml, keys);
  }

  /** The only framework that can run the problem, if it is that framework's own. */
  Optional<FrameworkName> framework() {
    return source.equals("moea") || source.equals("jmetal")
        ? Optional.of(FrameworkName.parse(source))
        : Optional.empty();
  }

  /** Whether the model, once it has been read, is one that a framework ships. */
  boolean isStock() {
    return stock;
  }

  /** Whether the model, once it has been read, is told each scenario's number. */
  boolean sendsScenarioNumbers() {
    return CommandKeys.sendsScenarioNumbers(keys);
  }

  /** The pool of an external simulator, once the model has been read. */
  Optional<ExternalSimulator> simulator() {
    return Optional.ofNullable(external);
  }

  /**
   * Reads the model.
   *
   * @param fileParameters the uncertain parameters of a bare simulator that lists none
   * @param truthValues the scenario file's columns of those, each with its probability of true
   */
  UncertainProblem<?> read(
      ProblemFiles files,
      Supplier<List<String>> fileParameters,
      Supplier<Map<String, Double>> truthValues) {
    this.truthValues = new Lazy<>(truthValues);
    for (String key :
        source.equals("command") || source.equals(CommandKeys.PYTHON)
            ? List.<String>of()
            : CommandKeys.KEYS) {
      if (yaml.find(key).isPresent()) {
        throw yaml.get(key)
            .error("'" + key + "' goes with 'command' or 'python', not with '" + source + "'");
      }
    }
    List<Path> classpath = files.classpath(yaml);
    if (!classpath.isEmpty()) {
      Check.that(
          source.equals("class") || source.equals("jmetal"),
          "'classpath' goes with 'class' or 'jmetal', not with '%s'",
          source);
      keys.put("classpath", classpath.stream().map(Path::toString).toList());
    }
    UncertainProblem<?> problem =
        switch (source) {
          case "command", CommandKeys.PYTHON -> external(files, fileParameters);
          case "observations" -> fitted(files, fileParameters);
          default -> inProcess(classpath, files, fileParameters);
        };
    var limited = new AtomicReference<UncertainProblem<?>>(problem);
    parts.forEachLinearConstraint(
        constraint -> limited.updateAndGet(each -> each.withLinearConstraint(constraint)));
    return new NoiseKeys(yaml, kept(problem.name()), keys)
        .apply(Objects.requireNonNull(limited.get()), supplied);
  }

  /** What the results folder has saved of the problem whose model has this name. */
  FolderSettings.Item kept(String model) {
    return reading
        .kept()
        .problem(yaml.find("name").map(Yaml::text).orElse(model) + suffix, reading.notes());
  }

  private UncertainProblem<?> external(ProblemFiles files, Supplier<List<String>> fileParameters) {
    var command = new CommandKeys(yaml, files, outputs());
    String name = yaml.find("name").map(Yaml::text).orElseGet(command::defaultName);
    command.save(name + suffix, keys);
    parts.typeLabels(kept(name));
    if (source.equals(CommandKeys.PYTHON) && hasNone(yaml)) {
      reading
          .notes()
          .assume(
              "in '"
                  + name
                  + suffix
                  + "', None is text. Write null to give the function Python's None");
    }
    UncertainProblem.Builder builder = describe(name, fileParameters);
    Uncertainty uncertainty = withoutModel(builder, name).uncertainty();
    List<List<String>> labels = uncertainty.labels();
    List<Signature.Argument> parameters =
        IntStream.range(0, labels.size())
            .mapToObj(
                d ->
                    new Signature.Argument(
                        uncertainty.names().get(d),
                        0,
                        false,
                        parts
                            .labelsOf("uncertain", uncertainty.names().get(d))
                            .orElseGet(() -> Label.inferred(labels.get(d))),
                        false))
            .toList();
    if (source.equals(CommandKeys.PYTHON)) {
      List<String> arguments =
          Stream.of(names("variables"), uncertainty.names(), command.constants().keySet())
              .flatMap(Collection::stream)
              .toList();
      arguments.stream()
          .filter(each -> Collections.frequency(arguments, each) > 1)
          .findFirst()
          .ifPresent(
              each -> {
                throw new InvalidInputException(
                    "'" + each + "' names two of the function's arguments");
              });
    }
    external =
        new ExternalSimulator(
            command.program(),
            new Signature(variables, parameters, command.constants(), outputs()));
    return builder.threadSafe().build(external);
  }

  /** Whether a constant or a label is the word that Python writes for nothing. */
  private static boolean hasNone(Yaml problem) {
    return Stream.of(CommandKeys.CONSTANTS, "variables", "uncertain")
        .flatMap(key -> problem.find(key).stream())
        .anyMatch(value -> value.holdsPlain("None"));
  }

  private static UncertainProblem<double[]> withoutModel(
      UncertainProblem.Builder builder, String name) {
    return builder.build(
        (design, scenario) -> {
          throw new IllegalStateException("'" + name + "' has no model");
        });
  }

  private List<String> outputs() {
    return names("objectives", "constraints", "outputs");
  }

  /** The names in these lists. */
  private List<String> names(String... lists) {
    return Arrays.stream(lists)
        .flatMap(key -> yaml.find(key).map(Yaml::items).orElse(List.of()).stream())
        .map(item -> (item.isScalar() ? item : item.get("name")).text())
        .distinct()
        .toList();
  }

  private UncertainProblem<?> fitted(ProblemFiles files, Supplier<List<String>> fileParameters) {
    table = yaml.find(source).map(files::table).orElse(null);
    String name =
        yaml.find("name")
            .map(Yaml::text)
            .orElse(table == null ? "experiments" : ProblemFiles.stem(table.path().toString()));
    List<String> outputs = outputs();
    List<String> parameters =
        yaml.find("uncertain").isPresent()
            ? names("uncertain")
            : fileParameters.get().stream()
                .filter(
                    column ->
                        outputs.stream()
                            .noneMatch(output -> column.equalsIgnoreCase(output + "_draw")))
                .toList();
    UncertainProblem.Builder builder = describe(name, () -> parameters);
    TableFile file = table;
    UncertainProblem<double[]> described = withoutModel(builder, name);
    if (reading.describesOnly() || file == null) {
      return described;
    }
    keys.put(source, files.keep(file, name + suffix, source));
    var columns =
        new ExperimentColumns(
            described.region().variables(), described.uncertainty(), List.of(), outputs);
    return yaml.get(source)
        .at(
            () ->
                builder.fit(
                    Observations.of(
                        Stream.of(described.space().names(), parameters, outputs)
                            .flatMap(List::stream)
                            .toList(),
                        file.read(reading.notes(), columns::read).toArray(double[][]::new))));
  }

  /** The table of an {@code observations} problem, once the model has been read. */
  Optional<TableFile> table() {
    return Optional.ofNullable(table);
  }

  @SuppressWarnings(
      "unchecked") // A simulator of other designs fails at its first call, with the cause.
  private UncertainProblem<?> inProcess(
      List<Path> classpath, ProblemFiles files, Supplier<List<String>> fileParameters) {
    ClassLoader loader = UserClasses.loader(classpath);
    Yaml name = yaml.get(source);
    keys.put(source, name.text());
    Object model =
        name.as(
            text ->
                switch (source) {
                  case "model" -> BuiltIns.named(text);
                  case "class" -> supplied(UserClasses.instantiate(text, List.of(), loader));
                  default -> wrapped(text, loader);
                });
    files.dependOnClasses(
        source.equals("class")
            ? UserClasses.withHomeOf(name.text(), loader, classpath)
            : classpath);
    if (model instanceof UncertainProblem<?> complete) {
      supplied = source.equals("class");
      return amend(complete);
    }
    if (model instanceof Simulator<?> simulator) {
      return describe(name.text().replaceAll(".*[.$]", ""), fileParameters)
          .build((Simulator<double[]>) simulator);
    }
    throw name.error(
        "'"
            + name.text()
            + "' must implement Simulator<double[]> or Supplier<UncertainProblem<?>>");
  }

  private UncertainProblem<?> wrapped(String name, ClassLoader loader) {
    FrameworkProblems.Wrapped wrapped =
        reading.frameworks().wrap(FrameworkName.parse(source), name, loader);
    stock = wrapped.stock();
    return wrapped.problem();
  }

  private static Object supplied(Object instance) {
    try {
      return instance instanceof Supplier<?> supplier
          ? Objects.requireNonNull(supplier.get())
          : instance;
    } catch (RuntimeException | LinkageError e) {
      throw new InvalidInputException(
          "cannot get the problem from '" + instance.getClass().getName() + "': " + e, e);
    }
  }

  /** A bare simulator gets all its parts from the study. */
  private UncertainProblem.Builder describe(String name, Supplier<List<String>> fileParameters) {
    UncertainProblem.Builder builder = UncertainProblem.builder(name);
    parts.forEachVariable(
        (variable, size) -> {
          (size == 0 ? List.of(variable) : variable.repeated(size)).forEach(builder::variable);
          variables.add(
              new Signature.Argument(
                  variable.name(),
                  size,
                  variable.integer(),
                  parts.labelsOf("variables", variable.name()).orElse(List.of()),
                  variable.listed()));
        });
    parts.forEachObjective(
        objective -> {
          if (objective.maximised()) {
            builder.maximise(objective.name());
          } else {
            builder.minimise(objective.name());
          }
        });
    if (yaml.find("uncertain").isEmpty()) {
      fileParameters.get().forEach(each -> builder.uncertain(fromFile(each)));
    }
    parts.forEachUncertain(
        each -> builder.uncertain(each.nominal().isEmpty() ? fromFile(each.name()) : each.alone()));
    parts.forEachConstraint(List.of(), false, builder::constraint);
    parts.forEachOutput(builder::output);
    return builder;
  }

  /** A parameter that only a scenario file describes. */
  private Uncertainty fromFile(String name) {
    Double chance = parts.sendsTypedLabels() ? truthValues.get().get(Table.key(name)) : null;
    return chance == null
        ? Uncertainty.none().with(name)
        : Uncertainty.none()
            .withCategorical(name, List.of("false", "true"), Math.max(0, 1 - chance), chance);
  }

  /** A complete model can still have its uncertainty and constraints changed. */
  private UncertainProblem<?> amend(UncertainProblem<?> model) {
    for (String key : List.of("variables", "objectives", "outputs")) {
      Check.that(
          yaml.find(key).isEmpty(),
          "'%s' supplies its own %s, so leave that key out",
          model.name(),
          key);
    }
    var problem = new AtomicReference<UncertainProblem<?>>(model);
    parts.forEachUncertain(each -> problem.updateAndGet(each::addedTo));
    parts.forEachConstraint(
        model.constraints(),
        framework().isPresent(),
        constraint -> problem.updateAndGet(p -> p.withConstraint(constraint)));
    return Objects.requireNonNull(problem.get());
  }
}
