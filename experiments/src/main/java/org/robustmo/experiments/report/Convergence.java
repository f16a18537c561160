package org.robustmo.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.robustmo.experiments.analysis.Curve;
import org.robustmo.experiments.analysis.League;
import org.robustmo.experiments.figure.Axis;
import org.robustmo.experiments.figure.Plot;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.figure.Style;
import org.robustmo.experiments.store.Effort;
import org.robustmo.experiments.store.RunScore;
import org.robustmo.experiments.store.ScenarioSet;
import org.robustmo.experiments.study.Study;
import org.robustmo.experiments.study.StudyProblem;
import org.robustmo.indicator.Indicator;
import org.robustmo.value.Robustness;

/** How one problem's scores grew: the report's chart, and a figure for each view of it. */
final class Convergence {
  private Convergence() {}

  static List<Block> of(Study study, League league, Exports exports) {
    StudyProblem problem = league.problem();
    List<Block.Measure> measures = new ArrayList<>();
    for (ScenarioSet scenarios : ScenarioSet.of(problem)) {
      for (Robustness robustness : study.robustness()) {
        for (Indicator indicator : List.of(Indicator.hypervolume(), Indicator.r2())) {
          var measure = new RunScore.Measure(scenarios, robustness, indicator);
          List<Curve> curves =
              league.curves(scenarios).stream().filter(curve -> curve.isOf(measure)).toList();
          if (!curves.isEmpty()) {
            Stream.of(Effort.values())
                .forEach(effort -> export(problem, measure, curves, effort, exports));
            boolean inSearch = scenarios == ScenarioSet.SEARCH;
            measures.add(
                new Block.Measure(
                    indicator + " under " + robustness + (inSearch ? "" : ", in the holdout"),
                    Phrases.axis(indicator),
                    note(league, measure),
                    inSearch ? problem.best(robustness).get(indicator.toString()) : null,
                    curves.stream()
                        .map(
                            curve ->
                                new Block.Line(
                                    curve.algorithm().label(),
                                    study.algorithms().indexOf(curve.algorithm()),
                                    curve.points(),
                                    league
                                        .ranking(measure)
                                        .flatMap(
                                            ranking ->
                                                ranking
                                                    .row(curve.algorithm())
                                                    .map(row -> row.median(ranking.measure())))
                                        .orElse(null)))
                        .toList()));
          }
        }
      }
    }
    return measures.isEmpty()
        ? List.of()
        : List.of(
            new Block.Heading("Convergence"),
            new Block.Curves(measures),
            new Block.Note(
                "A line is the median over the runs. Its dark band holds the middle half of them, and its light band 80%. The numbers are in curves.csv."));
  }

  /** Says in which scenarios the curves are, and why they need not end at the league's medians. */
  private static String note(League league, RunScore.Measure measure) {
    StudyProblem problem = league.problem();
    String where =
        "The curves are scored in the " + Phrases.scenarios(problem, measure.scenarios()) + ". ";
    Optional<ScenarioSet> table =
        league.ranking(measure).map(ranking -> ranking.measure().scenarios());
    if (table.isEmpty()) {
      return where + "No league table has this measure.";
    }
    return where
        + "A diamond marks the median in the league table. "
        + (table.get() == measure.scenarios()
            ? "A curve may miss it slightly, because curves are estimated from fewer directions."
            : "That is scored in the "
                + Phrases.scenarios(problem, table.get())
                + ", which the search never saw, so it can differ from the curve's end. The end matches the table's column “In search”, apart from a small error of estimation.");
  }

  private static void export(
      StudyProblem problem,
      RunScore.Measure measure,
      List<Curve> curves,
      Effort effort,
      Exports exports) {
    var plot =
        new Plot(
            problem.name()
                + ": "
                + measure.robustness()
                + ", in the "
                + measure.scenarios()
                + " scenarios",
            Axis.logarithmic(effort.toString()),
            Axis.linear(Phrases.axis(measure.indicator())));
    for (Curve curve : curves) {
      IntFunction<List<Point>> quantile =
          i ->
              curve.points().stream()
                  .map(point -> new Point(point.spent(effort), point.quantiles().get(i)))
                  .toList();
      Style style = exports.style(curve.algorithm());
      plot.band(style, quantile.apply(1), quantile.apply(3));
      plot.line(curve.algorithm().label(), style, quantile.apply(2));
    }
    var unused =
        exports.figure(
            exports.folder(problem)
                + "convergence-"
                + exports.name(measure)
                + (measure.scenarios() == ScenarioSet.SEARCH ? "" : "-holdout")
                + "-"
                + effort,
            "",
            plot.svg());
  }
}
