package org.robustmo.experiments.spec;

import static org.robustmo.experiments.key.Affects.MODEL;
import static org.robustmo.experiments.key.Affects.OUTCOMES;
import static org.robustmo.experiments.key.Affects.SEARCH;
import static org.robustmo.experiments.spec.ProblemKeys.CONSTRAINTS;
import static org.robustmo.experiments.spec.ProblemKeys.CORRELATIONS;
import static org.robustmo.experiments.spec.ProblemKeys.LINEAR_CONSTRAINTS;
import static org.robustmo.experiments.spec.ProblemKeys.NOISE;
import static org.robustmo.experiments.spec.ProblemKeys.OBJECTIVES;
import static org.robustmo.experiments.spec.ProblemKeys.TYPED_LABELS;
import static org.robustmo.experiments.spec.ProblemKeys.UNCERTAIN;
import static org.robustmo.experiments.spec.ProblemKeys.VARIABLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.key.Codec;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.key.KeyReader;
import org.robustmo.experiments.key.Keys;
import org.robustmo.experiments.key.Settings;
import org.robustmo.experiments.yaml.Label;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Choices;
import org.robustmo.internal.text.Labels;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.Constraint;
import org.robustmo.problem.Holds;
import org.robustmo.problem.LinearConstraint;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.scenario.Correlation;
import org.robustmo.scenario.Distribution;
import org.robustmo.scenario.Uncertainty;
import org.robustmo.scenario.internal.ScenarioFile;

/**
 * Reads a problem's lists of variables, objectives, uncertain parameters, correlations, constraints
 * and outputs.
 */
final class PartReader {
  private static final Key<String> NAME = Key.of("name", Codec.TEXT, MODEL);
  private static final Key<Double> MIN = Key.of("min", Codec.NUMBER, MODEL);
  private static final Key<Double> MAX = Key.of("max", Codec.NUMBER, MODEL);
  private static final Key<String> TYPE =
      Key.of("type", Codec.oneOf("type of variable", "real", "integer", "binary"), MODEL);
  private static final Key<String> SCALE =
      Key.of("scale", Codec.oneOf("scale", "linear", "log"), SEARCH).byDefault("linear");
  static final Key<List<Label>> VALUES = Key.of("values", Codec.of(Yaml::label).list(), MODEL);
  private static final Key<Integer> SIZE = Key.of("size", Codec.of(Yaml::count), MODEL);
  private static final Key<String> SENSE =
      Key.of("sense", Codec.term(PartReader::sense), OUTCOMES).filledWith("min");
  private static final Key<Distribution> DISTRIBUTION =
      Key.of("distribution", Codec.term(Distribution::parse), OUTCOMES);
  private static final Key<double[]> WEIGHTS = Key.of("weights", Codec.NUMBERS, OUTCOMES);
  private static final Key<Double> NOMINAL = Key.of("nominal", Codec.NUMBER, OUTCOMES);
  private static final Key<String> NOMINAL_LABEL = Key.of("nominal", Codec.TEXT, OUTCOMES);
  private static final Key<Holds> HOLDS = Key.of("holds", Codec.term(Holds::parse), OUTCOMES);
  private static final Key<Map<String, Double>> TERMS =
      Key.of("terms", Codec.NUMBER.byName(), OUTCOMES);
  private static final Key<List<String>> BETWEEN = Key.of("between", Codec.TEXT.list(), OUTCOMES);
  private static final Key<Double> RANK = Key.of("rank", Codec.NUMBER, OUTCOMES);

  private static final Keys VARIABLE = Keys.of(NAME, MIN, MAX, TYPE, SCALE, VALUES, SIZE, NOISE);
  private static final Keys OBJECTIVE = Keys.of(NAME, SENSE);
  private static final Keys CONTINUOUS = Keys.of(NAME, DISTRIBUTION, NOMINAL, VALUES, WEIGHTS);
  private static final Keys CATEGORICAL =
      Keys.of(NAME, DISTRIBUTION, VALUES, WEIGHTS, NOMINAL_LABEL);
  private static final Keys CONSTRAINT = Keys.of(NAME, MIN, MAX, HOLDS);
  private static final Keys LINEAR = Keys.of(TERMS, MIN, MAX);
  private static final Keys CORRELATION = Keys.of(BETWEEN, RANK);

