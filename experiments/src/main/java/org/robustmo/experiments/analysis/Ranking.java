package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.robustmo.experiments.store.Effort;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.StoredRun;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.internal.math.Rounding;

/** The algorithms of one problem by one measure, the best median first. */
public final class Ranking {
  /** An algorithm, with all the scores of its finished runs on the problem. */
  public record Row(StudyAlgorithm algorithm, List<RunScore> scores) {
    /** One value for each run. */
    public double[] values(RunScore.Measure measure) {
      return RunScore.values(scores.stream(), measure);
    }

    /** The median over the runs. */
    public double median(RunScore.Measure measure) {
      return Statistics.quantile(values(measure), 0.5);
    }

    /** The runs, the best first. */
    public List<StoredRun> runs(RunScore.Measure measure) {
      return scores.stream()
          .filter(score -> score.measure().equals(measure))
          .sorted(Comparator.comparingDouble(score -> -measure.sign() * score.value()))
          .map(RunScore::run)
          .toList();
    }

    /** The median over the runs, unless they were made elsewhere at an unknown cost. */
    Optional<Long> medianCost(Effort effort) {
      double[] costs =
          scores.stream()
              .map(RunScore::run)
              .flatMap(run -> effort.of(run.id(), run.cost()).stream())
              .mapToDouble(Long::doubleValue)
              .toArray();
      return costs.length == 0
          ? Optional.empty()
          : Optional.of(Math.round(Statistics.quantile(costs, 0.5)));
    }
  }

  private final StudyProblem problem;
  private final RunScore.Measure measure;
  private final List<Row> rows;
  private final List<Statistics.Comparison> comparisons;

  Ranking(StudyProblem problem, RunScore.Measure measure, List<RunScore> scores) {
    this.problem = problem;
    this.measure = measure;
    this.rows =
        scores.stream()
            .collect(
                Collectors.groupingBy(
                    score -> score.run().id().algorithm(), LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(entry -> new Row(entry.getKey(), entry.getValue()))
            .sorted(Comparator.comparingDouble(row -> -measure.sign() * row.median(measure)))
            .toList();
    this.comparisons = Statistics.compare(rows.stream().map(this::gains).toList(), unit());
  }

  /** A hypervolume is a sum of products. Other scores come from differences of gains. */
  double unit() {
    return !measure.indicator().isVolume() && problem.problem().scale().isScaled() ? 1 : 0;
  }

  /** Whether two of its scores differ by no more than rounding. */
  public boolean areTied(double first, double second) {
    return Rounding.explains(first, second, unit());
  }

  /** The row's values, turned so that larger is better. */
  private double[] gains(Row row) {
    return Arrays.stream(row.values(measure)).map(value -> measure.sign() * value).toArray();
  }

  /** The problem. */
  public StudyProblem problem() {
    return problem;
  }

  /** The algorithm's row, if it has a finished run. */
  public Optional<Row> row(StudyAlgorithm algorithm) {
    return rows.stream().filter(row -> row.algorithm().equals(algorithm)).findFirst();
  }

  /**
   * The test of two algorithms, if both have runs, and without the correction. An effect above a
   * half favours the first.
   */
  Optional<Statistics.Comparison> compare(StudyAlgorithm first, StudyAlgorithm second) {
    int a = row(first).map(rows::indexOf).orElse(-1);
    int b = row(second).map(rows::indexOf).orElse(-1);
    return comparisons.stream()
        .filter(pair -> pair.first() == Math.min(a, b) && pair.second() == Math.max(a, b))
        .findFirst()
        .map(
            pair ->
                new Statistics.Comparison(
                    a, b, pair.p(), pair.p(), a < b ? pair.effect() : 1 - pair.effect()));
  }

  /** What it ranks by. */
  public RunScore.Measure measure() {
    return measure;
  }

  /** The algorithms that have a finished run. */
  public List<Row> rows() {
    return rows;
  }

  /** The finished runs of all the algorithms, row by row, and in each row the best first. */
  public List<StoredRun> runs() {
    return rows.stream().flatMap(row -> row.runs(measure).stream()).toList();
  }

  /** Each row against each later one. An effect above a half means that the earlier is better. */
  public List<Statistics.Comparison> comparisons() {
    return comparisons;
  }

  /** The fewest seeds with which these algorithms could be told apart. */
  public int seedsNeeded() {
    return Statistics.seedsNeeded(rows.size());
  }

  /** The measure, in words. */
  public String title() {
    return String.format(
        Locale.ROOT,
        "%s under %s, in %d %s scenarios (%s is better)",
        measure.indicator(),
        measure.robustness(),
        measure.scenarios().in(problem).size(),
        measure.scenarios(),
        measure.indicator().higherIsBetter() ? "higher" : "lower");
  }

  /** The league table: its header, then its rows. A list stands for its elements. */
  public List<List<Object>> table() {
    boolean hasHoldout = measure.scenarios() == ScenarioSet.HOLDOUT;
    List<List<Object>> table = new ArrayList<>();
    table.add(
        List.of(
            "#",
            "Algorithm",
            "Median",
            "Q1",
            "Q3",
            hasHoldout ? List.of("In search") : List.of(),
            "Runs",
            "Evaluations",
            "Simulations",
            "Beats"));
    for (int place = 0; place < rows.size(); place++) {
      Row row = rows.get(place);
      double[] values = row.values(measure);
      table.add(
          List.of(
              place + 1,
              row.algorithm().label(),
              row.median(measure),
              Statistics.quantile(values, 0.25),
              Statistics.quantile(values, 0.75),
              hasHoldout ? List.of(row.median(measure.in(ScenarioSet.SEARCH))) : List.of(),
              values.length,
              Stream.of(Effort.values())
                  .map(
                      effort ->
                          row.medianCost(effort).<Object>map(cost -> cost).orElse(NoValue.UNKNOWN))
                  .toList(),
              beatenBy(place)));
    }
    return table;
  }

  /** Whether the row at one place is significantly better than that at another. */
  private boolean beats(int place, int other) {
    return comparisons.stream()
        .filter(Statistics.Comparison::isSignificant)
        .anyMatch(
            pair ->
                pair.effect() > 0.5
                    ? pair.first() == place && pair.second() == other
                    : pair.second() == place && pair.first() == other);
  }

  private Object beatenBy(int place) {
    String places =
        IntStream.range(0, rows.size())
            .filter(other -> beats(place, other))
            .mapToObj(other -> Integer.toString(other + 1))
            .collect(Collectors.joining(" "));
    return places.isEmpty() ? NoValue.NONE : places;
  }
}
