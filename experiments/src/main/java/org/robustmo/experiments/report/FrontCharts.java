package org.robustmo.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.robustmo.experiments.document.Block;
import org.robustmo.experiments.document.Chart;
import org.robustmo.experiments.figure.Point;
import org.robustmo.experiments.report.AdaptiveSampling.Sample;
import org.robustmo.experiments.report.FrontDirections.Reach;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** Robust fronts: a curve in two objectives, a surface in three, and projections beyond. */
final class FrontCharts {
  private static final int MOST_PLANES = 15;
  private static final int MESH_DIVISIONS = 32;
  private static final MathContext DIGITS = new MathContext(7);

  private final Scale scale;
  private final Robustness robustness;
  private final Executor executor;
  private final int objectives;

  /** None in three objectives, where a front is a surface. */
  private final List<Projection> planes;

  FrontCharts(Scale scale, Robustness robustness, Executor executor) {
    this.scale = scale.withScaling(true);
    this.robustness = robustness;
    this.executor = executor;
    this.objectives = scale.objectives().size();
    this.planes = objectives == 3 ? List.of() : Projection.of(scale, MOST_PLANES);
  }

  /** The sets' fronts together, then each set's under the other ways to treat uncertainty. */
  List<Block> of(List<DesignSet> all, String note) {
    List<DesignSet> sets = all.stream().filter(DesignSet::hasFront).toList();
    if (objectives == 1 || sets.isEmpty()) {
      return List.of();
    }
    List<Chart.FrontGroup> prices = Parallel.map(sets.size(), executor, i -> price(sets.get(i)));
    List<Chart.Front> fronts = prices.stream().map(FrontCharts::robustFront).toList();
    List<Block> charts = new ArrayList<>();
    if (sets.size() > 1) {
      charts.add(chart("Fronts under " + robustness, List.of(new Chart.FrontGroup("", fronts))));
    }
    charts.add(chart("The price of robustness", prices));
    return List.of(
        new Block.Heading("Robust fronts"),
        new Block.Row(charts),
        new Block.Note(
            note
                + " A front bounds what the designs can assure, and runs out to the reference. The price of robustness is the gap between fronts of the same designs. Point at a front to see its values and its design."
                + (objectives == 3 ? " Drag a surface to turn it." : "")
                + (robustness.valuesSets()
                    ? " The solid front is the front statistic. Its lead over the dashed one is what is gained by choosing after the scenario is known."
                    : "")
                + (objectives > 3 ? " Each projection ignores the other objectives." : "")
                + (planes.size() == MOST_PLANES && objectives > 6
                    ? " Only " + MOST_PLANES + " pairs are shown."
                    : "")));
  }

  /** A set's front under the study's robustness, with the set's label. */
  private static Chart.Front robustFront(Chart.FrontGroup price) {
    Chart.Front front = price.fronts().get(0);
    return new Chart.Front(
        price.name(), front.colour(), front.dash(), front.designs(), front.traces());
  }

  /** A set's front statistic, beside its robust front. */
  List<Block> statistic(DesignSet set, Risk risk) {
    if (objectives == 1) {
      return List.of();
    }
    Robustness fixed = robustness.valuesSets() ? otherOrder() : robustness;
    List<Chart.Front> fronts =
        List.of(
            front(
                "statistic: " + risk,
                set,
                "solid",
                Robustness.frontStatistic(risk),
                set.outcomes()),
            front(fixed.toString(), set, "dashed", fixed, set.outcomes()));
    return List.of(chart("Front statistic", List.of(new Chart.FrontGroup("", fronts))));
  }

  private Block chart(String title, List<Chart.FrontGroup> groups) {
    return new Chart.Fronts(
        title,
        Chart.Axis.of(scale),
        planes.stream().map(Projection::pair).toList(),
        MESH_DIVISIONS,
        groups);
  }

