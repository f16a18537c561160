package org.robustmo.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.robustmo.experiments.study.StudyReader;
import org.robustmo.internal.concurrent.Parallel;
import org.robustmo.outcome.Outcomes;
import org.robustmo.outcome.Scale;
import org.robustmo.risk.Risk;
import org.robustmo.value.Robustness;

/** Robust fronts: a curve in two objectives, a surface in three, and projections beyond. */
final class FrontCharts {
  private static final int MOST_PLANES = 15;
  private static final MathContext DIGITS = new MathContext(6);

  private final Scale scale;
  private final Robustness robustness;
  private final Executor executor;
  private final int objectives;
  private final FrontDirections directions;

  FrontCharts(Scale scale, Robustness robustness, Executor executor) {
    this.scale = scale.withScaling(true);
    this.robustness = robustness;
    this.executor = executor;
    this.objectives = scale.objectives().size();
    this.directions =
        new FrontDirections(
            scale,
            objectives == 3 ? List.of() : FrontDirections.planes(objectives, MOST_PLANES),
            objectives == 2 ? 400 : objectives == 3 ? 32 : 60);
  }

  /** The sets' fronts together, then each set's under the other ways to treat uncertainty. */
  List<Block> of(List<DesignSet> all, String note) {
    List<DesignSet> sets = all.stream().filter(DesignSet::hasFront).toList();
    if (objectives == 1 || sets.isEmpty()) {
      return List.of();
    }
    List<Block.Group> prices = Parallel.map(sets.size(), executor, i -> price(sets.get(i)));
    List<Block.Front> fronts =
        IntStream.range(0, sets.size())
            .mapToObj(
                i ->
                    new Block.Front(
                        sets.get(i).label(),
                        sets.get(i).colour(),
                        "solid",
                        prices.get(i).fronts().get(0).lengths()))
            .toList();
    List<Block> charts = new ArrayList<>();
    if (sets.size() > 1) {
      charts.add(chart("Fronts under " + robustness, List.of(new Block.Group("", fronts))));
    }
    charts.add(chart("The price of robustness", prices));
    return List.of(
        new Block.Heading("Robust fronts"),
        new Block.Row(charts),
        new Block.Note(
            note
                + " A front bounds what the designs can assure, and runs out to the reference. The price of robustness is the gap between fronts of the same designs."
                + (robustness.valuesSets()
                    ? " The solid front is the front statistic. Its lead over the dashed one is what is gained by choosing after the scenario is known."
                    : "")
                + (objectives > 3 ? " Each projection ignores the other objectives." : "")
                + (directions.planes().size() == MOST_PLANES && objectives > 6
                    ? " Only " + MOST_PLANES + " pairs are shown."
                    : "")));
  }

  /** A set's front statistic, beside its robust front. */
  List<Block> statistic(DesignSet set, Risk risk) {
    if (objectives == 1) {
      return List.of();
    }
    Robustness fixed = robustness.valuesSets() ? otherOrder() : robustness;
    List<Block.Front> fronts =
        List.of(
            front(
                "statistic: " + risk,
                set,
                "solid",
                Robustness.frontStatistic(risk),
                set.outcomes()),
            front(fixed.toString(), set, "dashed", fixed, set.outcomes()));
    return List.of(chart("Front statistic", List.of(new Block.Group("", fronts))));
  }

  private Block chart(String title, List<Block.Group> groups) {
    return new Block.Fronts(
        title, Block.Axis.of(scale), directions.planes(), directions.steps(), groups);
  }

  private Block.Group price(DesignSet set) {
    List<Block.Front> fronts = new ArrayList<>();
    fronts.add(front(robustness.toString(), set, "solid", robustness, set.outcomes()));
    fronts.add(front(otherOrder().toString(), set, "dashed", otherOrder(), set.outcomes()));
    // The same designs count, whether or not they meet their constraints in the nominal scenario.
    set.nominal()
        .map(
            nominal ->
                IntStream.range(0, nominal.size())
                    .filter(
                        i ->
                            set.designs().get(i).outcomes().isFeasible()
                                && !nominal.get(i).isMissing())
                    .mapToObj(i -> nominal.get(i).withViolations())
                    .toList())
        .filter(nominal -> !nominal.isEmpty())
        .ifPresent(
            nominal ->
                fronts.add(front("nominal", set, "dotted", Robustness.rts(Risk.mean()), nominal)));
    return new Block.Group(set.label(), fronts);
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

  private Block.Front front(
      String label, DesignSet set, String dash, Robustness under, List<Outcomes> designs) {
    List<Float> lengths =
        Arrays.stream(directions.lengths(under, designs, executor))
            .mapToObj(length -> new BigDecimal(length, DIGITS).floatValue())
            .toList();
    return new Block.Front(label, set.colour(), dash, lengths);
  }
}