  /** An item of {@code uncertain}. */
  record Uncertain(
      String name,
      Optional<Distribution> distribution,
      Optional<Double> nominal,
      Optional<Uncertainty> categorical) {
    /** As a parameter of a bare simulator, unless only a scenario file describes it. */
    Optional<Uncertainty> alone() {
      Uncertainty none = Uncertainty.none();
      return categorical.or(
          () ->
              nominal.map(
                  value ->
                      distribution.isEmpty()
                          ? none.with(name, value)
                          : none.with(name, distribution.get(), value)));
    }

    /** As a change to a complete model's parameter, or to one of its variables. */
    UncertainProblem<?> addedTo(UncertainProblem<?> model) {
      int position = model.uncertainty().names().indexOf(name);
      Check.that(
          categorical.isEmpty()
              || (position >= 0
                  && model
                      .uncertainty()
                      .labels()
                      .get(position)
                      .equals(categorical.get().labels().get(0))),
          "'%s' has no parameter '%s' with those values, in that order",
          model.name(),
          name);
      Check.that(distribution.isPresent(), "'distribution' is missing");
      return position >= 0
          ? model.withDistribution(name, distribution.orElseThrow(), nominal.orElseThrow())
          : model.withUncertainVariable(name, distribution.orElseThrow(), nominal.orElseThrow());
    }
  }

  private final KeyReader keys;

  /** Whether the model is told labels, and not their positions. */
  private final boolean sendsLabels;

  PartReader(KeyReader keys, boolean sendsLabels) {
    this.keys = keys;
    this.sendsLabels = sendsLabels;
  }

  /** Whether the study has labels whose own types differ from those that their texts suggest. */
  static boolean hasTypedLabels(KeyReader keys) {
    return Stream.of(VARIABLES, UNCERTAIN)
        .flatMap(key -> items(keys, key))
        .filter(Yaml::isMapping)
        .flatMap(item -> VALUES.in(item).stream())
        .anyMatch(labels -> !Label.areInferred(labels));
  }

  /** The names in these lists, before they are read. */
  static List<String> names(KeyReader keys, Key<?>... lists) {
    return Arrays.stream(lists)
        .flatMap(key -> items(keys, key))
        .map(item -> (item.isScalar() ? item : item.get(NAME.name())).text())
        .distinct()
        .toList();
  }

  private static Stream<Yaml> items(KeyReader keys, Key<?> list) {
    return keys.yaml().find(list.name()).stream().flatMap(value -> value.items().stream());
  }

  /** Each item of {@code outputs} is a name, or has one. */
  static String outputName(Yaml item) {
    return item.isScalar() ? item.text() : new KeyReader(item, Keys.of(NAME)).get(NAME);
  }

  /**
   * The labels of the uncertain parameter with this name, once the list has been read, if the study
   * gives any.
   */
  Optional<List<Label>> labelsOf(String parameter) {
    return keys.find(UNCERTAIN).orElse(List.of()).stream()
        .filter(item -> item.get(NAME).equals(parameter))
        .findFirst()
        .flatMap(item -> item.find(VALUES));
  }

  /**
   * Gives the builder the variables, and returns them as the model gets them.
   *
   * @param ordersNumbers is asked about each variable whose values are all numbers
   */
  List<Argument> variables(UncertainProblem.Builder builder, BooleanSupplier ordersNumbers) {
    List<Argument> arguments = new ArrayList<>();
    forEach(
        VARIABLES,
        unused -> VARIABLE,
        item -> {
          item.ignore(NOISE); // NoiseReader reads it, once there is a problem to add it to.
          Variable variable =
              item.states(VALUES)
                  ? choice(item.get(NAME), labels(item, MIN, MAX, TYPE, SCALE), ordersNumbers)
                  : numeric(item.get(NAME), item);
          item.find(SIZE)
              .map(variable::repeated)
              .orElse(List.of(variable))
              .forEach(builder::variable);
          arguments.add(
              new Argument(
                  variable.name(),
                  item.find(SIZE).orElse(0),
                  variable.integer(),
                  item.find(VALUES).orElse(List.of()),
                  variable.listed()));
        });
    return arguments;
  }

