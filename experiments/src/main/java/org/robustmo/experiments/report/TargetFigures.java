package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.robustmo.experiments.analysis.Digits;
import org.robustmo.experiments.analysis.TimesToTarget;
import org.robustmo.experiments.figure.Axis;
import org.robustmo.experiments.figure.Plot;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.store.Effort;
import org.robustmo.internal.text.Numbers;

/** The share of runs that have reached a target, against their simulations. */
final class TargetFigures {
  private TargetFigures() {}

  /** One figure for each level on one problem. */
  static List<Block> of(TimesToTarget targets, Exports exports) {
    List<Block.Figure> figures = new ArrayList<>();
    targets.times().stream()
        .collect(
            Collectors.groupingBy(
                TimesToTarget.Time::level, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (level, times) ->
                figures.add(
                    exports.figure(
                        exports.folder(targets.problem())
                            + "target-"
                            + Exports.slug(Digits.of(100 * level, 12)),
                        percent(level) + " of the best",
                        plot(
                            targets.problem().name()
                                + ": runs that have reached "
                                + percent(level)
                                + " of the best hypervolume",
                            "share of runs (%)",
                            times,
                            exports))));
    return blocks(figures, "Its scores are those in the " + targets.scenarios() + " scenarios. ");
  }

  /** All the problems and levels together. */
  static List<Block> across(List<TimesToTarget> all, Exports exports) {
    List<TimesToTarget.Time> times = all.stream().flatMap(each -> each.times().stream()).toList();
    if (all.size() < 2 || times.isEmpty()) {
      return List.of();
    }
    String levels =
        times.stream()
            .map(time -> percent(time.level()))
            .distinct()
            .collect(Collectors.joining(", "));
    return blocks(
        List.of(
            exports.figure(
                "targets",
                "",
                plot(
                    "All problems: targets at " + levels + " of the best hypervolume",
                    "share of runs and targets (%)",
                    times,
                    exports))),
        "");
  }

  private static List<Block> blocks(List<Block.Figure> figures, String where) {
    return figures.isEmpty()
        ? List.of()
        : List.of(
            new Block.Figures("Runs that have reached a target", figures),
            new Block.Note(
                "A line that rises sooner and higher is better. A target is a share of the best hypervolume that is known, or else that a run ended with. A run counts from its first snapshot that reaches it. "
                    + where
                    + "The numbers are in targets.csv."));
  }

  private static String percent(double level) {
    return Numbers.percent(level, 12);
  }

  private static String plot(
      String title, String axis, List<TimesToTarget.Time> times, Exports exports) {
    var plot = new Plot(title, Axis.logarithmic(Effort.SIMULATIONS.toString()), Axis.linear(axis));
    long start =
        times.stream()
            .mapToLong(time -> time.simulations().orElse(time.spent()))
            .min()
            .orElseThrow();
    plot.include(new Point((double) start, 100));
    times.stream()
        .collect(
            Collectors.groupingBy(
                time -> time.run().algorithm(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (algorithm, own) ->
                plot.line(algorithm.label(), exports.style(algorithm), steps(own, 0.8 * start)));
    return plot.svg();
  }

  /** The empirical distribution function, up to the end of the longest run. */
  private static List<Point> steps(List<TimesToTarget.Time> times, double start) {
    double[] reached =
        times.stream()
            .flatMapToLong(time -> time.simulations().stream())
            .sorted()
            .asDoubleStream()
            .toArray();
    double step = 100.0 / times.size();
    List<Point> points = new ArrayList<>(List.of(new Point(start, 0)));
    for (int i = 0; i < reached.length; i++) {
      points.add(new Point(reached[i], i * step));
      points.add(new Point(reached[i], (i + 1) * step));
    }
    points.add(
        new Point(
            times.stream().mapToDouble(TimesToTarget.Time::spent).max().orElseThrow(),
            reached.length * step));
    return points;
  }
}
