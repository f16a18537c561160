package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.saved.DesignReader;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.DesignTypes;
import org.robustmo.search.internal.sequential.Kind;
import org.robustmo.search.internal.sequential.SequentialSettings;

/**
 * A problem's keys that list designs, and its observation noise. All but {@code initial} are for
 * the sequential methods alone.
 */
final class DesignKeys {
  static final List<String> KEYS = List.of("candidates", "initial", "observation-noise");
  private static final int MOST_DESIGNS = 1_000_000;

  private final UncertainProblem<?> problem;
  private final String name;
  private final ProblemFiles files;
  private final Map<String, Object> keys;
  private final Reading reading;
  private final double[][] candidates;
  private final List<Design> initial;
  private final double[] noise;

  /** Each key that is read is put in {@code keys}. */
  DesignKeys(
      Yaml yaml,
      UncertainProblem<?> problem,
      String name,
      ProblemFiles files,
      Map<String, Object> keys,
      Reading reading) {
    this.problem = problem;
    this.name = name;
    this.files = files;
    this.keys = keys;
    this.reading = reading;
    candidates =
        yaml.find("candidates")
            .map(value -> value.at(() -> points("candidates", value)))
            .orElse(new double[0][]);
    initial = yaml.find("initial").map(value -> value.at(() -> initial(value))).orElse(List.of());
    noise = yaml.find("observation-noise").map(Yaml::numbers).orElse(new double[0]);
    if (noise.length > 0) {
      keys.put("observation-noise", Arrays.stream(noise).boxed().toList());
    }
    if (areForSequentialOnly()) {
      // Settings that do not suit the problem are refused here, where the line is known.
      applyTo(SequentialSettings.of(Kind.STR_HVI_UCB, 2)).requireFit(problem);
    }
  }

  private List<Design> initial(Yaml value) {
    if (!value.isScalar()) {
      return Arrays.stream(points("initial", value))
          .map(
              point ->
                  valid(IntStream.range(0, point.length).mapToObj(i -> text(point[i], i)).toList()))
          .toList();
    }
    TableFile file = files.designs(value, name);
    keys.put("initial", files.keep(file, name, "initial"));
    return new DesignReader(name, problem, reading.notes()).initial(file);
  }

  private Design valid(List<String> values) {
    try {
      return Design.of(values, problem.space());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the initial design "
              + Excerpt.of(values)
              + " does not suit the problem: "
              + e.getMessage(),
          e);
    }
  }

  /** Designs from a file, a grid or a list. */
  private double[][] points(String key, Yaml value) {
    List<Variable> variables = problem.region().variables();
    if (value.isScalar()) {
      TableFile file = files.table(value);
      keys.put(key, files.keep(file, name, key));
      return PointTable.readDesigns(file, variables, reading.notes());
    }
    if (value.isMapping()) {
      int points = value.allow(List.of("grid")).get("grid").count();
      keys.put(key, Map.of("grid", points));
      return grid(variables, points);
    }
    Check.that(!value.items().isEmpty(), "the list is empty");
    double[][] listed = value.items().stream().map(this::point).toArray(double[][]::new);
    keys.put(
        key,
        Arrays.stream(listed)
            .map(
                point ->
                    IntStream.range(0, point.length)
                        .mapToObj(
                            i ->
                                labels(i).isEmpty() ? (Object) (point[i] + 0.0) : text(point[i], i))
                        .toList())
            .toList());
    return listed;
  }

  /** A vector's values may be a list of their own. */
  private double[] point(Yaml item) {
    List<Yaml> values = item.items().stream().flatMap(each -> each.items().stream()).toList();
    return IntStream.range(0, values.size())
        .mapToDouble(
            i ->
                labels(i).isEmpty()
                    ? values.get(i).number()
                    : values.get(i).as(problem.region().variables().get(i)::parse))
        .toArray();
  }

  private String text(double value, int position) {
    return labels(position).isEmpty() ? Numbers.exact(value) : labels(position).get((int) value);
  }

  /**
   * None for a position beyond the variables, since a design of the wrong length is refused later.
   */
  private List<String> labels(int position) {
    return problem.space() instanceof Variables numbers && position < numbers.asList().size()
        ? numbers.asList().get(position).labels()
        : List.of();
  }

  /** Evenly spaced points with both ends, the last variable changing fastest. */
  private static double[][] grid(List<Variable> variables, int points) {
    Check.that(points > 1, "a grid needs at least 2 points on each axis");
    Check.that(
        variables.stream()
                .mapToDouble(each -> each.isCategorical() ? each.labels().size() : points)
                .reduce(1, (a, b) -> a * b)
            <= MOST_DESIGNS,
        "a grid of %d points on %d axes is beyond the limit of %,d designs",
        points,
        variables.size(),
        MOST_DESIGNS);
    List<double[]> rows = List.of(new double[0]);
    for (Variable variable : variables) {
      int count = variable.isCategorical() ? Math.max(2, variable.labels().size()) : points;
      double[] axis =
          IntStream.range(0, count)
              .mapToDouble(
                  i -> variable.min() + (variable.max() - variable.min()) * i / (count - 1))
              .map(value -> variable.integer() ? Math.rint(value) : value)
              .distinct()
              .toArray();
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      Arrays.stream(axis)
                          .mapToObj(
                              value ->
                                  DoubleStream.concat(Arrays.stream(row), DoubleStream.of(value))
                                      .toArray()))
              .toList();
    }
    return rows.toArray(double[][]::new);
  }

  List<Design> initial() {
    return initial;
  }

  /** Whether a key is stated that only sequential methods use. */
  boolean areForSequentialOnly() {
    return noise.length > 0 || candidates.length > 0;
  }

  SequentialSettings applyTo(SequentialSettings method) {
    return method
        .withDesigns(
            List.of(candidates),
            initial.stream()
                .map(design -> DesignTypes.forFramework(design.values(), problem.space()))
                .toList())
        .withNoise(noise);
  }
}