  /** A variable's name or, for a vector, those of its elements. */
  static List<String> elementsOf(Settings variable) {
    var one = new Variable(variable.get(NAME), 0, 0);
    return variable.find(SIZE).map(one::repeated).orElse(List.of(one)).stream()
        .map(Variable::name)
        .toList();
  }

  private static Variable choice(String name, List<Label> values, BooleanSupplier ordersNumbers) {
    boolean listed =
        !values.isEmpty()
            && values.stream()
                .allMatch(
                    label ->
                        label.type() == Label.Type.NUMBER
                            && Double.isFinite(Numbers.parseOrNaN(label.text())))
            && ordersNumbers.getAsBoolean();
    return listed
        ? Variable.listed(name, Label.texts(values))
        : Variable.categorical(name, Label.texts(values));
  }

  private static Variable numeric(String name, KeyReader item) {
    String type = item.orPut(TYPE, () -> "real");
    if (type.equals("binary")) {
      Check.that(
          item.orPut(MIN, () -> 0.0) == 0 && item.orPut(MAX, () -> 1.0) == 1,
          "the binary variable '%s' must be from 0 to 1",
          name);
    }
    var variable = new Variable(name, item.get(MIN), item.get(MAX), !type.equals("real"));
    return item.get(SCALE).equals("log") ? item.at(SCALE, variable::withLogScale) : variable;
  }

  /** An item's {@code values}, which exclude these other keys. */
  private List<Label> labels(KeyReader item, Key<?>... excluded) {
    Arrays.stream(excluded)
        .forEach(key -> Check.that(!item.states(key), "'%s' does not go with 'values'", key));
    return sendsLabels && keys.get(TYPED_LABELS)
        ? item.get(VALUES)
        : item.read(VALUES, list -> Label.inferred(Codec.TEXT.list().reader().apply(list)))
            .orElseThrow();
  }

  void objectives(UncertainProblem.Builder builder) {
    forEach(
        OBJECTIVES,
        unused -> OBJECTIVE,
        item -> {
          String name = item.get(NAME);
          var unused =
              item.get(SENSE).equals("max") ? builder.maximise(name) : builder.minimise(name);
        });
  }

  private static String sense(String word) {
    if (!word.matches("(?i)(min|max)(imi[sz]e)?")) {
      throw Choices.unknown("sense", word, List.of("min", "max"));
    }
    return word.substring(0, "min".length()).toLowerCase(Locale.ROOT);
  }

  void forEachUncertain(Consumer<Uncertain> action) {
    forEach(
        UNCERTAIN,
        item -> item.find(VALUES.name()).isPresent() ? CATEGORICAL : CONTINUOUS,
        item ->
            action.accept(
                item.states(VALUES)
                    ? categorical(item.get(NAME), item)
                    : continuous(item.get(NAME), item)));
  }

  private static Uncertain continuous(String name, KeyReader item) {
    Check.that(!item.states(WEIGHTS), "'weights' needs 'values'");
    item.find(DISTRIBUTION).ifPresent(distribution -> item.orPut(NOMINAL, distribution::mean));
    return new Uncertain(name, item.find(DISTRIBUTION), item.find(NOMINAL), Optional.empty());
  }

  private Uncertain categorical(String name, KeyReader item) {
    List<String> labels = Label.texts(labels(item, DISTRIBUTION));
    double[] weights = item.orPut(WEIGHTS, () -> labels.stream().mapToDouble(label -> 1).toArray());
    Uncertainty parameter = Uncertainty.none().withCategorical(name, labels, weights);
    double nominal =
        item.at(
                NOMINAL_LABEL,
                () ->
                    item.find(NOMINAL_LABEL)
                        .map(text -> (double) Labels.position(name, labels, text)))
            .orElse(parameter.nominal().get(0)[0]);
    item.put(NOMINAL_LABEL, labels.get((int) nominal));
    Distribution positions =
        Distribution.discrete(
            IntStream.range(0, labels.size()).asDoubleStream().toArray(), weights);
    return new Uncertain(
        name,
        Optional.of(positions),
        Optional.of(nominal),
        Optional.of(parameter.replace(name, positions, nominal)));
  }

