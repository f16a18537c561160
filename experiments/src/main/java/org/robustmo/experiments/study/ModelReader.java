package org.robustmo.experiments.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.robustmo.InvalidInputException;
import org.robustmo.builtin.BuiltIns;
import org.robustmo.internal.Check;
import org.robustmo.internal.Choices;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.Simulator;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.scenario.Distribution;

/**
 * Reads the keys that say what one problem's model is, what is uncertain in it, and what limits it.
 */
final class ModelReader {
  static final List<String> SOURCES = List.of("model", "moea", "jmetal", "class");
  static final List<String> OTHER_KEYS =
      List.of("classpath", "variables", "objectives", "uncertain", "noise", "constraints");

  private record Uncertain(String name, Distribution distribution, double nominal) {}

  private final Yaml yaml;
  private final Map<String, Object> keys;
  private final String source;

  /** Each key that is read is put in {@code keys}, with its defaults filled in. */
  ModelReader(Yaml yaml, Map<String, Object> keys) {
    List<String> given = SOURCES.stream().filter(key -> yaml.find(key).isPresent()).toList();
    Check.that(
        given.size() == 1,
        "a problem needs exactly one of these keys: %s",
        String.join(", ", SOURCES));
    this.yaml = yaml;
    this.keys = keys;
    this.source = given.get(0);
  }

  /** The only framework that can run the problem, if it is that framework's own. */
  Optional<FrameworkName> framework() {
    return source.equals("moea") || source.equals("jmetal")
        ? Optional.of(FrameworkName.parse(source))
        : Optional.empty();
  }

