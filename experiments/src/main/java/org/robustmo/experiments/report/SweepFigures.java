package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.robustmo.experiments.analysis.AcrossProblems;
import org.robustmo.experiments.analysis.Ranking;
import org.robustmo.experiments.analysis.Statistics;
import org.robustmo.experiments.figure.Axis;
import org.robustmo.experiments.figure.Plot;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.figure.Style;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyAlgorithm;
import org.robustmo.experiments.study.Swept;
import org.robustmo.internal.math.Order;
import org.robustmo.internal.text.Numbers;

/** Each indicator against the swept value, for each problem that has a sweep. */
final class SweepFigures {
  private SweepFigures() {}

  static List<Block> of(List<AcrossProblems> measures, Exports exports) {
    Map<String, List<Block.Figure>> byProblem = new LinkedHashMap<>();
    for (AcrossProblems measure : measures) {
      measure.rankings().stream()
          .filter(ranking -> ranking.problem().swept().isPresent())
          .collect(
              Collectors.groupingBy(
                  ranking -> ranking.problem().baseName(), LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (base, rankings) ->
                  byProblem
                      .computeIfAbsent(base, unused -> new ArrayList<>())
                      .add(figure(measure.study(), base, rankings, exports)));
    }
    return byProblem.isEmpty()
        ? List.of()
        : List.of(
            new Block.Heading("Sweeps"),
            new Block.Row(
                byProblem.entrySet().stream()
                    .<Block>map(
                        sweep ->
                            new Block.Figures("The sweep of " + sweep.getKey(), sweep.getValue()))
                    .toList()),
            new Block.Note(
                "A line is the median over the runs, and its band holds the middle half of them. The scores are those in the holdout, where there is one."));
  }

  private static Block.Figure figure(
      Study study, String base, List<Ranking> rankings, Exports exports) {
    RunScore.Measure measure = rankings.get(0).measure();
    List<Swept> values =
        rankings.stream().map(ranking -> ranking.problem().swept().orElseThrow()).toList();
    List<String> labels = values.stream().map(Swept::label).toList();
    double[] numbers = labels.stream().mapToDouble(Numbers::parseOrNaN).toArray();
    boolean numeric = Arrays.stream(numbers).noneMatch(Double::isNaN);
    double[] places =
        numeric ? numbers : IntStream.range(0, labels.size()).asDoubleStream().toArray();
    String key = values.get(0).key();
    var plot =
        new Plot(
            base + ": " + measure.indicator() + " under " + measure.robustness(),
            numeric ? Axis.logarithmic(key) : Axis.categories(key, labels),
            Axis.linear(Phrases.axis(measure.indicator())));
    for (StudyAlgorithm algorithm : study.algorithms()) {
      DoubleFunction<List<Point>> quantile =
          level ->
              Arrays.stream(Order.ascending(places.length, i -> places[i]))
                  .boxed()
                  .flatMap(
                      i ->
                          rankings
                              .get(i)
                              .row(algorithm)
                              .map(
                                  row ->
                                      new Point(
                                          places[i],
                                          Statistics.quantile(
                                              row.values(rankings.get(i).measure()), level)))
                              .stream())
                  .toList();
      Style style = exports.style(algorithm);
      List<Point> medians = quantile.apply(0.5);
      if (!medians.isEmpty()) {
        plot.band(style, quantile.apply(0.25), quantile.apply(0.75));
        plot.line(algorithm.label(), style, medians);
        plot.dots(style, medians);
      }
    }
    return exports.figure(
        "sweep-" + exports.sweep(base) + "-" + exports.name(measure),
        measure.indicator() + " under " + measure.robustness(),
        plot.svg());
  }
}