  /** A constraint that the model already has keeps its limits, unless new ones are given. */
  void forEachConstraint(
      List<Constraint> existing, boolean limitsAreFixed, Consumer<Constraint> action) {
    forEach(
        CONSTRAINTS,
        unused -> CONSTRAINT,
        item -> {
          String name = item.get(NAME);
          Optional<Constraint> own =
              existing.stream().filter(each -> each.name().equals(name)).findFirst();
          boolean limited = item.states(MIN) || item.states(MAX);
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
              limited ? Constraint.between(name, lower(item), upper(item)) : own.get();
          action.accept(limits.withHolds(item.orPut(HOLDS, own.orElse(limits)::holds)));
        });
  }

  /** Whether whatever breaks a saved study's constraint breaks this one too. */
  static boolean isAsStrict(Constraint constraint, Yaml saved) {
    var item = new KeyReader(saved, CONSTRAINT);
    return constraint.name().equals(item.get(NAME))
        && List.of(Holds.worst(), item.get(HOLDS).stated()).contains(constraint.holds().stated())
        && constraint.min() >= lower(item)
        && constraint.max() <= upper(item);
  }

  void forEachLinearConstraint(Consumer<LinearConstraint> action) {
    forEach(
        LINEAR_CONSTRAINTS,
        unused -> LINEAR,
        item -> action.accept(new LinearConstraint(item.get(TERMS), lower(item), upper(item))));
  }

  /** The problem, which has its noise, with the study's correlations. */
  UncertainProblem<?> correlated(UncertainProblem<?> problem) {
    List<Correlation> all = new ArrayList<>();
    var tried = new AtomicReference<UncertainProblem<?>>(problem);
    forEach(
        CORRELATIONS,
        unused -> CORRELATION,
        item -> {
          List<String> names = item.get(BETWEEN).stream().flatMap(this::parametersOf).toList();
          all.add(new Correlation(names, item.get(RANK)));
          // Names are checked at their own line, but ranks can be judged only all together.
          tried.updateAndGet(each -> each.withCorrelations(new Correlation(names, 0)));
        });
    return all.isEmpty()
        ? problem
        : keys.at(CORRELATIONS, () -> problem.withCorrelations(all.toArray(Correlation[]::new)));
  }

  /** The noise on a vector stands for the errors of all its elements. */
  private Stream<String> parametersOf(String name) {
    return keys.find(VARIABLES).orElse(List.of()).stream()
        .filter(variable -> name.equals(ScenarioFile.NOISE + variable.get(NAME)))
        .findFirst()
        .map(variable -> elementsOf(variable).stream().map(each -> ScenarioFile.NOISE + each))
        .orElseGet(() -> Stream.of(name));
  }

  private static double lower(KeyReader item) {
    return item.find(MIN).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double upper(KeyReader item) {
    return item.find(MAX).orElse(Double.POSITIVE_INFINITY);
  }

  /** Reads a list of mappings, whose names must differ. */
  private void forEach(
      Key<List<Settings>> key, Function<Yaml, Keys> allowed, Consumer<KeyReader> action) {
    keys.read(
        key,
        list -> {
          List<Settings> items = new ArrayList<>();
          for (Yaml yaml : list.items()) {
            items.add(
                yaml.at(
                    () -> {
                      var item = new KeyReader(yaml, allowed.apply(yaml));
                      action.accept(item);
                      return item.settings();
                    }));
          }
          Check.distinctNames(
              "name", items.stream().flatMap(item -> item.find(NAME).stream()).toList());
          return List.copyOf(items);
        });
  }
}
