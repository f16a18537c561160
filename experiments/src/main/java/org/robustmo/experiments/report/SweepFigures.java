package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.robustmo.experiments.analysis.AcrossProblems;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.analysis.Statistics;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Chart;
import org.robustmo.experiments.figure.Axis;
import org.robustmo.experiments.figure.Plot;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.figure.Style;
import org.robustmo.experiments.spec.AlgorithmSpec;
import org.robustmo.experiments.spec.StudySpec;
import org.robustmo.experiments.spec.Swept;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Numbers;

/** Each indicator against the swept value, for each problem that has a sweep. */
final class SweepFigures {
  private SweepFigures() {}

  static List<Block> of(List<AcrossProblems> measures, Exports exports) {
    Map<String, List<Chart.Figure>> byProblem = new LinkedHashMap<>();
    for (AcrossProblems measure : measures) {
      List<Ranking> swept =
          measure.rankings().stream().filter(each -> each.problem().swept().isPresent()).toList();
      for (String base :
          swept.stream().map(each -> each.problem().baseName()).distinct().toList()) {
        List<Ranking> own =
            swept.stream().filter(each -> each.problem().baseName().equals(base)).toList();
        Chart.Figure figure = figure(measure.study(), base, own, exports);
        byProblem.computeIfAbsent(base, unused -> new ArrayList<>()).add(figure);
      }
    }
    List<Block> charts = new ArrayList<>();
    byProblem.forEach(
        (base, figures) -> charts.add(new Chart.Figures("The sweep of " + base, figures)));
    var note =
        new Block.Note(
            "A line is the median over the runs, and its band holds the middle half of them. The scores are those in the holdout, where there is one.");
    return charts.isEmpty()
        ? List.of()
        : List.of(new Block.Heading("Sweeps"), new Block.Row(charts), note);
  }

  private static Chart.Figure figure(
      StudySpec study, String base, List<Ranking> rankings, Exports exports) {
    RunScore.Measure measure = rankings.get(0).measure();
    List<Swept> values =
        rankings.stream().map(each -> each.problem().swept().orElseThrow()).toList();
    List<String> labels = values.stream().map(Swept::label).toList();
    double[] numbers = labels.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    boolean numeric = Arrays.stream(numbers).noneMatch(Double::isNaN);
    double[] places =
        numeric ? numbers : IntStream.range(0, labels.size()).asDoubleStream().toArray();
    String key = values.get(0).key();
    Axis across = numeric ? Axis.logarithmic(key) : Axis.categories(key, labels);
    Axis up = Axis.linear(Phrases.axis(measure.indicator()));
    var plot = new Plot(base + ": " + Phrases.measure(measure), across, up);
    for (AlgorithmSpec algorithm : study.algorithms()) {
      DoubleFunction<List<Point>> quantile = level -> quantiles(rankings, places, algorithm, level);
      Style style = exports.style(algorithm);
      List<Point> medians = quantile.apply(0.5);
      if (!medians.isEmpty()) {
        plot.band(style, quantile.apply(0.25), quantile.apply(0.75));
        plot.line(algorithm.label(), style, medians);
        plot.dots(style, medians);
      }
    }
    String name = "sweep-" + exports.sweep(base) + "-" + exports.name(measure);
    return exports.figure(name, Phrases.measure(measure), plot.svg());
  }

  /** One quantile of the algorithm's scores at each place where it has runs, from left to right. */
  private static List<Point> quantiles(
      List<Ranking> rankings, double[] places, AlgorithmSpec algorithm, double level) {
    List<Point> points = new ArrayList<>();
    for (int i : Order.ascending(places.length, k -> places[k])) {
      Ranking ranking = rankings.get(i);
      ranking
          .row(algorithm)
          .map(row -> Statistics.quantile(row.values(ranking.measure()), level))
          .ifPresent(score -> points.add(new Point(places[i], score)));
    }
    return points;
  }
}
