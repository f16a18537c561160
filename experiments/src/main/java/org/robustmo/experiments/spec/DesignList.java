package org.robustmo.experiments.spec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.robustmo.InvalidInputException;
import org.robustmo.experiments.design.Design;
import org.robustmo.experiments.key.FileCopy;
import org.robustmo.experiments.key.Key;
import org.robustmo.experiments.layout.ResultsLayout;
import org.robustmo.experiments.saved.DesignReader;
import org.robustmo.experiments.table.PointTable;
import org.robustmo.experiments.table.TableFile;
import org.robustmo.experiments.yaml.Yaml;
import org.robustmo.internal.Check;
import org.robustmo.internal.text.Excerpt;
import org.robustmo.internal.text.Notes;
import org.robustmo.internal.text.Numbers;
import org.robustmo.problem.UncertainProblem;
import org.robustmo.problem.Variable;
import org.robustmo.problem.Variables;
import org.robustmo.problem.internal.adapter.Axis;
import org.robustmo.problem.internal.adapter.Range;

/**
 * The value of {@code candidates} or {@code initial}: designs from a file, a grid or a list.
 *
 * @param written how the saved study states them
 * @param file the table that they come from, if there is one
 * @param <T> the type of a design
 */
record DesignList<T>(List<T> designs, Object written, Optional<Path> file) {
  private static final int MOST_DESIGNS = 1_000_000;

  /** Reads such keys of the problem with this name. */
  record Reader(String name, UncertainProblem<?> problem, InputFiles files, Notes notes) {
    DesignList<double[]> candidates(Yaml value) {
      if (!value.isScalar()) {
        return points(value);
      }
      TableFile file = files.table(value);
      return new DesignList<>(
          List.of(PointTable.readDesigns(file, problem.region().variables(), notes)),
          keep(file, ProblemKeys.CANDIDATES),
          Optional.of(file.path()));
    }

    DesignList<Design> initial(Yaml value) {
      if (!value.isScalar()) {
        DesignList<double[]> points = points(value);
        return new DesignList<>(
            points.designs().stream().map(this::design).toList(),
            points.written(),
            Optional.empty());
      }
      TableFile named = files.table(value);
      TableFile file =
          !Files.isDirectory(named.path())
              ? named
              : TableFile.of(
                  ResultsLayout.designsIn(named.path(), name)
                      .orElseThrow(
                          () ->
                              value.error(
                                  named.path()
                                      + " is not a results folder. Name one, or a file of designs")),
                  null);
      return new DesignList<>(
          new DesignReader(name, problem, notes).initial(file),
          keep(file, ProblemKeys.INITIAL),
          Optional.of(file.path()));
    }

    private FileCopy keep(TableFile file, Key<?> key) {
      return files.keep(file, name, key.name(), problem.space().names(), List.of());
    }

    private Design design(double[] point) {
      List<String> values =
          written(point).stream()
              .map(
                  value ->
                      value instanceof Double number ? Numbers.exact(number) : value.toString())
              .toList();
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

    private DesignList<double[]> points(Yaml value) {
      List<Variable> variables = problem.region().variables();
      if (value.isMapping()) {
        int points = value.allow(List.of("grid")).get("grid").count();
        return new DesignList<>(grid(variables, points), Map.of("grid", points), Optional.empty());
      }
      Check.that(!value.items().isEmpty(), "the list is empty");
      List<double[]> listed = value.items().stream().map(this::point).toList();
      return new DesignList<>(
          listed, listed.stream().map(this::written).toList(), Optional.empty());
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

    private List<Object> written(double[] point) {
      return IntStream.range(0, point.length)
          .mapToObj(
              i -> labels(i).isEmpty() ? (Object) (point[i] + 0.0) : labels(i).get((int) point[i]))
          .toList();
    }

    /**
     * None for a position beyond the variables, since a design of the wrong length is refused
     * later.
     */
    private List<String> labels(int position) {
      return problem.space() instanceof Variables numbers && position < numbers.asList().size()
          ? numbers.asList().get(position).labels()
          : List.of();
    }
  }

  private static double gridPoint(Variable variable, int step, int steps) {
    return variable.logarithmic()
        ? Axis.logarithmic(new Range(variable.min(), variable.max(), false, false))
            .at((double) step / steps)
        : variable.min() + (variable.max() - variable.min()) * step / steps;
  }

  /** Evenly spaced points with both ends, the last variable changing fastest. */
  private static List<double[]> grid(List<Variable> variables, int points) {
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
              .mapToDouble(i -> gridPoint(variable, i, count - 1))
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
    return rows;
  }
}
