package org.robustmo.experiments.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.store.BudgetUnit;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.store.Snapshot;
import org.robustmo.experiments.store.StoredRun;

/** How one algorithm's score grew, over all its runs. */
public record Curve(
    AlgorithmSpec algorithm, String robustness, String indicator, int runs, List<Point> points) {
  private static final double[] LEVELS = {0.1, 0.25, 0.5, 0.75, 0.9};
  private static final int MOST_POINTS = 200;

  /** The 10%, 25%, 50%, 75% and 90% quantiles of the runs' latest snapshots. */
  public record Point(long evaluations, double simulations, List<Double> quantiles) {
    /** What the runs had spent by then. */
    public double spent(BudgetUnit unit) {
      return unit == BudgetUnit.EVALUATIONS ? evaluations : simulations;
    }
  }

  /** Whether it is a curve of this indicator under this robustness. */
  public boolean isOf(RunScore.Measure measure) {
    return robustness.equals(measure.robustness().toString())
        && indicator.equals(measure.indicator().toString());
  }

  /**
   * The curves of a league's algorithms, for each measure that their runs recorded.
   *
   * @param spent the count in which the budget is stated, by which runs are lined up
   */
  static List<Curve> of(
      Ranking ranking, RunSnapshots snapshots, ScenarioSet scenarios, BudgetUnit spent) {
    List<Curve> curves = new ArrayList<>();
    for (Ranking.Row row : ranking.rows()) {
      Map<List<String>, Map<StoredRun, NavigableMap<Long, Snapshot>>> byMeasure =
          new LinkedHashMap<>();
      for (StoredRun run : row.runs(ranking.measure())) {
        for (Snapshot snapshot : snapshots.of(run, scenarios)) {
          List<String> measure = List.of(snapshot.robustness(), snapshot.indicator());
          byMeasure
              .computeIfAbsent(measure, unused -> new LinkedHashMap<>())
              .computeIfAbsent(run, unused -> new TreeMap<>())
              .put(spent.of(snapshot), snapshot);
        }
      }
      byMeasure.forEach(
          (measure, runs) -> {
            List<Point> points = points(List.copyOf(runs.values()));
            curves.add(
                new Curve(row.algorithm(), measure.get(0), measure.get(1), runs.size(), points));
          });
    }
    return List.copyOf(curves);
  }

  /** Runs need not take their snapshots at the same counts. The curve starts once all have one. */
  private static List<Point> points(List<NavigableMap<Long, Snapshot>> runs) {
    long start = runs.stream().mapToLong(NavigableMap::firstKey).max().orElseThrow();
    List<Long> marks =
        runs.stream()
            .flatMap(run -> run.tailMap(start).keySet().stream())
            .distinct()
            .filter(mark -> runs.stream().noneMatch(run -> isImminent(run, mark)))
            .sorted()
            .toList();
    int stride = 1 + (marks.size() - 1) / MOST_POINTS;
    List<Point> points = new ArrayList<>();
    for (int i = (marks.size() - 1) % stride; i < marks.size(); i += stride) {
      long mark = marks.get(i);
      List<Snapshot> latest =
          runs.stream()
              .map(run -> Objects.requireNonNull(run.floorEntry(mark)).getValue())
              .toList();
      points.add(
          new Point(
              Math.round(quantile(latest, Snapshot::evaluations, 0.5)),
              quantile(latest, Snapshot::simulations, 0.5),
              Arrays.stream(LEVELS).mapToObj(p -> quantile(latest, Snapshot::value, p)).toList()));
    }
    return points;
  }

  private static double quantile(List<Snapshot> all, ToDoubleFunction<Snapshot> field, double p) {
    return Statistics.quantile(all.stream().mapToDouble(field).toArray(), p);
  }

  /**
   * Whether the run is about to take its next snapshot. A point here would make the curve a
   * staircase.
   */
  private static boolean isImminent(NavigableMap<Long, Snapshot> run, long mark) {
    Long next = run.higherKey(mark);
    return next != null && 3 * (next - mark) < next - Objects.requireNonNull(run.floorKey(mark));
  }
}