  UncertainProblem<?> read(List<Path> classpath, FrameworkProblems frameworks) {
    Yaml name = yaml.get(source);
    keys.put(source, name.text());
    if (!classpath.isEmpty()) {
      Check.that(
          source.equals("class") || source.equals("jmetal"),
          "'classpath' goes with 'class' or 'jmetal', not with '%s'",
          source);
      keys.put("classpath", classpath.stream().map(Path::toString).toList());
    }
    ClassLoader loader = UserClasses.loader(classpath);
    Object model =
        name.as(
            text ->
                switch (source) {
                  case "model" -> BuiltIns.named(text);
                  case "class" -> supplied(UserClasses.instantiate(text, List.of(), loader));
                  default -> frameworks.wrap(FrameworkName.parse(source), text, loader);
                });
    UncertainProblem<?> problem;
    if (model instanceof UncertainProblem<?> complete) {
      problem = amend(complete);
    } else if (model instanceof Simulator<?> simulator) {
      problem = describe(simulator);
    } else {
      throw name.error(
          "'"
              + name.text()
              + "' must implement Simulator<double[]> or Supplier<UncertainProblem<?>>");
    }
    Optional<Yaml> noise = yaml.find("noise");
    return noise.isEmpty()
        ? problem
        : noise.get().at(() -> problem.withNoise(NoiseKeys.read(noise.get(), keys)));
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
  @SuppressWarnings(
      "unchecked") // A simulator of other designs fails at its first call, with the cause.
  private UncertainProblem<double[]> describe(Simulator<?> simulator) {
    String className = yaml.get(source).text();
    UncertainProblem.Builder builder = UncertainProblem.builder(className.replaceAll(".*[.$]", ""));
    forEach(
        "variables",
        item -> {
          item.allow(List.of("name", "min", "max"));
          builder.variable(
              item.get("name").text(), item.get("min").number(), item.get("max").number());
          return entry(
              "name",
              item.get("name").text(),
              "min",
              item.get("min").number(),
              "max",
              item.get("max").number());
        });
    forEach(
        "objectives",
        item -> {
          String name = item.allow(List.of("name", "sense")).get("name").text();
          boolean maximised =
              item.find("sense").map(sense -> sense.as(ModelReader::isMaximised)).orElse(false);
          if (maximised) {
            builder.maximise(name);
          } else {
            builder.minimise(name);
          }
          return entry("name", name, "sense", maximised ? "max" : "min");
        });
    forEachUncertain(each -> builder.uncertain(each.name(), each.distribution(), each.nominal()));
    forEachConstraint(List.of(), builder::constraint);
    return builder.build((Simulator<double[]>) simulator);
  }

  /** A complete model can still have its uncertainty and constraints changed. */
  private UncertainProblem<?> amend(UncertainProblem<?> model) {
    for (String key : List.of("variables", "objectives")) {
      Check.that(
          yaml.find(key).isEmpty(),
          "'%s' supplies its own %s, so leave that key out",
          model.name(),
          key);
    }
    var problem = new AtomicReference<UncertainProblem<?>>(model);
    forEachUncertain(
        each ->
            problem.updateAndGet(
                p ->
                    model.uncertainty().names().contains(each.name())
                        ? p.withDistribution(each.name(), each.distribution(), each.nominal())
                        : p.withUncertainVariable(
                            each.name(), each.distribution(), each.nominal())));
    forEachConstraint(
        model.constraints(), constraint -> problem.updateAndGet(p -> p.withConstraint(constraint)));
    return Objects.requireNonNull(problem.get());
  }

  private void forEachUncertain(Consumer<Uncertain> action) {
    forEach(
        "uncertain",
        item -> {
          String name = item.allow(List.of("name", "distribution", "nominal")).get("name").text();
          Distribution distribution = item.get("distribution").as(Distribution::parse);
          double nominal = item.find("nominal").map(Yaml::number).orElse(distribution.mean());
          action.accept(new Uncertain(name, distribution, nominal));
          return entry("name", name, "distribution", distribution.toString(), "nominal", nominal);
        });
  }

  /** A constraint that the model already has keeps its limits, unless new ones are given. */
  private void forEachConstraint(List<Constraint> existing, Consumer<Constraint> action) {
    forEach(
        "constraints",
        item -> {
          String name = item.allow(List.of("name", "min", "max", "holds")).get("name").text();
          Optional<Double> min = item.find("min").map(Yaml::number);
          Optional<Double> max = item.find("max").map(Yaml::number);
          Optional<Constraint> own =
              existing.stream().filter(each -> each.name().equals(name)).findFirst();
          boolean limited = min.isPresent() || max.isPresent();
          Check.that(
              !(limited && own.isPresent() && framework().isPresent()),
              "the problem sets the limits of '%s' itself, so give only 'holds'",
              name);
          Check.that(
              limited || own.isPresent(),
              "the constraint '%s' needs a 'min' or a 'max'. The model's own are: %s",
              name,
              existing.stream().map(Constraint::name).toList());
          Constraint limits =
              limited
                  ? Constraint.between(
                      name,
                      min.orElse(Double.NEGATIVE_INFINITY),
                      max.orElse(Double.POSITIVE_INFINITY))
                  : own.get();
          Holds holds =
              item.find("holds")
                  .map(value -> value.as(Holds::parse))
                  .orElse(own.orElse(limits).holds());
          action.accept(limits.withHolds(holds));
          Map<String, Object> stated = entry("name", name);
          min.ifPresent(value -> stated.put("min", value));
          max.ifPresent(value -> stated.put("max", value));
          stated.put("holds", holds.toString());
          return stated;
        });
  }

  /** Reads a list of named items, each of which returns the keys to save for it. */
  private void forEach(String key, Function<Yaml, Map<String, Object>> reader) {
    yaml.find(key)
        .ifPresent(
            list -> {
              List<Map<String, Object>> items =
                  list.items().stream().map(item -> item.at(() -> reader.apply(item))).toList();
              list.at(
                  () ->
                      Check.distinctNames(
                          "name",
                          items.stream().map(item -> String.valueOf(item.get("name"))).toList()));
              keys.put(key, items);
            });
  }

  private static boolean isMaximised(String sense) {
    return switch (sense.toLowerCase(Locale.ROOT)) {
      case "max", "maximise", "maximize" -> true;
      case "min", "minimise", "minimize" -> false;
      default -> throw Choices.unknown("sense", sense, List.of("min", "max"));
    };
  }

  private static Map<String, Object> entry(Object... keysAndValues) {
    Map<String, Object> entry = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      entry.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return entry;
  }
}
