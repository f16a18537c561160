package org.robustmo.experiments.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;
import org.robustmo.outcome.Objective;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Uncertainty;

/** Reads a problem's lists of variables, objectives, uncertain parameters and constraints. */
final class PartKeys {
  /** An item of {@code uncertain}. */
  record Uncertain(
      String name,
      Optional<Distribution> distribution,
      Optional<Double> nominal,
      Optional<Uncertainty> categorical) {
    /** As a parameter of a bare simulator. */
    Uncertainty alone() {
      if (categorical.isPresent()) {
        return categorical.get();
      }
      Uncertainty none = Uncertainty.none();
      if (nominal.isEmpty()) {
        return none.with(name);
      }
      return distribution.isEmpty()
          ? none.with(name, nominal.get())
          : none.with(name, distribution.get(), nominal.get());
    }

    /** As a change to a complete model's parameter, or to one of its variables. */
    UncertainProblem<?> addedTo(UncertainProblem<?> model) {
      if (categorical.isPresent()) {
        int position = model.uncertainty().names().indexOf(name);
        Check.that(
            position >= 0
                && model
                    .uncertainty()
                    .labels()
                    .get(position)
                    .equals(categorical.get().labels().get(0)),
            "'%s' has no parameter '%s' with those values, in that order",
            model.name(),
            name);
      }
      Check.that(distribution.isPresent(), "'distribution' is missing");
      return model.uncertainty().names().contains(name)
          ? model.withDistribution(name, distribution.orElseThrow(), nominal.orElseThrow())
          : model.withUncertainVariable(name, distribution.orElseThrow(), nominal.orElseThrow());
    }
  }

  static final String TYPED_LABELS = "typed-labels";

  private static final List<String> TYPES = List.of("real", "integer", "binary");

  private final Yaml yaml;
  private final Map<String, Object> keys;

  /** By the key of their list and their name. */
  private final Map<List<String>, List<Label>> labels = new HashMap<>();

  /** Whether the model is told labels, and not their positions. */
  private boolean sendsLabels;

  private boolean typed = true;

  /** Each list that is read is put in {@code keys}, with its defaults filled in. */
  PartKeys(Yaml yaml, Map<String, Object> keys) {
    this.yaml = yaml;
    this.keys = keys;
  }

  boolean sendsTypedLabels() {
    return sendsLabels && typed;
  }

  /** Says, before any list is read, that the model is told the labels themselves. */
  void typeLabels(FolderSettings.Item kept) {
    sendsLabels = true;
    boolean matters =
        Stream.of("variables", "uncertain")
            .flatMap(key -> yaml.find(key).map(Yaml::items).orElse(List.of()).stream())
            .filter(Yaml::isMapping)
            .flatMap(item -> item.find("values").stream())
            .map(values -> values.items().stream().map(Yaml::label).toList())
            .anyMatch(each -> !each.equals(Label.inferred(Label.texts(each))));
    typed = kept.quietUnless(matters).value(yaml, Yaml::flag, true, TYPED_LABELS);
    if (!typed) {
      keys.put(TYPED_LABELS, false);
    }
  }

  /** The labels of an item of this list, if the study gives any. */
  Optional<List<Label>> labelsOf(String list, String name) {
    return Optional.ofNullable(labels.get(List.of(list, name)));
  }

  /** The action gets each variable with its size, which is 0 unless it is a vector. */
  void forEachVariable(ObjIntConsumer<Variable> action) {
    forEach(
        "variables",
        item -> {
          boolean categorical = item.find("values").isPresent();
          String name =
              item.allow(List.of("name", "min", "max", "type", "values", "size"))
                  .get("name")
                  .text();
          Map<String, Object> stated = entry("name", name);
          Variable variable =
              categorical
                  ? choice(name, labels("variables", item, List.of("min", "max", "type"), stated))
                  : numeric(name, item, stated);
          Optional<Integer> size = item.find("size").map(Yaml::count);
          size.ifPresent(count -> stated.put("size", count));
          action.accept(variable, size.orElse(0));
          return stated;
        });
  }

  private Variable choice(String name, List<Label> values) {
    boolean listed =
        sendsLabels
            && values.stream()
                .allMatch(
                    label ->
                        label.type() == Label.Type.NUMBER
                            && Double.isFinite(Numbers.parseOrNaN(label.text())));
    return listed && !values.isEmpty()
        ? Variable.listed(name, Label.texts(values))
        : Variable.categorical(name, Label.texts(values));
  }

  private static Variable numeric(String name, Yaml item, Map<String, Object> stated) {
    String type =
        item.find("type").map(value -> value.text().toLowerCase(Locale.ROOT)).orElse("real");
    if (!TYPES.contains(type)) {
      throw Choices.unknown("type of variable", type, TYPES);
    }
    boolean binary = type.equals("binary");
    double min = binary && item.find("min").isEmpty() ? 0 : item.get("min").number();
    double max = binary && item.find("max").isEmpty() ? 1 : item.get("max").number();
    Check.that(
        !binary || (min == 0 && max == 1), "the binary variable '%s' must be from 0 to 1", name);
    stated.putAll(entry("min", min, "max", max, "type", type));
    return new Variable(name, min, max, !type.equals("real"));
  }

