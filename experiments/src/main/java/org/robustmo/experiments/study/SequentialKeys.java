package org.robustmo.experiments.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Notes;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.search.internal.sequential.Kind;
import org.robustmo.search.internal.sequential.SequentialSettings;

/** A problem's keys for the sequential methods. */
final class SequentialKeys {
  static final List<String> KEYS = List.of("candidates", "initial", "observation-noise");
  private static final int MOST_DESIGNS = 1_000_000;

  private final Map<String, double[][]> designs = new LinkedHashMap<>();
  private final double[] noise;

  /** Each key that is read is put in {@code keys}. */
  SequentialKeys(
      Yaml yaml,
      UncertainProblem<?> problem,
      String name,
      ProblemFiles files,
      Map<String, Object> keys,
      Notes notes) {
    for (String key : List.of("candidates", "initial")) {
      yaml.find(key)
          .ifPresent(
              value ->
                  designs.put(
                      key, value.at(() -> read(key, value, problem, name, files, keys, notes))));
    }
    noise = yaml.find("observation-noise").map(Yaml::numbers).orElse(new double[0]);
    if (noise.length > 0) {
      keys.put("observation-noise", Arrays.stream(noise).boxed().toList());
    }
    if (areStated()) {
      // Settings that do not suit the problem are refused here, where the line is known.
      applyTo(SequentialSettings.of(Kind.STR_HVI_UCB, 2)).requireFit(problem);
    }
  }

  /** Designs from a file, a grid or a list. */
  private static double[][] read(
      String key,
      Yaml value,
      UncertainProblem<?> problem,
      String name,
      ProblemFiles files,
      Map<String, Object> keys,
      Notes notes) {
    List<Variable> variables = problem.region().variables();
    if (value.isScalar()) {
      TableFile file = files.table(value);
      keys.put(key, files.keep(file, name, key));
      return PointTable.read(file, problem.space().names(), "variables", notes);
    }
    if (value.isMapping()) {
      int points = value.allow(List.of("grid")).get("grid").count();
      keys.put(key, Map.of("grid", points));
      return grid(variables, points);
    }
    double[][] listed = listed(value);
    keys.put(key, StudyProblem.lists(listed));
    return listed;
  }

  private static double[][] listed(Yaml list) {
    Check.that(!list.items().isEmpty(), "the list is empty");
    return list.items().stream().map(Yaml::numbers).toArray(double[][]::new);
  }

  /** Evenly spaced points with both ends, the last variable changing fastest. */
  private static double[][] grid(List<Variable> variables, int points) {
    Check.that(points > 1, "a grid needs at least 2 points on each axis");
    Check.that(
        Math.pow(points, variables.size()) <= MOST_DESIGNS,
        "a grid of %d points on %d axes is beyond the limit of %,d designs",
        points,
        variables.size(),
        MOST_DESIGNS);
    List<double[]> rows = List.of(new double[0]);
    for (Variable variable : variables) {
      double[] axis =
          IntStream.range(0, points)
              .mapToDouble(
                  i -> variable.min() + (variable.max() - variable.min()) * i / (points - 1))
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

  boolean areStated() {
    return noise.length > 0 || !designs.isEmpty();
  }

  SequentialSettings applyTo(SequentialSettings method) {
    return method
        .withDesigns(
            List.of(designs.getOrDefault("candidates", new double[0][])),
            List.of(designs.getOrDefault("initial", new double[0][])))
        .withNoise(noise);
  }
}