  private Chart.FrontGroup price(DesignSet set) {
    List<Chart.Front> fronts = new ArrayList<>();
    fronts.add(front(robustness.toString(), set, "solid", robustness, set.outcomes()));
    fronts.add(front(otherOrder().toString(), set, "dashed", otherOrder(), set.outcomes()));
    // The same designs count, whether or not they meet their constraints in the nominal scenario.
    set.nominal()
        .map(
            nominal ->
                IntStream.range(0, nominal.size())
                    .mapToObj(
                        i -> {
                          Outcomes robust = set.designs().get(i).outcomes();
                          return robust.isFeasible() && !nominal.get(i).isMissing()
                              ? nominal.get(i).withViolations()
                              : robust.asInfeasible();
                        })
                    .toList())
        .filter(nominal -> nominal.stream().anyMatch(Outcomes::isFeasible))
        .ifPresent(
            nominal ->
                fronts.add(front("nominal", set, "dotted", Robustness.rts(Risk.mean()), nominal)));
    return new Chart.FrontGroup(set.label(), fronts);
  }

  /** The same risk with the two steps swapped or, where there is no such thing, the default. */
  private Robustness otherOrder() {
    List<Risk> risks = robustness.risks();
    if (robustness.scalarisesFirst()) {
      return Robustness.rts(risks.get(0));
    }
    return (robustness.isObjectiveWise() || robustness.valuesSets()) && risks.size() == 1
        ? Robustness.str(risks.get(0))
        : StudyReader.DEFAULT_ROBUSTNESS;
  }

  private Chart.Front front(
      String label, DesignSet set, String dash, Robustness under, List<Outcomes> designs) {
    Map<Integer, Integer> shown = new LinkedHashMap<>();
    Function<Reach, Integer> design =
        reach ->
            reach.design() == FrontDirections.NO_DESIGN
                ? FrontDirections.NO_DESIGN
                : shown.computeIfAbsent(reach.design(), unused -> shown.size());
    BiFunction<List<Float>, List<Reach>, Chart.Trace> trace =
        (angles, reaches) ->
            new Chart.Trace(
                angles,
                reaches.stream()
                    .map(reach -> new BigDecimal(reach.length(), DIGITS).floatValue())
                    .toList(),
                reaches.stream().map(design).toList());
    Function<FrontDirections, List<Reach>> measure =
        directions -> directions.reaches(under, designs, executor);
    List<Chart.Trace> traces = new ArrayList<>();
    if (planes.isEmpty()) {
      traces.add(
          trace.apply(List.of(), measure.apply(FrontDirections.mesh(scale, MESH_DIVISIONS))));
    }
    for (List<Sample<Reach>> samples :
        AdaptiveSampling.of(
            planes, objectives == 2 ? 400 : 60, measure, reach -> new double[] {reach.length()})) {
      List<Sample<Reach>> kept =
          IntStream.range(0, samples.size())
              .filter(i -> !isInsideEdge(samples, i))
              .mapToObj(samples::get)
              .toList();
      traces.add(
          trace.apply(
              kept.stream().map(each -> (float) each.angle()).toList(),
              kept.stream().map(Sample::value).toList()));
    }
    return new Chart.Front(
        label,
        set.colour(),
        dash,
        shown.keySet().stream().map(set.designs()::get).map(DesignSet::label).toList(),
        traces);
  }

  /** Whether a sample and both its neighbours lie on one level or upright edge of one design. */
  private static boolean isInsideEdge(List<Sample<Reach>> samples, int i) {
    if (i == 0 || i == samples.size() - 1) {
      return false;
    }
    List<Sample<Reach>> around = samples.subList(i - 1, i + 2);
    List<Point> points =
        around.stream().map(each -> Projection.gains(each.angle(), each.value().length())).toList();
    return around.stream().map(each -> each.value().design()).distinct().count() == 1
        && (Precision.equalsWithRelativeTolerance(points.get(0).x(), points.get(2).x(), 1e-9)
            || Precision.equalsWithRelativeTolerance(points.get(0).y(), points.get(2).y(), 1e-9));
  }
}