  /** An item's {@code values}, which exclude these other keys. */
  private List<Label> labels(
      String list, Yaml item, List<String> excluded, Map<String, Object> stated) {
    excluded.forEach(
        key -> Check.that(item.find(key).isEmpty(), "'%s' does not go with 'values'", key));
    List<Yaml> items = item.get("values").items();
    List<Label> values =
        sendsLabels && typed
            ? items.stream().map(Yaml::label).toList()
            : Label.inferred(items.stream().map(Yaml::text).toList());
    stated.put("values", values);
    labels.put(List.of(list, item.get("name").text()), values);
    return values;
  }

  /** Each item of {@code outputs} is a name, or has one. */
  void forEachOutput(Consumer<String> action) {
    yaml.find("outputs")
        .ifPresent(
            list -> {
              List<String> names =
                  list.items().stream()
                      .map(
                          item ->
                              (item.isScalar() ? item : item.allow(List.of("name")).get("name"))
                                  .text())
                      .toList();
              list.at(() -> Check.distinctNames("output", names)).forEach(action);
              keys.put("outputs", names);
            });
  }

  void forEachObjective(Consumer<Objective> action) {
    forEach(
        "objectives",
        item -> {
          String name = item.allow(List.of("name", "sense")).get("name").text();
          boolean maximised =
              item.find("sense").map(sense -> sense.as(PartKeys::isMaximised)).orElse(false);
          action.accept(new Objective(name, maximised));
          return entry("name", name, "sense", maximised ? "max" : "min");
        });
  }

  void forEachUncertain(Consumer<Uncertain> action) {
    forEach(
        "uncertain",
        item -> {
          String name =
              item.allow(List.of("name", "distribution", "nominal", "values", "weights"))
                  .get("name")
                  .text();
          if (item.find("values").isPresent()) {
            return categorical(name, item, action);
          }
          Check.that(item.find("weights").isEmpty(), "'weights' needs 'values'");
          Optional<Distribution> distribution =
              item.find("distribution").map(value -> value.as(Distribution::parse));
          Optional<Double> nominal =
              item.find("nominal").map(Yaml::number).or(() -> distribution.map(Distribution::mean));
          action.accept(new Uncertain(name, distribution, nominal, Optional.empty()));
          Map<String, Object> stated = entry("name", name);
          distribution.ifPresent(value -> stated.put("distribution", value.toString()));
          nominal.ifPresent(value -> stated.put("nominal", value));
          return stated;
        });
  }

  private Map<String, Object> categorical(String name, Yaml item, Consumer<Uncertain> action) {
    Map<String, Object> stated = entry("name", name);
    List<String> labels = Label.texts(labels("uncertain", item, List.of("distribution"), stated));
    double[] weights =
        item.find("weights")
            .map(Yaml::numbers)
            .orElseGet(() -> labels.stream().mapToDouble(label -> 1).toArray());
    Uncertainty parameter = Uncertainty.none().withCategorical(name, labels, weights);
    double nominal =
        item.find("nominal")
            .map(value -> value.as(text -> (double) Labels.position(name, labels, text)))
            .orElse(parameter.nominal().get(0)[0]);
    Distribution positions =
        Distribution.discrete(
            IntStream.range(0, labels.size()).asDoubleStream().toArray(), weights);
    action.accept(
        new Uncertain(
            name,
            Optional.of(positions),
            Optional.of(nominal),
            Optional.of(parameter.replace(name, positions, nominal))));
    stated.putAll(
        entry("weights", StudyProblem.list(weights), "nominal", labels.get((int) nominal)));
    return stated;
  }

  /** A constraint that the model already has keeps its limits, unless new ones are given. */
  void forEachConstraint(
      List<Constraint> existing, boolean limitsAreFixed, Consumer<Constraint> action) {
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
              !(limited && own.isPresent() && limitsAreFixed),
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

  /** Whether whatever breaks a saved study's constraint breaks this one too. */
  static boolean isAsStrict(Constraint constraint, Yaml saved) {
    return constraint.name().equals(saved.get("name").text())
        && List.of(Holds.worst(), saved.get("holds").as(Holds::parse).stated())
            .contains(constraint.holds().stated())
        && saved.find("min").map(min -> constraint.min() >= min.number()).orElse(true)
        && saved.find("max").map(max -> constraint.max() <= max.number()).orElse(true);
  }

  void forEachLinearConstraint(Consumer<LinearConstraint> action) {
    yaml.find("linear-constraints")
        .ifPresent(
            list ->
                keys.put(
                    "linear-constraints",
                    list.items().stream()
                        .map(item -> item.at(() -> linear(item, action)))
                        .toList()));
  }

  private static Map<String, Object> linear(Yaml item, Consumer<LinearConstraint> action) {
    Map<String, Double> terms = new LinkedHashMap<>();
    item.allow(List.of("terms", "min", "max"))
        .get("terms")
        .entries()
        .forEach((name, value) -> terms.put(name, value.number()));
    Optional<Double> min = item.find("min").map(Yaml::number);
    Optional<Double> max = item.find("max").map(Yaml::number);
    action.accept(
        new LinearConstraint(
            terms, min.orElse(Double.NEGATIVE_INFINITY), max.orElse(Double.POSITIVE_INFINITY)));
    Map<String, Object> stated = entry("terms", terms);
    min.ifPresent(value -> stated.put("min", value));
    max.ifPresent(value -> stated.put("max", value));
    return stated;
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
